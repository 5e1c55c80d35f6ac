import type { KeyPath } from '../ast/ast';
import { lineStartAt } from '../ast/source';
import type { Span } from '../ast/span';
import { keysAbove } from '../ast/walk';
import { unicodePattern } from '../text/unicode';
import { printable } from './messages';
import { type OffsetPair, secretRanges } from './secret-ranges';
import { HIDDEN } from './secrets';

const SHOWN_BEFORE = 60;
const SHOWN_IN_ALL = 120;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{1f300}-\u{1faff}]/u;
const zeroWidth = /* @__PURE__ */ unicodePattern('[\\p{Mn}\\p{Cf}]');

/** Draws the line on which a span starts, with carets under the span. */
export function renderFrame(span: Span, path: KeyPath): string {
  const { source, start, end } = span;
  const { text } = source;
  const { line } = source.position(start);
  const [lineStart, lineEnd] = lineAround(span);
  const [from, to] = frameRange(span);
  const secrets = hiddenRanges(span, path);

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

/** Whether a frame hides the text at a span. Then no other part of the error should name it. */
export function isHiddenInFrame(span: Span, path: KeyPath = keysAbove(span)): boolean {
  const { start } = span;
  return hiddenRanges(span, path).some(([from, to]) => from <= start && start < to);
}

/** The part of a span's line that its frame shows. A long line is cropped around the span. */
export function frameRange(span: Span): OffsetPair {
  const [lineStart, lineEnd] = lineAround(span);
  const from = lineEnd - lineStart > SHOWN_IN_ALL ? Math.max(lineStart, span.start - SHOWN_BEFORE) : lineStart;
  return [from, Math.min(lineEnd, from + SHOWN_IN_ALL)];
}

/** The secrets in a span's frame. A range that has only brackets and commas there is left visible. */
function hiddenRanges(span: Span, path: KeyPath): OffsetPair[] {
  const [from, to] = frameRange(span);
  return secretRanges(span, [from, to], path).filter(([start, end]) =>
    /[^\s{}[\](),]/.test(span.source.text.slice(Math.max(start, from), Math.min(end, to))),
  );
}

function lineAround({ source, start }: Span): OffsetPair {
  const { text } = source;
  const lineStart = lineStartAt(source, start);
  const end = text.indexOf('\n', start);
  if (end === -1) return [lineStart, text.length];
  return [lineStart, text[end - 1] === '\r' ? end - 1 : end];
}

/** Blanks as wide as `text` is in a terminal. A tab stays a tab, whatever its width there. */
function blanksUnder(text: string): string {
  return text.replace(/[^\t]/gu, (character) => (WIDE.test(character) ? '  ' : zeroWidth().test(character) ? '' : ' '));
}
