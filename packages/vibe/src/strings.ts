import { charClass, type Scanner } from '@polyconf/core';
import {
  isAtLineEnd,
  readShortEscape,
  readUnicodeEscape,
  unclosedOnLine,
  unknownEscape,
} from '@polyconf/core/internal';
import { Char } from '#char';
import { illegalCharacter } from './lexical';
import { checkLimit, STRING_BYTES } from './limits';

const STRING_TEXT = /* @__PURE__ */ charClass(/[^"\\\0-\x08\n-\x1f\x7f]/);
const ESCAPES = { '"': '"', '\\': '\\', n: '\n', r: '\r', t: '\t' };

export function readString(scanner: Scanner): string {
  const start = scanner.offset;
  const text = scanner.quoted(STRING_TEXT, readSpecial);
  if (scanner.strict) checkLimit(scanner, STRING_BYTES, text, start);
  return text;
}

function readSpecial(scanner: Scanner, opener: number): string {
  if (scanner.peek() === Char.Backslash) return readEscape(scanner);
  if (isAtLineEnd(scanner)) throw unclosedOnLine(scanner, 'string', opener, 'write \\n', 'unterminated-string');
  throw illegalCharacter(scanner, scanner.offset, 'a control character in a string must be escaped');
}

function readEscape(scanner: Scanner): string {
  const escaped = readShortEscape(scanner, ESCAPES) ?? readUnicodeEscape(scanner, !scanner.strict);
  if (escaped !== undefined) return escaped;
  if (scanner.text[scanner.offset + 1] !== 'u') throw unknownEscape(scanner, 'VIBE', 'invalid-escape');
  const start = scanner.offset;
  if (readUnicodeEscape(scanner, true) !== undefined) {
    const details = { end: scanner.offset, hint: 'write the character itself', specCode: 'invalid-escape' };
    throw scanner.error('strict mode rejects a surrogate pair of escapes', start, details);
  }
  const details = { end: start + 2, hint: 'write \\\\ for a backslash', specCode: 'invalid-escape' };
  throw scanner.error('\\u needs 4 hex digits that name a Unicode character', start, details);
}
