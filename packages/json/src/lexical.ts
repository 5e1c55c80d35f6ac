import { type CharClass, type ConfigError, charClass, type Scanner } from '@polyconf/core';
import {
  type BlockComments,
  type BracketSyntax,
  escapedString,
  warnAboutSwallowedSetting,
} from '@polyconf/core/internal';
import { Char } from '#char';

export const WORD: CharClass = /* @__PURE__ */ charClass(/[\w+.-]/);
const WHITE_SPACE = /* @__PURE__ */ charClass(/[ \t\n\r]/);
const LINE_TEXT = /* @__PURE__ */ charClass(/[^\n\r]/);
const BLOCK_COMMENTS: BlockComments = { opener: '/*', closer: '*/', setting: /^[ \t,]*"[^"\n]*"[ \t]*[:,]/m };

/** Moves past white space and comments, and returns the next character code. */
export function skipGap(scanner: Scanner): number {
  let code = scanner.skip(WHITE_SPACE);
  for (; code === Char.Slash; code = scanner.skip(WHITE_SPACE)) skipComment(scanner);
  return code;
}

function skipComment(scanner: Scanner): void {
  const { text, offset: start } = scanner;
  if (text.startsWith('//', start)) {
    scanner.skip(LINE_TEXT);
  } else if (text.startsWith('/*', start)) {
    const end = text.indexOf('*/', start + 2);
    if (end === -1) throw scanner.unclosed('comment', start, '*/');
    scanner.offset = end + 2;
    warnAboutSwallowedSetting(scanner, start, BLOCK_COMMENTS);
  } else {
    throw scanner.error('a comment starts with // or /*');
  }
  if (scanner.strict) throw scanner.error('strict mode rejects comments', start, { end: start + 2 });
  scanner.comment(start);
}

export const BRACKETS: BracketSyntax = {
  stringsAndComments: [/* @__PURE__ */ escapedString('"'), /\/\/.*/, /\/\*[\s\S]*?(?:\*\/|$)/],
  names: { '{': 'object', '[': 'array' },
};

const FOREIGN_SYNTAX_HINTS: Readonly<Record<string, string>> = {
  '=': 'JSON puts a colon between a key and its value, as in "port": 8080',
  ';': 'JSON separates members with commas',
  '#': 'a comment starts with //',
  "'": 'JSON strings and keys need double quotes',
};

/** The error for the token at `start`. If it is another language's syntax, a hint about that replaces `hint`. */
export function unexpected(
  scanner: Scanner,
  reason: string,
  hint?: string,
  start: number = scanner.offset,
): ConfigError {
  scanner.skip(WORD);
  const end = Math.max(scanner.offset, start + 1);
  return scanner.error(reason, start, { end, hint: FOREIGN_SYNTAX_HINTS[scanner.text.charAt(start)] ?? hint });
}
