import type { Entry, Node, ObjectNode, Value } from '@polyconf/core';
import { findEntry, isPlaceholder, writtenChildOf } from '@polyconf/core/internal';

/** Follows the paths of macros, in which a dot may divide two keys or be part of one. */
export class PathFinder {
  private readonly resolved: ReadonlyMap<Node, Value>;
  private readonly dottedKeyLengths = new Map<readonly Entry[], number[]>();

  constructor(resolved: ReadonlyMap<Node, Value>) {
    this.resolved = resolved;
  }

  /** The node at the steps from `index` on, or the first macro on the way that is not resolved yet. */
  find(from: Node, path: readonly string[], index: number): Node | undefined {
    const node = isPlaceholder(from) ? (this.resolved.get(from) ?? from) : from;
    const step = path[index];
    if (step === undefined || isPlaceholder(node)) return node;
    const child = writtenChildOf(node, step);
    const found = child && this.find(child, path, index + 1);
    return found ?? (node.kind === 'object' ? this.findDotted(node, path, index) : undefined);
  }

  /** Joins steps only to the lengths that the object's keys have, which keeps a long path cheap. */
  private findDotted(object: ObjectNode, path: readonly string[], index: number): Node | undefined {
    let key = path[index] as string;
    let next = index + 1;
    for (const length of this.lengthsIn(object)) {
      while (key.length < length && next < path.length) key += `.${path[next++]}`;
      const child = key.length === length ? findEntry(object, key)?.value : undefined;
      const found = child && this.find(child, path, next);
      if (found) return found;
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
