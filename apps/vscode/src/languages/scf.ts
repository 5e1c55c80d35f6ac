// The TextMate grammar and editor settings for SCF.
import { escapes, type Language, re, region, Scope, token, wholeWord } from './rules';

const WORD = '(?:[A-Za-z0-9_.+]|-(?!-))';
const WHOLE = '-?(?:0|[1-9][0-9]*)';
const word = wholeWord(WORD);

export const scf: Language = {
  id: 'scf',
  comments: { lineComment: '--', blockComment: ['--[[', ']]'] },
  brackets: [['{', '}']],
  quotes: ['"'],
  wordPattern: re`-?\d[\w.+]*|\w+(?:-\w+)*`,
  patterns: [
    region('comment.block', re`--\[\[`, re`\]\]`),
    token(Scope.invalid, re`--\[=+\[`),
    token('comment.line.double-dash', '--.*'),
    region(Scope.double, '"', '"', escapes(re`["\\ntr]`)),
    word(Scope.boolean, 'true|false'),
    word(Scope.integer, WHOLE),
    word(Scope.float, re`${WHOLE}(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?`),
    // SCF has no unquoted strings, so a name is always a key.
    word(Scope.key, '[A-Za-z](?:-?[A-Za-z0-9_])*'),
    token(Scope.bracket, '[{}]'),
    token(Scope.invalid, re`${WORD}+|\S`),
  ],
};
