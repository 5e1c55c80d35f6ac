import type { Scanner } from '@polyconf/core';
import type { AST } from 'toml-eslint-parser';
import { parseStatement } from './library';

/** The library passes each character of a string as an argument, so a much longer one overflows the stack. */
export const MAX_STRING_LENGTH = 4096;

// A piece never ends inside an escape, a CRLF or a surrogate pair.
const BASIC_PIECE = /(?:\\[ \t\r\n]+|\\[xuU][\da-fA-F]{0,8}|\\.|\r\n|.){1,1024}/gsu;
const LITERAL_PIECE = /(?:\r\n|.){1,1024}/gsu;

/** Finds the end of the string that opens at `start`. */
export function stringEnd(scanner: Scanner, start: number): number {
  const { text } = scanner;
  const delimiter = delimiterAt(text, start);
  const quote = text.charAt(start);
  for (let offset = start + delimiter.length; offset < text.length; offset++) {
    const character = text[offset];
    if (character === quote && text.startsWith(delimiter, offset)) {
      let end = offset + delimiter.length;
      // Up to two quotes before a closing triple belong to the text.
      while (delimiter !== quote && text[end] === quote && end < offset + 5) end++;
      return end;
    }
    if (character === '\\' && quote === '"' && text[offset + 1] !== '\n') offset++;
    else if (character === '\n' && delimiter === quote) {
      const hint = `add the closing ${quote}, or use ${quote.repeat(3)} for several lines`;
      throw scanner.error('this string is not closed on its line', start, { hint });
    }
  }
  throw scanner.unclosed('string', start, delimiter);
}

/** Has the library read a long string piece by piece. */
export function readLongString(scanner: Scanner, start: number, end: number): string {
  const delimiter = delimiterAt(scanner.text, start);
  const bodyStart = start + delimiter.length;
  const body = scanner.text.slice(bodyStart, end - delimiter.length);
  let value = '';
  for (const { 0: piece, index } of body.matchAll(delimiter.startsWith('"') ? BASIC_PIECE : LITERAL_PIECE)) {
    // A line break right after a triple quote is dropped, and only the first piece may lose its own.
    const lead = `v=${delimiter}${index > 0 && delimiter.length > 1 ? '\n' : ''}`;
    const pair = parseStatement(scanner, lead + piece + delimiter, bodyStart + index - lead.length);
    value += ((pair as AST.TOMLKeyValue).value as AST.TOMLStringValue).value;
  }
  return value;
}

function delimiterAt(text: string, start: number): string {
  const quote = text.charAt(start);
  return text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote;
}
