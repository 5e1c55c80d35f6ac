import type {
  Document,
  Node,
  ObjectNode,
  ObjectValue,
  ReferenceNode,
  ResolveContext,
  Value,
  ValueEntry,
} from '@polyconf/core';
import { aliasedKeys, anchorOf } from './anchors';
import { warnAboutEmptiedKeys } from './warnings';

export function resolve(document: Document, context: ResolveContext): ObjectValue {
  const root = new Resolver(context).value(document.root, 0) as ObjectValue;
  const { earlier } = context;
  if (earlier) warnAboutEmptiedKeys(root, earlier, context);
  return root;
}

/** Works out aliases and merge keys in one pass: an anchor always comes before its aliases. */
class Resolver {
  private readonly context: ResolveContext;
  private readonly finished = new Map<Node, Value>();

  constructor(context: ResolveContext) {
    this.context = context;
  }

  /** `depth` is the level that `node` has if it is a container. */
  value(node: Node, depth: number): Value {
    if (node.kind === 'reference') return this.context.copy(this.target(node), node, depth - 1);
    if (node.kind !== 'object' && node.kind !== 'array') return node as Value;
    const value: Value =
      node.kind === 'object'
        ? this.object(node, depth)
        : { ...node, items: node.items.map((item) => this.value(item, depth + 1)) };
    this.finished.set(node, value);
    return value;
  }

  private target(alias: ReferenceNode): Value {
    const node = anchorOf.get(alias)?.node;
    // The name stays out of the reason: it may be a password that starts with a star.
    if (!node) {
      const hint = 'mark a value above with "&" and the same name, or put text that starts with "*" in quotes';
      throw this.context.error({
        code: 'undefined-reference',
        reason: 'no anchor comes before this alias',
        hint,
        at: alias,
      });
    }
    const value = node.kind === 'object' || node.kind === 'array' ? this.finished.get(node) : (node as Value);
    if (value) return value;
    throw this.context.error({ code: 'reference-cycle', reason: 'this alias stands inside its own anchor', at: alias });
  }

  private object(node: ObjectNode, depth: number): ObjectValue {
    const entries: ValueEntry[] = [];
    for (const entry of node.entries) {
      if (aliasedKeys.has(entry)) {
        this.context.spend(1 + entry.key.length, { source: node.source, start: entry.keyStart, end: entry.keyEnd });
      }
      if (entry.form === 'control') this.merge(node, entry.value, depth, entries);
      else entries.push({ ...entry, value: this.value(entry.value, depth + 1) });
    }
    return { ...node, entries };
  }

  /** Adds the entries that `<<` brings. The keys of `parent` itself win, and then those of the earlier map. */
  private merge(parent: ObjectNode, written: Node, depth: number, entries: ValueEntry[]): void {
    const taken = new Set(parent.entries.filter(({ form }) => form !== 'control').map(({ key }) => key));
    const target = written.kind === 'reference' ? this.target(written) : written;
    // The maps end up on the level of `parent`, whether or not a list holds them.
    const merged = this.value(written, target.kind === 'array' ? depth - 1 : depth);
    for (const map of merged.kind === 'array' ? merged.items : [merged]) {
      if (map.kind !== 'object') {
        throw this.context.error({ code: 'type-mismatch', reason: '"<<" merges a map or a list of maps', at: map });
      }
      for (const entry of map.entries) {
        if (!taken.has(entry.key)) entries.push(entry);
        taken.add(entry.key);
      }
    }
  }
}
