import { crlfLead } from './spacing';

/** The offsets of a piece of text. `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Replaces a range of a text. */
export interface TextEdit extends Range {
  readonly text: string;
  /** Set when `text` comes from elsewhere in the file, so that its line endings are kept as they are. */
  readonly isMoved?: boolean;
}

export function insertion(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

/** Replaces a child's value, and leaves its key alone. */
export function replacement({ node }: { readonly node: Range }, text: string): TextEdit {
  return { start: node.start, end: node.end, text };
}

export function deletion(start: number, end: number): TextEdit {
  return { start, end, text: '' };
}

/**
 * Applies edits to a text, keeping the order of those at the same offset. New line breaks become the text's own kind.
 */
export function applyTextEdits(text: string, textEdits: readonly TextEdit[]): string {
  const lineEnd = crlfLead(text) > 0 ? '\r\n' : '\n';
  let result = '';
  let copied = 0;
  for (const textEdit of textEdits.toSorted((left, right) => left.start - right.start)) {
    result +=
      text.slice(copied, textEdit.start) +
      (textEdit.isMoved ? textEdit.text : textEdit.text.replace(/\r?\n/g, lineEnd));
    copied = Math.max(copied, textEdit.end);
  }
  return result + text.slice(copied);
}

/**
 * Deletes the whole lines of some ranges, which must be in order. A text without a final line break stays without one.
 */
export function lineDeletions(text: string, ranges: readonly Range[]): TextEdit[] {
  const lines = ranges.map(({ start, end }) => {
    const lineStart = text.slice(0, start).lastIndexOf('\n') + 1 || (text.startsWith('\uFEFF') ? 1 : 0);
    return deletion(lineStart, text.indexOf('\n', end) + 1 || text.length);
  });
  if (text.endsWith('\n')) return lines;
  const keptEnd = lines.reduceRight((kept, { start, end }) => (end >= kept ? start : kept), text.length);
  const lineEnd = /\r?\n$/.exec(text.slice(Math.max(0, keptEnd - 2), keptEnd));
  return lineEnd ? [...lines, deletion(keptEnd - lineEnd[0].length, keptEnd)] : lines;
}

/** Joins groups of edits to a text of `length` characters. A group is left out if it touches what an earlier one replaces. */
export function withoutOverlaps(groups: readonly (readonly TextEdit[])[], length: number): TextEdit[] {
  // Each offset has two cells: the gap before its character, and the character.
  const taken = new Uint8Array(2 * length + 1);
  const cellsOf = ({ start, end }: TextEdit): Uint8Array =>
    start === end ? taken.subarray(2 * start, 2 * start + 1) : taken.subarray(2 * start + 1, 2 * end);
  return groups.flatMap((textEdits) => {
    if (textEdits.some((textEdit) => cellsOf(textEdit).includes(1))) return [];
    for (const textEdit of textEdits) if (textEdit.end > textEdit.start) cellsOf(textEdit).fill(1);
    return textEdits;
  });
}
