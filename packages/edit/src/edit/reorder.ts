import type { Document, KeyPath } from '@polyconf/core';
import type { ChildRange } from '../support/edit-session';
import { Spacing } from '../text/spacing';
import type { Range, TextEdit } from '../text/text-edits';

/** A member, and the comments that go with it. Where no comment could stand, there is no stretch. */
interface Slot {
  readonly above: Range | undefined;
  readonly body: Range;
  readonly beside: Range | undefined;
  /** Where the member ends, with its comma. */
  readonly tail: number;
}

/**
 * Puts members in the order of their steps, each with its comments. Commas stay where they are, and
 * so does a member that `order` does not name. Gives nothing if a key is repeated.
 */
export function reorder(document: Document, members: readonly ChildRange[], order: KeyPath): TextEdit[] | undefined {
  const spacing = new Spacing(document);
  const named = new Set(order);
  const slots = new Map<string | number, Slot>();
  for (const [index, member] of members.entries()) {
    if (slots.has(member.segment)) return undefined;
    if (named.has(member.segment)) slots.set(member.segment, slotOf(spacing, member, members[index - 1]));
  }
  const targets = [...slots.values()];
  const sources = order.flatMap((step) => slots.get(step) ?? []);
  return sources.flatMap((from, index) => move(document, spacing, from, targets[index] as Slot));
}

function move({ source: { text } }: Document, spacing: Spacing, from: Slot, to: Slot): TextEdit[] {
  if (from === to) return [];
  const textOf = (stretch: Range | undefined): string => (stretch ? text.slice(stretch.start, stretch.end) : '');
  // The later lines of a member keep their indentation, so its first one must too.
  const isTall = from.above && to.above && !spacing.isOneLine(from.body);
  const bodyOf = ({ above, body }: Slot): Range => (isTall && above ? { ...body, start: above.end } : body);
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

function slotOf(spacing: Spacing, { start, end: valueEnd }: ChildRange, previous: ChildRange | undefined): Slot {
  const end = spacing.pastOwnComments(valueEnd);
  const lineStart = spacing.skipBlanksBack(start);
  const above = { start: spacing.skipBlanksBack(spacing.aboveOwnComments(start, previous?.end)), end: lineStart };
  const tail = spacing.pastComma(end);
  const lineEnd = spacing.lineEndAfter(tail);
  const sharesLine = previous && spacing.isOneLine({ start: previous.end, end: start });
  const beside = lineEnd === undefined || sharesLine ? undefined : { start: tail, end: lineEnd };
  return { above: spacing.startsLine(start) ? above : undefined, body: { start, end }, beside, tail };
}
