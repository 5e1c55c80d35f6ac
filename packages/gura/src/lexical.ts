import { type CharClass, charClass, type Scanner } from '@polyconf/core';
import { isAtLineEnd, strictModeError, type Unexpected, unexpectedToken } from '@polyconf/core/internal';
import { Char } from '#char';

export const BLANK: CharClass = /* @__PURE__ */ charClass(/[ \t]/);
export const SPACE: CharClass = /* @__PURE__ */ charClass(/ /);
export const NAME: CharClass = /* @__PURE__ */ charClass(/\w/);
export const WORD: CharClass = /* @__PURE__ */ charClass(/[\w+.-]/);
const COMMENT_TEXT = /* @__PURE__ */ charClass(/[^\0-\x08\n-\x1f\x7f]/);

/** A key that needs no backticks. */
export const BARE_KEY: RegExp = /^\w+$/;
export const INDENT_STEP = 4;

/** Moves past blanks and a comment, and returns the next character code. */
export function skipBlanksAndComment(scanner: Scanner): number {
  const code = scanner.skip(BLANK);
  return code === Char.Hash ? skipComment(scanner) : code;
}

function skipComment(scanner: Scanner): number {
  const start = scanner.offset;
  let code = scanner.skip(COMMENT_TEXT);
  while (!isAtLineEnd(scanner)) {
    if (code >= Char.VerticalTab && code <= Char.CarriageReturn) {
      throw scanner.error('a comment cannot contain a carriage return, form feed or vertical tab');
    }
    takeControlCharacter(scanner);
    code = scanner.skip(COMMENT_TEXT);
  }
  scanner.comment(start);
  return code;
}

export function takeControlCharacter(scanner: Scanner): string {
  if (scanner.strict) throw strictModeError(scanner, 'a raw control character');
  return scanner.text.charAt(scanner.offset++);
}

export const unexpected: Unexpected = /* @__PURE__ */ unexpectedToken(WORD, {
  '=': 'Gura puts a colon between a key and its value, as in port: 8080',
  '/': 'a Gura comment starts with #',
  ';': 'a line break ends a pair, and a comment starts with #',
  '{': 'Gura has no braces: indent nested keys by four spaces, and write empty for an object without keys',
  '}': 'Gura has no braces: indent nested keys by four spaces',
});
