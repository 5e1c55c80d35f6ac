// TOML's character classes, and the blanks, comments and line breaks between its tokens.
import { type CharClass, charClass, type Scanner } from '@polyconf/core';
import { isAtLineEnd, loneCarriageReturn, takeNewline } from '@polyconf/core/internal';
import { Char } from '#char';

export const BLANK: CharClass = /* @__PURE__ */ charClass(/[ \t]/);
export const BARE_KEY: CharClass = /* @__PURE__ */ charClass(/[\w-]/);
/** The characters that an unquoted value extends over, whether or not it is valid. */
export const WORD: CharClass = /* @__PURE__ */ charClass(/[^ \t\r\n,\]}#]/);
const BLANK_OR_LINE_FEED = /* @__PURE__ */ charClass(/[ \t\n]/);
const ASCII_COMMENT_TEXT = /* @__PURE__ */ charClass(/[\t -~]/);
const COMMENT_TEXT = /* @__PURE__ */ charClass(/[^\0-\x08\n-\x1f\x7f]/);

/** Moves past blanks, line breaks and comments, and returns the next code. */
export function skipGap(scanner: Scanner): number {
  for (;;) {
    const code = scanner.skip(BLANK_OR_LINE_FEED);
    if (code === Char.Hash) skipComment(scanner);
    else if (code !== Char.CarriageReturn) return code;
    else if (!takeNewline(scanner)) throw loneCarriageReturn(scanner);
  }
}

function skipComment(scanner: Scanner): void {
  const start = scanner.offset;
  if (scanner.skip(ASCII_COMMENT_TEXT) >= Char.FirstNonAscii) {
    scanner.skip(COMMENT_TEXT);
    const comment = scanner.text.slice(start, scanner.offset);
    if (!comment.isWellFormed()) {
      throw scanner.error('a comment cannot hold half of a surrogate pair', start + comment.search(/[\ud800-\udfff]/u));
    }
  }
  if (!isAtLineEnd(scanner)) {
    if (scanner.peek() === Char.CarriageReturn) throw loneCarriageReturn(scanner);
    throw scanner.error('a comment cannot hold a control character');
  }
  scanner.comment(start);
}
