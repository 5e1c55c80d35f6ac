// One level of indentation: the one that a text has, or the one that is asked for.
import type { Document, Node } from '@polyconf/core';
import { childrenOf } from '@polyconf/core/internal';
import { Spacing } from '../text/spacing';
import { isContainer } from '../tree/containers';
import type { PathMatch } from '../tree/locate';
import { memoize } from '../tree/memoize';
import type { Formatter } from './layout';

/** A number of spaces, a tab, or whatever the text has. */
export type Indent = number | 'tab' | 'keep';

type IndentRules = Omit<Formatter, 'format'>;

const MAX_WIDTH = 16;

/** The level to format with. A language in which it has meaning keeps its own, so one choice can serve a folder. */
export function chosenLevel(document: Document, layout: IndentRules, indent: Indent | undefined): string {
  const isWidth = Number.isInteger(indent) && Number(indent) >= 1 && Number(indent) <= MAX_WIDTH;
  if (indent !== undefined && indent !== 'tab' && indent !== 'keep' && !isWidth) {
    throw new TypeError(`the indent option is a number from 1 to ${MAX_WIDTH}, 'tab' or 'keep'`);
  }
  if (indent === undefined || layout.isIndented) return layout.indent;
  if (indent !== 'keep') return indent === 'tab' ? '\t' : ' '.repeat(indent);
  const spacing = new Spacing(document);
  const ofComments = (): string[] =>
    stepsFrom('', document.comments, spacing).sort((left, right) => left.length - right.length);
  return mostCommonLevel(document.root, spacing, layout) ?? ofComments()[0] ?? layout.indent;
}

/** The level for what is written in `holding`: that of the blocks around it, or else the commonest. */
export function levelAround(target: PathMatch, spacing: Spacing, layout: IndentRules): string {
  return layout.isIndented ? layout.indent : levelIn(target.node, target, spacing, layout);
}

const levelIn = /* @__PURE__ */ memoize(
  (node: Node, target: PathMatch, spacing: Spacing, layout: IndentRules): string => {
    const own = mostCommon(stepsIn(target, spacing, layout).reverse());
    if (own) return own;
    if (target.parent) return levelAround(target.parent, spacing, layout);
    return mostCommonLevel(node, spacing, layout) ?? layout.indent;
  },
);

/** Of several that are as common, `preferred` wins, and then the first. */
export function mostCommon<Item>(items: readonly Item[], preferred?: Item): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? (item === preferred ? 0.5 : 0)) + 1);
  return [...counts].sort((left, right) => right[1] - left[1])[0]?.[0];
}

type Parent = Pick<PathMatch, 'node' | 'entry'>;

/** Items are often aligned by eye, so they count only in a file without blocks. */
function mostCommonLevel(root: Node, spacing: Spacing, layout: IndentRules): string | undefined {
  const steps = { object: [] as string[], array: [] as string[] };
  const visit = (parent: Parent): void => {
    const { node } = parent;
    if (!isContainer(node)) return;
    for (const step of stepsIn(parent, spacing, layout)) steps[node.kind].push(step);
    childrenOf(node, layout.itemStart).forEach(visit);
  };
  visit({ node: root });
  return mostCommon(steps.object, layout.indent) ?? mostCommon(steps.array, layout.indent);
}

function stepsIn({ node, entry }: Parent, spacing: Spacing, layout: IndentRules): string[] {
  if (!isContainer(node)) return [];
  // After a line break inside a token, only the start of the statement tells its level.
  const opening = entry && !spacing.startsLine(node.start) ? entry.start : node.start;
  return stepsFrom(spacing.indentOfLine(opening), childrenOf(node, layout.itemStart), spacing);
}

/** What each part that starts a line adds to the indentation `outer`, if that is spaces alone or tabs alone. */
function stepsFrom(outer: string, parts: readonly { readonly start: number }[], spacing: Spacing): string[] {
  return parts
    .map(({ start }) => (spacing.startsLine(start) ? spacing.blanksBefore(start) : ''))
    .map((indent) => (indent.startsWith(outer) ? indent.slice(outer.length) : ''))
    .filter((step) => /^(?: +|\t+)$/.test(step));
}
