import type { Scanner } from './scanner';

export function isBoolean(word: string): boolean {
  return word === 'true' || word === 'false';
}

/** The hint for a word that other languages take for a boolean. In quotes it would be text, and `"no"` is truthy. */
export function booleanHint(word: string): string | undefined {
  if (/^(?:true|yes|on)$/i.test(word)) return 'for a boolean, write true';
  return /^(?:false|no|off)$/i.test(word) ? 'for a boolean, write false' : undefined;
}

/** Moves past the comment at the cursor, which has two characters to open it and does not nest. */
export function skipBlockComment(scanner: Scanner, closer: string): void {
  const start = scanner.offset;
  const end = scanner.text.indexOf(closer, start + 2);
  if (end === -1) throw scanner.unclosed('comment', start, closer);
  scanner.offset = end + closer.length;
  scanner.comment(start);
}
