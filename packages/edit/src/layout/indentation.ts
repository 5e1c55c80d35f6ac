// Chooses the text of one level of indentation: the one that a file uses, or the one that the options ask for.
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

/**
 * The level to format with. A language in which indentation has meaning ignores the option, so one setting can serve a
 * folder of mixed files.
 */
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

/**
 * The level for new lines in a container: its own, or that of the nearest ancestor with one, or the file's most common.
 */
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

/** The most common item. In a tie `preferred` wins, and then the earliest. */
export function mostCommon<Item>(items: readonly Item[], preferred?: Item): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? (item === preferred ? 0.5 : 0)) + 1);
  return [...counts].sort((left, right) => right[1] - left[1])[0]?.[0];
}

type Parent = Pick<PathMatch, 'node' | 'entry'>;

/**
 * The most common level in a file. Array items are often aligned by hand, so they count only if no object shows a
 * level.
 */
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
  // The value's line may start inside a multi-line token, so the entry's line is used.
  const opening = entry && !spacing.startsLine(node.start) ? entry.start : node.start;
  return stepsFrom(spacing.indentOfLine(opening), childrenOf(node, layout.itemStart), spacing);
}

/** How much further than `outer` each part that starts a line is indented. Mixes of spaces and tabs are ignored. */
function stepsFrom(outer: string, parts: readonly { readonly start: number }[], spacing: Spacing): string[] {
  return parts
    .map(({ start }) => (spacing.startsLine(start) ? spacing.blanksBefore(start) : ''))
    .map((indent) => (indent.startsWith(outer) ? indent.slice(outer.length) : ''))
    .filter((step) => /^(?: +|\t+)$/.test(step));
}
