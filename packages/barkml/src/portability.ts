// The values that the BarkML crate misreads however they are written.
import type { Node } from '@polyconf/core';
import type { Warn } from '@polyconf/core/internal';

const DROPPED_QUOTE = /^'|"$/;
const dropsQuote = (what: string): string =>
  `the BarkML 0.8 crate drops a " at the end of ${what}, or a ' at its start; the dialect barkml-0.10 keeps them`;

/** Warns about each string, key and block label from which version 0.8 of the crate would trim a quote. */
export function warnAboutDroppedQuotes(node: Node, warn: Warn): void {
  if (node.kind === 'string' && DROPPED_QUOTE.test(node.value)) warn(node, dropsQuote('a string'));
  if (node.kind === 'array') for (const item of node.items) warnAboutDroppedQuotes(item, warn);
  if (node.kind !== 'object') return;
  for (const entry of node.entries) {
    if (DROPPED_QUOTE.test(entry.key)) warn(entry, dropsQuote('a key'));
    for (const label of entry.qualifiers ?? []) warnAboutDroppedQuotes(label.value, warn);
    warnAboutDroppedQuotes(entry.value, warn);
  }
}
