import type { TextEdit } from '@polyconf/edit';
import { formatText, TextLayer } from 'polyconf/internal';
import type { Analysis } from '../analysis/analysis';

/** Formats a document. The single edit covers only the lines that change, so cursors outside it do not move. */
export function formattingOf({ text: before, dialect }: Analysis): TextEdit[] {
  const after = formatText(new TextLayer(before), { dialect, frames: false });
  if (after === before) return [];

  // Cutting only after an LF cannot split a CRLF or a surrogate pair.
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  for (let at = 0; at < shortest && before[at] === after[at]; at++) if (before[at] === '\n') head = at + 1;
  let tail = 0;
  for (let back = 1; back <= shortest - head && before.at(-back) === after.at(-back); back++) {
    if (before.at(-back) === '\n') tail = back - 1;
  }
  return [{ start: head, end: before.length - tail, text: after.slice(head, after.length - tail) }];
}
