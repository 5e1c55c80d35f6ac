import type { Scanner } from './scanner';

export function isBoolean(word: string): boolean {
  return word === 'true' || word === 'false';
}

/** Moves past the comment at the cursor, which has two characters to open it and does not nest. */
export function skipBlockComment(scanner: Scanner, closer: string): void {
  const start = scanner.offset;
  const end = scanner.text.indexOf(closer, start + 2);
  if (end === -1) throw scanner.unclosed('comment', start, closer);
  scanner.offset = end + closer.length;
  scanner.comment(start);
}
