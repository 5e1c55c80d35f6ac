import type { Entry, KeyPath, Node, ObjectNode } from '@polyconf/core';
import { toIndex } from '@polyconf/core/internal';
import type { Container } from './containers';
import { memoize } from './memoize';

/** A node that a path reaches after `depth` of its segments. */
export interface PathMatch {
  readonly node: Node;
  readonly depth: number;
  readonly entry?: Entry;
  /** The container that holds the node, at `index`. The root has none. */
  readonly parent?: PathMatch & { readonly node: Container };
  readonly index: number;
}

/** Where a path is written in an AST. */
export interface LocateResult {
  /**
   * The children that make up the path's value, in source order. There are several if its key is repeated or shared by
   * blocks. A block whose labels go beyond the path has a greater `depth`.
   */
  readonly matches: readonly PathMatch[];
  /** The deepest existing node above the path. */
  readonly ancestor: PathMatch;
}

export function entryKeysOf({ key, qualifiers = [] }: Entry): string[] {
  return [key, ...qualifiers.map((qualifier) => qualifier.key)];
}

export function isBlock({ form }: Entry): boolean {
  return form === 'block' || form === 'section';
}

const indexesByKey = /* @__PURE__ */ memoize(({ entries }: ObjectNode) => {
  const indexes = new Map<string, number[]>();
  for (const [index, { key }] of entries.entries()) {
    if (!indexes.has(key)) indexes.set(key, []);
    indexes.get(key)?.push(index);
  }
  return indexes;
});

/** The indexes of the entries that have a key. Some languages allow a key to be repeated. */
export function indexesOfKey(object: ObjectNode, key: string): readonly number[] {
  return indexesByKey(object).get(key) ?? [];
}

/** Finds where a path is written in an AST. */
export function locate(root: Node, path: KeyPath): LocateResult {
  const matches: PathMatch[] = [];
  let ancestor: PathMatch = { node: root, depth: 0, index: 0 };
  const visit = (match: PathMatch): void => {
    if (match.depth >= path.length) {
      matches.push(match);
      return;
    }
    if (match.depth > ancestor.depth) ancestor = match;
    for (const child of childrenOnPath(match, path)) visit(child);
  };
  visit(ancestor);
  return { matches, ancestor };
}

function childrenOnPath(match: PathMatch, path: KeyPath): PathMatch[] {
  const { node, depth } = match;
  const parent = match as PathMatch['parent'];
  if (node.kind === 'array') {
    const index = toIndex(path[depth] ?? '') ?? -1;
    const item = node.items[index];
    return item ? [{ node: item, depth: depth + 1, parent, index }] : [];
  }
  if (node.kind !== 'object') return [];
  const children = indexesOfKey(node, `${path[depth]}`).flatMap((index) => {
    const entry = node.entries[index] as Entry;
    const keys = entryKeysOf(entry);
    const isOnPath = keys.every((key, offset) => key === `${path[depth + offset] ?? key}`);
    return isOnPath ? [{ node: entry.value, depth: depth + keys.length, entry, parent, index }] : [];
  });
  // If a key is repeated, only its last value is searched, since it replaces the others.
  return children.filter((child) => child === children.at(-1) || child.depth >= path.length || isBlock(child.entry));
}
