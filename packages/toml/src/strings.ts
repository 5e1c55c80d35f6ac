// Reads TOML's four kinds of string: basic ("…") and literal ('…'), each on one line or in triple quotes.
import { type ConfigError, charClass, type Scanner } from '@polyconf/core';
import {
  checkTripleQuoted,
  isAtLineEnd,
  loneCarriageReturn,
  readShortEscape,
  strictModeError,
  takeNewline,
  unclosedOnLine,
} from '@polyconf/core/internal';
import { Char } from '#char';
import { BLANK } from './lexical';

const BASIC_TEXT = /* @__PURE__ */ charClass(/[^"\\\0-\x08\n-\x1f\x7f]/);
const LITERAL_TEXT = /* @__PURE__ */ charClass(/[^'\0-\x08\n-\x1f\x7f]/);
const ESCAPES = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', e: '\x1b', '"': '"', '\\': '\\' };
const HEX_ESCAPE_DIGITS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };
const BACKSLASH_HINT = 'write \\\\ for a backslash, or use single quotes';

/** Whether three of the same `quote` start at the cursor. */
export function isAtTripleQuote({ text, offset }: Scanner, quote: number): boolean {
  return offset + 2 < text.length && text.charCodeAt(offset + 1) === quote && text.charCodeAt(offset + 2) === quote;
}

/** Reads the string that opens with `quote` at the cursor. */
export function readString(scanner: Scanner, quote: number): string {
  if (isAtTripleQuote(scanner, quote)) return readMultiLineString(scanner, quote);
  return scanner.quoted(quote === Char.DoubleQuote ? BASIC_TEXT : LITERAL_TEXT, readSpecial);
}

/** Handles a character that is not plain text in a one-line string. Only an escape is valid. */
function readSpecial(scanner: Scanner, opener: number): string {
  if (scanner.take(Char.Backslash) && !isAtLineEnd(scanner)) {
    scanner.offset--;
    return readEscape(scanner);
  }
  if (!isAtLineEnd(scanner)) throw controlCharacter(scanner);
  throw unclosedOnLine(scanner, 'string', opener, `use ${scanner.text.charAt(opener).repeat(3)} for several lines`);
}

function readMultiLineString(scanner: Scanner, quote: number): string {
  const { text, offset: opener } = scanner;
  const plain = quote === Char.DoubleQuote ? BASIC_TEXT : LITERAL_TEXT;
  scanner.offset += 3;
  takeNewline(scanner);
  let value = '';
  for (;;) {
    value += scanner.name(plain);
    const code = scanner.peek();
    if (code === quote) {
      // Up to two quotes before the closing three belong to the text.
      const start = scanner.offset;
      while (scanner.offset < start + 5 && scanner.take(quote));
      const isClosed = scanner.offset - start >= 3;
      value += text.slice(start, isClosed ? scanner.offset - 3 : scanner.offset);
      if (isClosed) break;
    } else if (code === Char.Backslash) {
      if (!skipLineContinuation(scanner)) value += readEscape(scanner);
    } else if (takeNewline(scanner)) {
      value += '\n';
    } else if (code === Char.End) {
      throw scanner.unclosed('string', opener, text.slice(opener, opener + 3));
    } else {
      throw controlCharacter(scanner);
    }
  }
  checkTripleQuoted(scanner, opener);
  return value;
}

/** If the backslash at the cursor ends its line, moves past it and all the white space that follows. */
function skipLineContinuation(scanner: Scanner): boolean {
  const backslash = scanner.offset++;
  scanner.skip(BLANK);
  if (!isAtLineEnd(scanner)) {
    scanner.offset = backslash;
    return false;
  }
  while (takeNewline(scanner)) scanner.skip(BLANK);
  return true;
}

function readEscape(scanner: Scanner): string {
  const { text, offset: start } = scanner;
  const letter = text.charAt(start + 1);
  const meaning = readShortEscape(scanner, ESCAPES) ?? readHexEscape(scanner, letter);
  if (scanner.strict && (letter === 'e' || letter === 'x')) {
    throw strictModeError(scanner, `the \\${letter} escape of TOML 1.1`, start, scanner.offset);
  }
  return meaning;
}

function readHexEscape(scanner: Scanner, letter: string): string {
  const { text, offset: start } = scanner;
  const count = HEX_ESCAPE_DIGITS[letter];
  if (count === undefined) {
    throw scanner.error('this is not an escape that TOML knows', start + 1, { hint: BACKSLASH_HINT });
  }
  const end = start + 2 + count;
  const digits = text.slice(start + 2, end);
  if (digits.length < count || /[^\da-f]/i.test(digits)) {
    throw scanner.error(`this escape needs ${count} hexadecimal digits`, start + 1, { hint: BACKSLASH_HINT });
  }
  const codePoint = Number.parseInt(digits, 16);
  if (codePoint > 0x10ffff || (codePoint >= 0xd800 && codePoint <= 0xdfff)) {
    const hint = 'for a character above U+FFFF, write \\U and eight digits instead of a surrogate pair';
    throw scanner.error('this escape is not a Unicode character', start, { end, hint });
  }
  scanner.offset = end;
  return String.fromCodePoint(codePoint);
}

function controlCharacter(scanner: Scanner): ConfigError {
  if (scanner.peek() === Char.CarriageReturn) return loneCarriageReturn(scanner);
  const hint = 'write it as an escape such as \\u0001, in double quotes';
  return scanner.error('a string cannot hold a control character', scanner.offset, { hint });
}
