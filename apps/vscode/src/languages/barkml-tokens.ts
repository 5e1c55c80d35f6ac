import { type Rule, re, region, Scope, token, wholeWord } from './rules';

export const NAME = '[A-Za-z][A-Za-z0-9_-]*+';
const BOOLEAN = 'true|True|TRUE|yes|Yes|YES|on|On|ON|false|False|FALSE|no|No|NO|off|Off|OFF';
const NULL = 'null|Null|NULL|nil|Nil|NIL|none|None|NONE';
const SIZED = '[iu](?:8|16|32|64|128)';
export const TYPE = `(?:string|bool|bytes|version|require|symbol|label|null|nil|none|${SIZED}|u?int|f32|f64|float|array|table)`;

const NUMERIC = '[A-Za-z0-9_.+-]';
const RUN = '[0-9][0-9_]*';
const WHOLE = '(?:0|[1-9][0-9]*)';
const PRE_RELEASE = `(?:${WHOLE}|[0-9]*[A-Za-z-][0-9A-Za-z-]*)`;
const BUILD = '[0-9A-Za-z-]+';
const VERSION = re`${WHOLE}\.${WHOLE}\.${WHOLE}(?:-${PRE_RELEASE}(?:\.${PRE_RELEASE})*)?(?:\+${BUILD}(?:\.${BUILD})*)?`;
const OPERATOR = '(?:[<>]=?|[=~^])';
const SYMBOL = ':[A-Za-z][A-Za-z0-9_/-]*';
const MACRO = 'm![A-Za-z$][A-Za-z0-9_$.-]*';

/** Any value that has neither quotes nor brackets, well-formed or not. */
export const BARE_VALUE = `${MACRO}|${SYMBOL}|(?![mb]')${NAME}|${OPERATOR}?[0-9.+-]${NUMERIC}*`;

/** The start of a name that is no value, and so must begin a statement. */
export const PLAIN_NAME = `(?!m!|[mb]'|(?:${BOOLEAN}|${NULL})(?![A-Za-z0-9_-]))[A-Za-z]`;

export const word = wholeWord('[A-Za-z0-9_-]');
const number = wholeWord(NUMERIC);

export const label = token('entity.name.tag.label', `!${NAME}`);
export const stray = token(Scope.invalid, re`${NUMERIC}+|\S`);

export const comments: Rule[] = [
  // It takes its line break, so that a quote or bracket at its end is not taken for the end of a value.
  { match: re`(#[^\r\n]*)[\r\n]?`, captures: { 1: { name: 'comment.line.number-sign' } } },
  region('comment.block', re`/\*`, re`\*/`),
];

export const bareValues: Rule[] = [
  token(Scope.reference, MACRO),
  token('constant.other.symbol', SYMBOL),
  word(Scope.boolean, BOOLEAN),
  word(Scope.null, NULL),
  number('constant.other.version', VERSION),
  number('constant.other.requirement', re`${OPERATOR}(?:${VERSION}|${WHOLE}(?:\.${WHOLE})?)`),
  number(Scope.float, re`[+-]?${RUN}\.${RUN}(?:[eE][+-]?${RUN})?(?:f32|f64)?`),
  number(Scope.integer, re`[+-]?(?:0x\h[\h_]*|0o[0-7][0-7_]*|0b[01][01_]*|${RUN})(?:${SIZED})?`),
];

export const quotedValues: Rule[] = [
  region('string.interpolated', "m'", "'", [
    token(Scope.invalid, re`\{\}`),
    region(Scope.reference, re`\{`, re`\}|(?=')`),
  ]),
  region('string.quoted.other.bytes', "b'", "'", [token(Scope.invalid, "[^A-Za-z0-9+/_='-]")]),
  region(Scope.double, '"', '"'),
  region(Scope.single, "'", "'"),
];

export function keys(scope: string, anchor = ''): Rule[] {
  return [token(scope, anchor + NAME), region(scope, `${anchor}"`, '"'), region(scope, `${anchor}'`, "'")];
}
