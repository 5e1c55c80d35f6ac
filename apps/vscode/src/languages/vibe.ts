// The TextMate grammar and editor settings for VIBE.
import { bracketed, escapes, HASH_COMMENT, type Language, lineString, re, Scope, token, wholeWord } from './rules';

const WORD = re`[!$-Z\\^-z|~\p{L}\p{M}\p{N}]`;
const SCALAR = re`${WORD}++|"(?:[^"\\\n]|\\.?)*+"?`;
const ESCAPES = escapes(re`["\\nrt]|u\h{4}`);
const word = wholeWord(WORD);
const stray = token(Scope.invalid, re`\S`);

const scalars = [
  lineString(Scope.double, '"', ESCAPES),
  word(Scope.integer, '-?[0-9]+'),
  word(Scope.float, re`-?[0-9]+\.[0-9]+`),
  word(Scope.boolean, 'true|false'),
  word(Scope.invalid, `[+'=,]${WORD}*|${WORD}*,`),
  token('string.unquoted', `${WORD}+`),
];

const keys = [
  lineString(Scope.key, '"', ESCAPES),
  word(Scope.key, re`[./]?[_\p{L}\p{M}\p{N}](?:(?!=)${WORD})*+(?<![:,])`),
  token(Scope.invalid, `${WORD}+`),
];

export const vibe: Language = {
  id: 'vibe',
  comments: { lineComment: '#' },
  brackets: [
    ['{', '}'],
    ['[', ']'],
  ],
  quotes: ['"'],
  wordPattern: re`[^\s{}\[\]#"]+`,
  patterns: [
    HASH_COMMENT,
    // A key and a scalar value look alike. They are on one line, and the key comes first.
    { match: re`(${SCALAR})(?:[ \t\r]*(${SCALAR}))?`, captures: { 1: { patterns: keys }, 2: { patterns: scalars } } },
    bracketed(re`\[`, re`\]`, [HASH_COMMENT, ...scalars, stray]),
    token(Scope.bracket, '[{}]'),
    stray,
  ],
};
