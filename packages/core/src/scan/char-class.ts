import { Char } from './char';

/** A set of characters as a table, for a scanner to look codes up in. */
export type CharClass = Uint8Array;

/**
 * Makes the table for a pattern that matches one character. All characters beyond ASCII are in it or none are:
 * `/[^"]/` has them, `/[a-z]/` does not.
 */
export function charClass(pattern: RegExp): CharClass {
  const members = new Uint8Array(Char.FirstNonAscii + 1);
  for (let code = 0; code < members.length; code++) members[code] = pattern.test(String.fromCharCode(code)) ? 1 : 0;
  return members;
}
