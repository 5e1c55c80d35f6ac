import type { Document, KeyPath } from '../tree/ast';
import type { Splice } from './layout';
import type { Placed } from './revision';
import { Spacing } from './spacing';
import type { Stretch } from './splices';

/** The comment lines above a member, the member, and the comment beside it. Where none could stand there is no stretch. */
type Slot = readonly [above: Stretch | undefined, body: Stretch, beside: Stretch | undefined];

/**
 * Puts members in the order of their steps, each with its comments. Commas stay where they are, and
 * so does a member that `order` does not name. Gives nothing if a comment would have no place.
 */
export function reorder(document: Document, members: readonly Placed[], order: KeyPath): Splice[] | undefined {
  const { text } = document.source;
  const spacing = new Spacing(document);
  const named = new Set(order);
  const slots = new Map<string | number, Slot>();
  for (const [index, member] of members.entries()) {
    if (slots.has(member.step)) return undefined;
    if (named.has(member.step)) slots.set(member.step, slotOf(spacing, member, members[index - 1]));
  }
  const targets = [...slots.values()];
  const splices: Splice[] = [];
  for (const [index, step] of order.filter((each) => slots.has(each)).entries()) {
    const [from, to] = [slots.get(step) as Slot, targets[index] as Slot];
    // The later lines of a member keep their indentation, so its first one must too.
    const isTall = from[0] && to[0] && !spacing.isOneLine(from[1]);
    const partsOf = ([above, body, beside]: Slot): Slot => [
      above,
      isTall && above ? { ...body, start: above.end } : body,
      beside,
    ];
    for (const [part, stretch] of from === to ? [] : partsOf(from).entries()) {
      const moved = stretch ? text.slice(stretch.start, stretch.end) : '';
      const target = partsOf(to)[part];
      if (target) splices.push({ ...target, text: moved });
      else if (moved.trim() !== '') return undefined;
    }
  }
  return splices;
}

function slotOf(spacing: Spacing, { start, end: valueEnd }: Placed, previous: Placed | undefined): Slot {
  const end = spacing.pastOwnComments(valueEnd);
  const lineStart = spacing.skipBlanksBack(start);
  const above = { start: spacing.skipBlanksBack(spacing.aboveOwnComments(start, previous?.end)), end: lineStart };
  const tailStart = spacing.pastComma(end);
  const lineEnd = spacing.lineEndAfter(tailStart);
  const sharesLine = previous && spacing.isOneLine({ start: previous.end, end: start });
  const beside = lineEnd === undefined || sharesLine ? undefined : { start: tailStart, end: lineEnd };
  return [spacing.startsLine(start) ? above : undefined, { start, end }, beside];
}
