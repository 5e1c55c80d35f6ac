// The TextMate rules for BarkML's tokens. `barkml.ts` combines them into statements.
import { escapes, lineString, type Rule, re, region, Scope, token, wholeWord } from './rules';

export const NAME = '[A-Za-z][A-Za-z0-9_-]*+';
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

export const word = wholeWord('[A-Za-z0-9_-]');
const number = wholeWord(NUMERIC);

export const label = token('entity.name.tag.label', `!${NAME}`);
export const stray = token(Scope.invalid, re`${NUMERIC}+|\S`);

export const comments: Rule[] = [
  // The match includes the line break, so a quote or bracket that ends the comment is not mistaken for a value's end.
  { match: re`(#[^\r\n]*)[\r\n]?`, captures: { 1: { name: 'comment.line.number-sign' } } },
  region('comment.block', re`/\*`, re`\*/`),
];

const numbers: Rule[] = [
  number('constant.other.version', VERSION),
  number('constant.other.requirement', re`${OPERATOR}(?:${VERSION}|${WHOLE}(?:\.${WHOLE})?)`),
  number(Scope.float, re`[+-]?${RUN}\.${RUN}(?:[eE][+-]?${RUN})?(?:f32|f64)?`),
  number(Scope.integer, re`[+-]?(?:0x\h[\h_]*|0o[0-7][0-7_]*|0b[01][01_]*|${RUN})(?:${SIZED})?`),
];

const ESCAPES = escapes(re`["\\nrtbf]|u\{\h{1,6}\}`);
const LOOSE_ESCAPES = [token('constant.character.escape', re`\\.`)];

const placeholders = [
  ...ESCAPES,
  token('constant.character.escape', re`\{\{|\}\}`),
  token(Scope.reference, re`\{${NAME}(?:\.${NAME}|\[(?:[\w,]|'[^']*')+\])*\}`),
  token(Scope.invalid, '[{}]'),
];

/** The tokens that depend on the version that a file names. */
export interface Tokens {
  /** Any literal or macro that has neither quotes nor brackets, well-formed or not. */
  readonly BARE_VALUE: string;
  /** The start of a name that is not a literal, and so begins a statement or a reference. */
  readonly PLAIN_NAME: string;
  readonly KEYWORD: string;
  readonly bareValues: Rule[];
  /** Strings of all kinds, and bare references. */
  readonly longValues: Rule[];
  quotedKeys(scope: string, anchor?: string): Rule[];
}

export function tokensOf(hasEscapes: boolean): Tokens {
  const BOOLEAN = hasEscapes
    ? 'true|false'
    : 'true|True|TRUE|yes|Yes|YES|on|On|ON|false|False|FALSE|no|No|NO|off|Off|OFF';
  const NULL = hasEscapes ? 'null' : 'null|Null|NULL|nil|Nil|NIL|none|None|NONE';
  const KEYWORD = `(?:${BOOLEAN}|${NULL})(?![A-Za-z0-9_.-])`;
  const PLAIN_NAME = `(?!m!|[mb]'|${KEYWORD})[A-Za-z]`;
  const strings = ([triple, double, single]: readonly [string, string, string], anchor = ''): Rule[] => [
    region(triple, `${anchor}"""`, '"""', ESCAPES),
    hasEscapes ? { ...lineString(double, '"', ESCAPES), begin: `${anchor}"` } : region(double, `${anchor}"`, '"'),
    region(single, `${anchor}'`, "'", hasEscapes ? LOOSE_ESCAPES : []),
  ];
  const plainStrings = strings([Scope.triple, Scope.double, Scope.single]);
  const steps = [{ match: re`\.${NAME}` }, { begin: re`\[`, end: re`\]`, patterns: [...comments, ...plainStrings] }];
  return {
    BARE_VALUE: `${MACRO}|${SYMBOL}|${KEYWORD}|${OPERATOR}?[0-9.+-]${NUMERIC}*`,
    PLAIN_NAME,
    KEYWORD,
    bareValues: [
      token(Scope.reference, MACRO),
      token('constant.other.symbol', SYMBOL),
      word(Scope.boolean, BOOLEAN),
      word(Scope.null, NULL),
      ...numbers,
    ],
    longValues: [
      region('string.interpolated', "m'", "'", [
        token(Scope.invalid, re`\{\}`),
        region(Scope.reference, re`\{`, re`\}|(?=')`),
      ]),
      region('string.interpolated', 'f"""', '"""', placeholders),
      region('string.interpolated', 'f"', '"|$', placeholders),
      region('string.quoted.other.bytes', "b'", "'", [token(Scope.invalid, "[^A-Za-z0-9+/_='-]")]),
      ...plainStrings,
      region(Scope.reference, `(?=${PLAIN_NAME})${NAME}`, re`(?![.\[])|(?=\.(?![A-Za-z]))`, steps),
    ],
    quotedKeys: (scope, anchor) => strings([scope, scope, scope], anchor),
  };
}
