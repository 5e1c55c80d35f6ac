import { Char } from '../text/char';
import { END_BYTE } from './codes';

/** A set of characters, as a lookup table for `Scanner.skip` and `Scanner.name`. */
export type CharClass = Uint8Array;

/**
 * Creates a character class from a pattern that matches one character. A class has either all non-ASCII characters or
 * none: `/[^"]/` has them, and `/[a-z]/` does not.
 */
export function charClass(pattern: RegExp): CharClass {
  const characters = new Uint8Array(END_BYTE + 1);
  for (let code = 0; code <= Char.FirstNonAscii; code++)
    characters[code] = pattern.test(String.fromCharCode(code)) ? 1 : 0;
  return characters;
}
