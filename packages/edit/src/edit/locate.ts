import type { Entry, KeyPath, Node } from '@polyconf/core';
import { toIndex } from '@polyconf/core/internal';
import type { Container } from '../layout';

/** A node that a path reaches, after `depth` of its steps. */
export interface Reached {
  readonly node: Node;
  readonly depth: number;
  readonly entry?: Entry;
  /** The container that holds it, and its place among that container's members. The root has none. */
  readonly parent?: Reached & { readonly node: Container };
  readonly index: number;
}

/** Where a path is written in an AST. */
export interface Located {
  /**
   * The members that make up its value, in source order. There are several if its key is repeated or blocks share it;
   * a block whose head goes on past the path has a greater `depth`.
   */
  readonly matches: readonly Reached[];
  /** The deepest node above it. */
  readonly host: Reached;
}

export function keysOf({ key, qualifiers = [] }: Entry): string[] {
  return [key, ...qualifiers.map((qualifier) => qualifier.key)];
}

export function isBlock({ form }: Entry): boolean {
  return form === 'block' || form === 'section';
}

export function locate(root: Node, path: KeyPath): Located {
  const matches: Reached[] = [];
  let host: Reached = { node: root, depth: 0, index: 0 };
  const visit = (reached: Reached): void => {
    if (reached.depth >= path.length) {
      matches.push(reached);
      return;
    }
    if (reached.depth > host.depth) host = reached;
    for (const child of childrenOnPath(reached, path)) visit(child);
  };
  visit(host);
  return { matches, host };
}

function childrenOnPath(reached: Reached, path: KeyPath): Reached[] {
  const { node, depth } = reached;
  const parent = reached as Reached['parent'];
  if (node.kind === 'array') {
    const index = toIndex(path[depth] ?? '') ?? -1;
    const item = node.items[index];
    return item ? [{ node: item, depth: depth + 1, parent, index }] : [];
  }
  const children = (node.kind === 'object' ? node.entries : []).flatMap((entry, index) => {
    const keys = keysOf(entry);
    const isOnPath = keys.every((key, step) => key === `${path[depth + step] ?? key}`);
    return isOnPath ? [{ node: entry.value, depth: depth + keys.length, entry, parent, index }] : [];
  });
  // Where a key may be repeated, only its last value has anything below it.
  return children.filter((child) => child === children.at(-1) || child.depth >= path.length || isBlock(child.entry));
}
