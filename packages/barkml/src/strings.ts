import type { Scalar, Scanner } from '@polyconf/core';
import { checkRunawayString, newDecoder, strictModeError, takeLineEndOrCharacter } from '@polyconf/core/internal';
import { Char, isIn, isQuote } from '#char';
import { DOUBLE_QUOTED_TEXT, readEscaped, readLooseEscapeOrCharacter, SINGLE_QUOTED_TEXT, TRIPLE } from './escapes';
import { isPrefix, LETTER, NAME } from './lexical';
import { ESCAPE_HINT, unclosedString } from './mistakes';
import { hasEscapes, noteBackslashes, noteNewSyntax } from './version';

/** Reads a name or a string. At anything else it returns `undefined` and does not move the cursor. */
export function readKey(scanner: Scanner, code: number): string | undefined {
  if (isIn(LETTER, code)) return isPrefix(scanner, code) ? undefined : scanner.name(NAME);
  return isQuote(code) ? readString(scanner, code) : undefined;
}

export function readString(scanner: Scanner, quote: number): string {
  const opener = scanner.offset++;
  // Without a backslash or a line break, a string is the same in every version.
  if (scanner.skip(quote === Char.DoubleQuote ? DOUBLE_QUOTED_TEXT : SINGLE_QUOTED_TEXT) === quote) {
    const end = scanner.offset++;
    if (!isQuote(scanner.peek())) return scanner.text.slice(opener + 1, end);
  }
  scanner.offset = opener;
  const mark = scanner.text.startsWith(TRIPLE, opener) ? TRIPLE : scanner.text.charAt(opener);
  const text = readByVersion(scanner, mark);
  checkRunawayString(scanner, opener, mark);
  rejectAdjacentQuote(scanner);
  return text;
}

function readByVersion(scanner: Scanner, quote: string): string {
  const opener = scanner.offset;
  if (quote === TRIPLE) noteNewSyntax(scanner, 'a string in triple quotes', opener);
  if (quote === TRIPLE || hasEscapes(scanner)) {
    return quote === "'" ? scanner.quoted(SINGLE_QUOTED_TEXT, readLooseEscapeOrCharacter) : readEscaped(scanner, quote);
  }
  const text = scanner.quoted(quote === "'" ? SINGLE_QUOTED_TEXT : DOUBLE_QUOTED_TEXT, readSpecial);
  noteBackslashes(scanner, opener);
  return text;
}

function readSpecial(scanner: Scanner, opener: number): string {
  if (scanner.peek() === Char.End) throw unclosedString(scanner, opener);
  return takeLineEndOrCharacter(scanner);
}

export function rejectAdjacentQuote(scanner: Scanner): void {
  if (!isQuote(scanner.peek())) return;
  const hint = hasEscapes(scanner) ? 'write a backslash before a quote inside a string' : ESCAPE_HINT;
  throw scanner.error('this quote touches the string before it', scanner.offset, { hint });
}

/** Moves past the `b'…'` or `m'…'` at the cursor, and returns the text between its quotes as it is written. */
export function readPrefixed(scanner: Scanner): string {
  const { text, offset: start } = scanner;
  const end = text.indexOf("'", start + 2);
  if (end === -1) throw scanner.unclosed('string', start, "'");
  scanner.offset = end + 1;
  checkRunawayString(scanner, start + 1, "'");
  return text.slice(start + 2, end);
}

export function readBytes(scanner: Scanner): Scalar<'bytes'> {
  const start = scanner.offset;
  const written = readPrefixed(scanner);
  const bytes = fromBase64(written);
  if (!bytes) {
    const hint =
      'base64 cannot contain white space, its padding must be exact or absent, and its unused bits must be zero';
    throw scanner.error('these bytes are not valid base64', start, { end: scanner.offset, hint });
  }
  if (scanner.strict && !isOneBase64Form(written) && !hasEscapes(scanner)) {
    throw strictModeError(
      scanner,
      'base64 that is neither padded and standard nor unpadded and URL-safe',
      start,
      scanner.offset,
    );
  }
  rejectAdjacentQuote(scanner);
  return scanner.scalar('bytes', bytes, start);
}

/** The crate reads padded standard base64, and its README describes unpadded URL-safe base64. */
function isOneBase64Form(written: string): boolean {
  return !/[+/=]/.test(written) || (written.length % 4 === 0 && !/[_-]/.test(written));
}

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

function fromBase64(written: string): Uint8Array | undefined {
  const digits = written.length % 4 === 0 ? written.replace(/==?$/, '') : written;
  if (digits.length % 4 === 1 || /[^\w+/-]/.test(digits)) return undefined;
  const bytes = new Uint8Array(Math.floor(digits.length * 0.75));
  let bits = 0;
  let bitCount = 0;
  let length = 0;
  for (const digit of digits) {
    bits = (bits << 6) | BASE64.indexOf(digit === '+' ? '-' : digit === '/' ? '_' : digit);
    bitCount += 6;
    if (bitCount < 8) continue;
    bitCount -= 8;
    bytes[length++] = bits >> bitCount;
    bits &= (1 << bitCount) - 1;
  }
  return bits === 0 ? bytes : undefined;
}

/** URL-safe, and without padding. */
export function toBase64(bytes: Uint8Array): string {
  const codes = new Uint8Array(Math.ceil(bytes.length / 0.75));
  for (let index = 0; index < codes.length; index++) {
    const first = Math.floor(index * 0.75);
    const pair = ((bytes[first] ?? 0) << 8) | (bytes[first + 1] ?? 0);
    codes[index] = BASE64.charCodeAt((pair >> (10 - ((index * 6) % 8))) & 63);
  }
  return newDecoder('utf-8').decode(codes);
}
