import { type CharClass, charClass, type Scanner } from '@polyconf/core';
import { isAtLineEnd, isBoolean, loneCarriageReturn } from '@polyconf/core/internal';
import { Char } from '#char';

export const GAP: CharClass = /* @__PURE__ */ charClass(/[ \t]/);
export const SPACE: CharClass = /* @__PURE__ */ charClass(/ /);
/** The characters of a key or an unquoted value, whether or not it is valid. */
export const WORD: CharClass = /* @__PURE__ */ charClass(/[^ \t\n\r]/);
const VISIBLE_ASCII = /* @__PURE__ */ charClass(/[!-~]/);
const LINE_TEXT = /* @__PURE__ */ charClass(/[^\n\r]/);

export const INDENT_STEP = 4;
export const FORBIDDEN_IN_KEY = /[\s\0-\x1f\x7f-\x9f]/;

/** Moves to the end of the line. */
export function skipLine(scanner: Scanner): void {
  scanner.skip(LINE_TEXT);
  rejectLoneCarriageReturn(scanner);
}

export function skipComment(scanner: Scanner): void {
  const start = scanner.offset;
  skipLine(scanner);
  scanner.comment(start);
}

export function rejectLoneCarriageReturn(scanner: Scanner): void {
  if (scanner.peek() === Char.CarriageReturn && !isAtLineEnd(scanner)) throw loneCarriageReturn(scanner);
}

export function readKey(scanner: Scanner): string {
  const start = scanner.offset;
  const head = scanner.name(VISIBLE_ASCII);
  const code = scanner.peek();
  if (code === Char.Space || code === Char.LineFeed) return head;
  scanner.skip(WORD);
  const key = scanner.text.slice(start, scanner.offset);
  const forbidden = key.search(FORBIDDEN_IN_KEY);
  if (forbidden !== -1)
    throw scanner.error('a key cannot contain white space or a control character', start + forbidden);
  rejectLoneCarriageReturn(scanner);
  return key;
}

/** Whether a key may have neither a value nor children. A key such as `Port=80` may not: it is likely a mistake. */
export function mayBeChildless(key: string): boolean {
  return /^[A-Za-z_][\w.-]*$/.test(key) && !isBoolean(key);
}
