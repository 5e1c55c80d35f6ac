// The TextMate grammar and editor settings for Gura.
import { COMMA, escapes, HASH_COMMENT, type Language, lineString, re, region, Scope, token, wholeWord } from './rules';

const NAME = '[A-Za-z0-9_]+';
const WORD = '[A-Za-z0-9_+.-]';
const RUN = '[0-9][0-9_]*';
const ESCAPE = re`[btnfr"\\$]|u\h{4}|U\h{8}`;
const word = wholeWord(WORD);
const variable = token(Scope.variable, `[$]${NAME}`);

// An unknown escape is text, but a dollar sign always starts a variable.
const interpolation = [variable, token(Scope.invalid, re`\$`)];
const content = [...escapes(ESCAPE, 'meta.backslash'), ...interpolation];

export const gura: Language = {
  id: 'gura',
  comments: { lineComment: '#' },
  brackets: [['[', ']']],
  quotes: ['"', "'", '`'],
  wordPattern: re`[+-]?\d[\w.]*|\$?\w+`,
  opensBlock: re`^[^#"']*:\s*(?:#.*)?$`,
  patterns: [
    HASH_COMMENT,
    {
      match: re`^(import)[ \t]("[^"\n]*"?)`,
      captures: { 1: { name: Scope.import }, 2: { name: Scope.double, patterns: interpolation } },
    },
    variable,
    token(Scope.key, re`${NAME}(?=[ \t]*:)`),
    lineString(Scope.key, '`', escapes(`${ESCAPE}|\``)),
    region(Scope.triple, '"""', '"{3,5}', [token('constant.character.escape', re`\\[ \t]*$`), ...content]),
    region(Scope.triple, "'''", "'{3,5}"),
    lineString(Scope.double, '"', content),
    lineString(Scope.single, "'"),
    word(Scope.boolean, 'true|false'),
    word(Scope.null, 'null'),
    word('constant.language.empty', 'empty'),
    word(Scope.integer, re`0x_*\h[\h_]*|0o_*[0-7][0-7_]*|0b_*[01][01_]*|[+-]?${RUN}`),
    word(Scope.float, re`[+-]?(?:inf|nan|(?:${RUN}(?:\.(?:${RUN})?)?|\.${RUN})(?:[eE][+-]?${RUN})?)`),
    token('punctuation.separator.key-value', ':'),
    token(Scope.bracket, re`[\[\]]`),
    COMMA,
    token(Scope.invalid, re`${WORD}+|\S`),
  ],
};
