import { unicodePattern } from '../scan/unicode';
import type { KeyPath } from '../tree/ast';
import type { Span } from '../tree/source';
import { HIDDEN, secretRanges } from './secrets';
import { printable } from './wording';

const SHOWN_BEFORE = 60;
const SHOWN_IN_ALL = 120;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{1f300}-\u{1faff}]/u;
const zeroWidth = /* @__PURE__ */ unicodePattern('[\\p{Mn}\\p{Cf}]');

/** Draws the line on which a span starts, with carets under the span. */
export function renderFrame(span: Span, path: KeyPath): string {
  const { source, start, end } = span;
  const { text } = source;
  const { line, column } = source.position(start);
  const lineStart = start - column + 1;
  const lineEnd = findLineEnd(text, start);
  const from = lineEnd - lineStart > SHOWN_IN_ALL ? Math.max(lineStart, start - SHOWN_BEFORE) : lineStart;
  const to = Math.min(lineEnd, from + SHOWN_IN_ALL);
  const secrets = secretRanges(span, [from, to], path);

  let shown = from > lineStart ? '…' : '';
  let marks = blanksUnder(shown);
  for (let offset = from; offset < to; ) {
    let next = offset;
    while (next < to && secrets.some((range) => range[0] <= next && next < range[1])) next++;
    const piece = next > offset ? HIDDEN : String.fromCodePoint(text.codePointAt(offset) ?? 0);
    if (next === offset) next += piece.length;
    const blanks = blanksUnder(printable(piece));
    if (next <= start) marks += blanks;
    else if (offset < end) marks += '^'.repeat(blanks.length);
    shown += printable(piece);
    offset = next;
  }
  if (to < lineEnd) shown += '…';
  if (!marks.endsWith('^')) marks += '^';
  return `${`  ${line} | ${shown}`.trimEnd()}\n  ${blanksUnder(`${line}`)} | ${marks}`;
}

function findLineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  if (end === -1) return text.length;
  return text[end - 1] === '\r' ? end - 1 : end;
}

/** Blanks as wide as `text` is in a terminal. A tab stays a tab, whatever its width there. */
function blanksUnder(text: string): string {
  return text.replace(/[^\t]/gu, (character) => (WIDE.test(character) ? '  ' : zeroWidth().test(character) ? '' : ' '));
}
