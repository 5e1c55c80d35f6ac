import { Char } from '../text/char';
import { END_BYTE } from './codes';

/** A set of characters as a table, for a scanner to look codes up in. */
export type CharClass = Uint8Array;

/**
 * Makes the table for a pattern that matches one character. All characters beyond ASCII are in it or none are:
 * `/[^"]/` has them, `/[a-z]/` does not.
 */
export function charClass(pattern: RegExp): CharClass {
  const characters = new Uint8Array(END_BYTE + 1);
  for (let code = 0; code <= Char.FirstNonAscii; code++)
    characters[code] = pattern.test(String.fromCharCode(code)) ? 1 : 0;
  return characters;
}
