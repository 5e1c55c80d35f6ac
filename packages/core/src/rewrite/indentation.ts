import type { Node } from '../tree/ast';
import { isContainer, type MemberLayout } from './layout';
import type { Reached } from './locate';
import { membersOf } from './members';
import type { Spacing } from './spacing';

/** One level of indentation for what is written in `holding`: that of the blocks around it, or else the commonest. */
export function levelAround(holding: Reached, spacing: Spacing, layout: MemberLayout): string {
  if (layout.isIndented) return layout.indent;
  const stepsIn = (node: Node): string[] => {
    const starts = (isContainer(node) ? membersOf(node, layout) : []).map(({ start }) => start);
    const lines = starts.filter((start) => spacing.startsLine(start));
    const outer = lines.length > 0 ? spacing.indentOfLine(node.start).length : 0;
    return lines.map((start) => spacing.blanksBefore(start).slice(outer)).filter((step) => step !== '');
  };
  let root = holding;
  for (let reached: Reached | undefined = holding; reached; reached = reached.parent) {
    const step = commonest(stepsIn(reached.node).reverse());
    if (step) return step;
    root = reached;
  }
  // Items are often aligned by eye, so they count only in a file without blocks.
  const steps = { object: [] as string[], array: [] as string[] };
  const visit = (node: Node): void => {
    if (!isContainer(node)) return;
    for (const step of stepsIn(node)) steps[node.kind].push(step);
    for (const member of membersOf(node, layout)) visit(member.node);
  };
  visit(root.node);
  return commonest(steps.object, layout.indent) ?? commonest(steps.array, layout.indent) ?? layout.indent;
}

/** Of several that are as common, `preferred` wins, and then the first. */
export function commonest<Item>(items: readonly Item[], preferred?: Item): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? (item === preferred ? 0.5 : 0)) + 1);
  return [...counts].sort((left, right) => right[1] - left[1])[0]?.[0];
}
