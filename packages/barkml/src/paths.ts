import type { Entry, Node, ObjectNode, ResolveContext, Span, Value } from '@polyconf/core';
import { didYouMean, findEntry, isPlaceholder, writtenChildOf } from '@polyconf/core/internal';

/** Follows the paths of macros. A dot in such a path may separate two keys or be part of one key. */
export class PathFinder {
  private readonly resolved: ReadonlyMap<Node, Value>;
  private readonly dottedKeyLengths = new Map<readonly Entry[], number[]>();
  private readonly context: ResolveContext;
  /** The total length of the dotted keys that the current search tried without success. */
  private backtrackedLength = 0;

  constructor(resolved: ReadonlyMap<Node, Value>, context: ResolveContext) {
    this.resolved = resolved;
    this.context = context;
  }

  /** Follows `path` from `index` on. Returns the target, or the first unresolved macro on the way. */
  find(from: Node, path: readonly string[], index: number, macro: Span): Node | undefined {
    this.backtrackedLength = 0;
    const found = this.follow(from, path, index);
    // Keys such as `a` and `a.a` at every level cause a lot of backtracking, so it counts towards `maxExpansion`.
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

  /**
   * Tries keys that contain dots. Segments are joined only to the lengths of existing keys, so a long path stays cheap.
   */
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

/** Returns the hint for a path whose target does not exist. */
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
