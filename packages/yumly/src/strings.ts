import { charClass, type Scalar, type Scanner } from '@polyconf/core';
import {
  checkRunawayString,
  isAtLineEnd,
  readShortEscape,
  strictModeError,
  takeLineEndOrCharacter,
  unclosedOnLine,
  unknownEscape,
} from '@polyconf/core/internal';
import { Char, codeAt } from '#char';

const DOUBLE_QUOTED_TEXT = /* @__PURE__ */ charClass(/[^"\\\n\r]/);
const SINGLE_QUOTED_TEXT = /* @__PURE__ */ charClass(/[^'\\\n\r]/);
const ESCAPES = { n: '\n', t: '\t', '\\': '\\', '"': '"', "'": "'", r: '\r' };

export function readString(scanner: Scanner, quote: number): Scalar<'string'> {
  const start = scanner.offset;
  const text = isAtTripleQuote(scanner)
    ? readTripleQuoted(scanner)
    : scanner.quoted(quote === Char.DoubleQuote ? DOUBLE_QUOTED_TEXT : SINGLE_QUOTED_TEXT, readSpecial);
  return scanner.scalar('string', text, start);
}

function isAtTripleQuote({ text, offset }: Scanner): boolean {
  return codeAt(text, offset + 1) === Char.DoubleQuote && text.startsWith('"""', offset);
}

function readSpecial(scanner: Scanner, opener: number): string {
  if (isAtLineEnd(scanner)) throw unclosedOnLine(scanner, 'string', opener, 'use """ to span lines');
  return readEscapeOrCharacter(scanner);
}

function readTripleQuoted(scanner: Scanner): string {
  const opener = scanner.offset;
  scanner.offset += 3;
  for (let text = ''; ; text += readEscapeOrCharacter(scanner)) {
    const start = scanner.offset;
    if (scanner.skip(DOUBLE_QUOTED_TEXT) === Char.End) throw scanner.unclosed('string', opener, '"""');
    text += scanner.text.slice(start, scanner.offset);
    if (isAtTripleQuote(scanner)) {
      scanner.offset += 3;
      checkRunawayString(scanner, opener, '"""');
      return text;
    }
  }
}

function readEscapeOrCharacter(scanner: Scanner): string {
  const { text, offset: start } = scanner;
  // A backslash at the end of the text is not an escape. The error is the unclosed string.
  if (scanner.peek() !== Char.Backslash || start + 1 === text.length) return takeLineEndOrCharacter(scanner);
  const escaped = readShortEscape(scanner, ESCAPES);
  if (escaped === undefined) throw unknownEscape(scanner, 'Yumly');
  if (escaped === '\r' && scanner.strict) throw strictModeError(scanner, 'the escape \\r', start, scanner.offset);
  return escaped;
}
