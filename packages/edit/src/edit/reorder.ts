import type { Document, KeyPath } from '@polyconf/core';
import type { ChildRange } from '../support/edit-session';
import { Spacing } from '../text/spacing';
import type { Range, TextEdit } from '../text/text-edits';

/** The ranges of a child and of the comments that move with it. A range is missing where no comment can be written. */
interface MovableChild {
  readonly above: Range | undefined;
  readonly body: Range;
  readonly beside: Range | undefined;
  /** Where the child ends, with its comma. */
  readonly tail: number;
}

/**
 * Returns the edits that put children in `order`, each with its comments. Commas stay where they are, and so does a
 * child that `order` does not name. Returns `undefined` if a key is repeated.
 */
export function reorder(document: Document, children: readonly ChildRange[], order: KeyPath): TextEdit[] | undefined {
  const spacing = new Spacing(document);
  const named = new Set(order);
  const movables = new Map<string | number, MovableChild>();
  for (const [index, child] of children.entries()) {
    if (movables.has(child.segment)) return undefined;
    if (named.has(child.segment)) movables.set(child.segment, movableChild(spacing, child, children[index - 1]));
  }
  const targets = [...movables.values()];
  const sources = order.flatMap((segment) => movables.get(segment) ?? []);
  return sources.flatMap((from, index) => move(document, spacing, from, targets[index] as MovableChild));
}

function move({ source: { text } }: Document, spacing: Spacing, from: MovableChild, to: MovableChild): TextEdit[] {
  if (from === to) return [];
  const textOf = (range: Range | undefined): string => (range ? text.slice(range.start, range.end) : '');
  // The later lines of a child keep their indentation, so its first line must keep its own too.
  const isMultiLine = from.above && to.above && !spacing.isOneLine(from.body);
  const bodyOf = ({ above, body }: MovableChild): Range =>
    isMultiLine && above ? { ...body, start: above.end } : body;
  const [above, beside] = [textOf(from.above), textOf(from.beside)];
  const opensLine = !to.above && above.trim() !== '';
  const indent = spacing.indentOfLine((opensLine ? from : to).body.start);
  const textEdits: TextEdit[] = [];

  if (to.above) textEdits.push({ ...to.above, text: above, isMoved: true });
  if (opensLine) {
    textEdits.push({ start: spacing.skipBlanksBack(to.body.start), end: to.body.start, text: `\n${above}${indent}` });
  }
  textEdits.push({ ...bodyOf(to), text: textOf(bodyOf(from)), isMoved: true });
  if (to.beside) textEdits.push({ ...to.beside, text: beside, isMoved: true });
  else if (beside.trim() !== '') {
    const end = spacing.skipBlanks(to.tail);
    const endsLine = spacing.lineEndAfter(to.tail) === end;
    textEdits.push({ start: to.tail, end, text: endsLine ? beside : `${beside}\n${indent}` });
  }
  return textEdits;
}

function movableChild(
  spacing: Spacing,
  { start, end: valueEnd }: ChildRange,
  previous: ChildRange | undefined,
): MovableChild {
  const end = spacing.pastOwnComments(valueEnd);
  const lineStart = spacing.skipBlanksBack(start);
  const above = { start: spacing.skipBlanksBack(spacing.aboveOwnComments(start, previous?.end)), end: lineStart };
  const tail = spacing.pastComma(end);
  const lineEnd = spacing.lineEndAfter(tail);
  const sharesLine = previous && spacing.isOneLine({ start: previous.end, end: start });
  const beside = lineEnd === undefined || sharesLine ? undefined : { start: tail, end: lineEnd };
  return { above: spacing.startsLine(start) ? above : undefined, body: { start, end }, beside, tail };
}
