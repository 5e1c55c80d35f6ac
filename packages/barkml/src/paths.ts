import type { Entry, Node, ObjectNode, ResolveContext, Span, Value } from '@polyconf/core';
import { didYouMean, findEntry, isPlaceholder, writtenChildOf } from '@polyconf/core/internal';

/** Follows the paths of macros, in which a dot may divide two keys or be part of one. */
export class PathFinder {
  private readonly resolved: ReadonlyMap<Node, Value>;
  private readonly dottedKeyLengths = new Map<readonly Entry[], number[]>();
  private readonly context: ResolveContext;
  /** Characters of the dotted keys that the current search followed in vain. */
  private backtrackedLength = 0;

  constructor(resolved: ReadonlyMap<Node, Value>, context: ResolveContext) {
    this.resolved = resolved;
    this.context = context;
  }

  /** The node at the steps from `index` on, or the first macro on the way that is not resolved yet. */
  find(from: Node, path: readonly string[], index: number, macro: Span): Node | undefined {
    this.backtrackedLength = 0;
    const found = this.follow(from, path, index);
    // Keys such as `a` and `a.a` at every level make a maze, which each macro could search in full.
    this.context.spend(this.backtrackedLength, macro);
    return found;
  }

  private follow(from: Node, path: readonly string[], index: number): Node | undefined {
    const node = isPlaceholder(from) ? this.resolved.get(from) : from;
    const segment = path[index];
    if (!node || segment === undefined) return node ?? from;
    const child = writtenChildOf(node, segment);
    const found = child && this.follow(child, path, index + 1);
    return found ?? (node.kind === 'object' ? this.findDotted(node, path, index) : undefined);
  }

  /** Joins steps only to the lengths that the object's keys have, which keeps a long path cheap. */
  private findDotted(object: ObjectNode, path: readonly string[], index: number): Node | undefined {
    let key = path[index] as string;
    let next = index + 1;
    for (const length of this.lengthsIn(object)) {
      while (key.length < length && next < path.length) key += `.${path[next++]}`;
      if (key.length < length) break;
      const child = key.length === length ? findEntry(object, key)?.value : undefined;
      const found = child && this.follow(child, path, next);
      if (found) return found;
      if (child) this.backtrackedLength += key.length;
    }
    return undefined;
  }

  private lengthsIn({ entries }: ObjectNode): number[] {
    let lengths = this.dottedKeyLengths.get(entries);
    if (!lengths) {
      const distinct = new Set(entries.filter(({ key }) => key.includes('.')).map(({ key }) => key.length));
      lengths = [...distinct].sort((left, right) => left - right);
      this.dottedKeyLengths.set(entries, lengths);
    }
    return lengths;
  }
}

/** The hint for a path that leads nowhere. */
export function missingPathHint(base: Node, path: readonly string[]): string {
  let node = base;
  for (const segment of path) {
    const child = writtenChildOf(node, segment);
    const keys = !child && node.kind === 'object' ? node.entries.map(({ key }) => key) : [];
    if (!child) return didYouMean(segment, keys) ?? ROOT_HINT;
    node = child;
  }
  return ROOT_HINT;
}

const ROOT_HINT = "a path starts at the root, and a block's labels are steps in it; self.name is a neighbour";
