// The TextMate grammar and editor settings for CLEO.
import { HASH_COMMENT, type Language, re, Scope, token, wholeWord } from './rules';

const WHOLE = '(?:0|[1-9][0-9]*)';
const word = wholeWord(re`\S`);

const values = [
  token(Scope.double, '"[^"]*"?'),
  word(Scope.boolean, 'true|false'),
  word(Scope.integer, `[+-]?${WHOLE}`),
  word(Scope.float, re`[+-]?(?:${WHOLE}\.[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?`),
  word(Scope.environment, re`\$[A-Za-z_][A-Za-z0-9_]*`),
  word(Scope.reference, re`(?:/[^\s/]+)+`),
  token(Scope.invalid, re`\S+`),
];

export const cleo: Language = {
  id: 'cleo',
  comments: { lineComment: '#' },
  brackets: [],
  // Each line of a multi-line string has an opening quote and no closing one, so the editor must not add one.
  quotes: [],
  wordPattern: re`[^\s"/]+`,
  opensBlock: re`^\s*[^\s"#]\S*\s*$`,
  patterns: [
    { match: re`^[ \t]*(".*)`, captures: { 1: { name: 'string.unquoted.chunk' } } },
    {
      match: re`^[ \t]*(?:(\*)(?!\S)|([^\s#]\S*))(?:[ \t]+("[^"\n]*"?|[^\s#]\S*))?`,
      captures: { 1: { name: 'punctuation.definition.list.begin' }, 2: { name: Scope.key }, 3: { patterns: values } },
    },
    { ...HASH_COMMENT, match: re`(?<!\S)#.*` },
    token(Scope.invalid, re`\S+`),
  ],
};
