// Booleans and block comments, which several grammars read in the same way.
import { closestName } from '../errors/suggestions';
import type { Scanner } from './scanner';

export function isBoolean(word: string): boolean {
  return word === 'true' || word === 'false';
}

/** Returns the boolean that `word` was probably meant to be, as for `True`, `yes`, `off` or the typo `flase`. */
export function intendedBoolean(word: string): string | undefined {
  if (/^(?:true|yes|on)$/i.test(word)) return 'true';
  return /^(?:false|no|off)$/i.test(word) ? 'false' : closestName(word, ['true', 'false']);
}

/** Returns the hint for a word that was meant as a boolean. Advising quotes would be wrong, because `"no"` is truthy. */
export function booleanHint(word: string): string | undefined {
  const boolean = intendedBoolean(word);
  return boolean && `for a boolean, write ${boolean}`;
}

/** Moves past the block comment at the cursor. It must open with two characters, and it does not nest. */
export function skipBlockComment(scanner: Scanner, closer: string): void {
  const start = scanner.offset;
  const end = scanner.text.indexOf(closer, start + 2);
  if (end === -1) throw scanner.unclosed('comment', start, closer);
  scanner.offset = end + closer.length;
  scanner.comment(start);
}
