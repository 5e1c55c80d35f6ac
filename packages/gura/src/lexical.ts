import { type CharClass, type ConfigError, charClass, type Scanner } from '@polyconf/core';
import { Char, codeAt } from '#char';

export const BLANK: CharClass = /* @__PURE__ */ charClass(/[ \t]/);
export const SPACE: CharClass = /* @__PURE__ */ charClass(/ /);
export const NAME: CharClass = /* @__PURE__ */ charClass(/\w/);
export const WORD: CharClass = /* @__PURE__ */ charClass(/[\w+.-]/);
const COMMENT_TEXT = /* @__PURE__ */ charClass(/[^\0-\x08\n-\x1f\x7f]/);

export const INDENT_STEP = 4;

/** Moves past an LF or CRLF, and says whether there was one. */
export function takeNewline(scanner: Scanner): boolean {
  const { text, offset } = scanner;
  const end = codeAt(text, offset) === Char.CarriageReturn ? offset + 1 : offset;
  if (codeAt(text, end) !== Char.LineFeed) return false;
  scanner.offset = end + 1;
  return true;
}

export function isAtLineEnd({ text, offset }: Scanner): boolean {
  const code = codeAt(text, offset);
  if (code === Char.CarriageReturn) return codeAt(text, offset + 1) === Char.LineFeed;
  return code === Char.LineFeed || code === Char.End;
}

/** Moves past blanks and a comment, and gives the code after them. */
export function skipBlanksAndComment(scanner: Scanner): number {
  const code = scanner.skip(BLANK);
  return code === Char.Hash ? skipComment(scanner) : code;
}

function skipComment(scanner: Scanner): number {
  const start = scanner.offset;
  let code = scanner.skip(COMMENT_TEXT);
  while (!isAtLineEnd(scanner)) {
    if (code >= Char.VerticalTab && code <= Char.CarriageReturn) {
      throw scanner.error('a comment cannot hold a carriage return, form feed or vertical tab');
    }
    takeControlCharacter(scanner);
    code = scanner.skip(COMMENT_TEXT);
  }
  scanner.comment(start);
  return code;
}

export function takeControlCharacter(scanner: Scanner): string {
  if (scanner.strict) throw scanner.error('strict mode refuses a raw control character');
  return scanner.text.charAt(scanner.offset++);
}

const HABITS: Readonly<Record<string, string>> = {
  '=': 'Gura puts a colon between a key and its value, as in port: 8080',
  '/': 'a Gura comment starts with #',
  ';': 'a line break ends a pair, and a comment starts with #',
  '{': 'Gura has no braces: indent nested keys by four spaces, and write empty for an object without keys',
  '}': 'Gura has no braces: indent nested keys by four spaces',
};

/** The error for the token at the cursor. A habit from another language explains it better than `hint` can. */
export function unexpected(scanner: Scanner, reason: string, hint?: string): ConfigError {
  const start = scanner.offset;
  scanner.skip(WORD);
  const end = Math.max(scanner.offset, start + 1);
  return scanner.error(reason, start, { end, hint: HABITS[scanner.text.charAt(start)] ?? hint });
}
