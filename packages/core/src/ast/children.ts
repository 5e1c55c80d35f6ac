import type { ArrayNode, Entry, Node } from './ast';

/** An entry of an object or an item of an array, with the range of text from its first character to its value's last. */
export interface Child {
  readonly start: number;
  readonly end: number;
  /** The child's value. */
  readonly node: Node;
  /** The entry that holds the value. An array item has none. */
  readonly entry?: Entry;
}

/** Finds where an item starts, in a language that writes a marker such as `-` or `*` before it. */
export type ItemStart = (array: ArrayNode, index: number) => number;

/** The children of a node, in source order. A scalar has none. An item's range includes its label or marker. */
export function childrenOf(node: Node, itemStart?: ItemStart): Child[] {
  if (node.kind === 'object') {
    return node.entries.map((entry) => {
      return { start: entry.start, end: Math.max(entry.keyEnd, entry.value.end), node: entry.value, entry };
    });
  }
  if (node.kind !== 'array') return [];
  return node.items.map((item, index) => {
    return { start: itemStart?.(node, index) ?? item.label?.start ?? item.start, end: item.end, node: item };
  });
}
