import type { Scanner } from '@polyconf/core';
import { isIn, isQuote } from '#char';
import { BARE_KEY } from './lexical';
import { isAtTripleQuote, readString } from './strings';

/** Reads one segment of a key, which starts with `code`: `a` or `"b c"` in `a."b c"`. Returns nothing if there is none. */
export function readKeySegment(scanner: Scanner, code: number): string | undefined {
  if (!isQuote(code)) return isIn(BARE_KEY, code) ? scanner.name(BARE_KEY) : undefined;
  if (isAtTripleQuote(scanner, code)) throw scanner.error('a key cannot be in triple quotes');
  return readString(scanner, code);
}
