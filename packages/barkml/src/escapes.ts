// Reads the strings in which a backslash starts an escape.
import { type CharClass, type ConfigError, charClass, type Scanner } from '@polyconf/core';
import {
  isAtLineEnd,
  readShortEscape,
  takeLineEndOrCharacter,
  unclosedOnLine,
  unknownEscape,
} from '@polyconf/core/internal';
import { Char } from '#char';

export const DOUBLE_QUOTED_TEXT: CharClass = /* @__PURE__ */ charClass(/[^"\\\r\n]/);
export const SINGLE_QUOTED_TEXT: CharClass = /* @__PURE__ */ charClass(/[^'\\\r\n]/);
export const TRIPLE = '"""';

const ESCAPES = { '"': '"', '\\': '\\', n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };
const CONTROLS = { n: '\n', r: '\r', t: '\t' };
const CODE_POINT = /\\u\{([\dA-Fa-f]{1,6})\}/y;
const LAST_CODE_POINT = 0x10ffff;

/** Reads the escape, line break or other character at the cursor, in a string that opens at `opener` with `quote`. */
export function readEscapeOrCharacter(scanner: Scanner, opener: number, quote: string): string {
  const { text, offset } = scanner;
  if (offset === text.length || (quote !== TRIPLE && isAtLineEnd(scanner))) throw unclosed(scanner, opener, quote);
  // A backslash at the end of the text is not an escape. The error is the unclosed string.
  if (scanner.peek() !== Char.Backslash || offset + 1 === text.length) return takeLineEndOrCharacter(scanner);
  if (text[offset + 1] === 'u') return readCodePoint(scanner);
  const escaped = readShortEscape(scanner, ESCAPES);
  if (escaped === undefined) throw unknownEscape(scanner, 'BarkML');
  return escaped;
}

function unclosed(scanner: Scanner, opener: number, quote: string): ConfigError {
  if (scanner.peek() === Char.End) return scanner.unclosed('string', opener, quote);
  return unclosedOnLine(scanner, 'string', scanner.text.indexOf(quote, opener), 'use """ to span lines');
}

function readCodePoint(scanner: Scanner): string {
  const start = scanner.offset;
  CODE_POINT.lastIndex = start;
  const [written = '\\u', digits = ''] = CODE_POINT.exec(scanner.text) ?? [];
  const code = Number.parseInt(digits, 16);
  scanner.offset += written.length;
  if (code <= LAST_CODE_POINT && String.fromCodePoint(code).isWellFormed()) return String.fromCodePoint(code);
  const hint = 'write it as in \\u{e9}: up to 10FFFF, and no surrogate; write \\\\ for a backslash';
  throw scanner.error('this escape names no character', start, { end: scanner.offset, hint });
}

/** Reads `"…"` or `"""…"""` from its opening `quote`. */
export function readEscaped(scanner: Scanner, quote: string): string {
  const opener = scanner.offset;
  scanner.offset += quote.length;
  for (let text = ''; ; text += readEscapeOrCharacter(scanner, opener, quote)) {
    text += scanner.name(DOUBLE_QUOTED_TEXT);
    if (!scanner.text.startsWith(quote, scanner.offset)) continue;
    scanner.offset += quote.length;
    return text;
  }
}

/** In `'…'`, a backslash before anything but n, r and t is dropped. */
export function readLooseEscapeOrCharacter(scanner: Scanner, opener: number): string {
  const control = scanner.peek() === Char.Backslash ? readShortEscape(scanner, CONTROLS) : undefined;
  if (control) return control;
  scanner.take(Char.Backslash);
  if (scanner.peek() === Char.End) throw scanner.unclosed('string', opener, "'");
  return takeLineEndOrCharacter(scanner);
}
