import type { ArrayNode, Entry, KeyPath, Node, ObjectNode, ReferenceNode, TemplateNode, VariableNode } from './ast';
import { TreeEntry } from './nodes';
import { detailsOf, lastAtOrBefore, type Span } from './source';
import type { ArrayValue, ObjectValue, Value } from './value';

/** Above this many entries, a map finds a key faster than a search. */
export const FEW_ENTRIES = 16;

const entryIndexes = /* @__PURE__ */ new WeakMap<readonly Entry<unknown>[], Map<string, Entry<unknown>>>();

/** Finds a key in a finished object, in constant time however often it is asked. */
export function findEntry<Child>({ entries }: ObjectNode<Child>, key: string): Entry<Child> | undefined {
  if (entries.length <= FEW_ENTRIES) return entries.findLast((entry) => entry.key === key);
  let index = entryIndexes.get(entries);
  if (!index) {
    index = new Map(entries.map((entry) => [entry.key, entry]));
    entryIndexes.set(entries, index);
  }
  return index.get(key) as Entry<Child> | undefined;
}

/** The array index that a step of a path names: digits without a leading zero. */
export function toIndex(step: string | number): number | undefined {
  return /^(?:0|[1-9]\d*)$/.test(`${step}`) ? Number(step) : undefined;
}

export function childOf(parent: Value | undefined, step: string | number): Value | undefined {
  return writtenChildOf(parent, step) as Value | undefined;
}

/** Like `childOf`, in an AST. */
export function writtenChildOf(parent: Node | undefined, step: string | number): Node | undefined {
  if (parent?.kind === 'object') return findEntry(parent, `${step}`)?.value;
  return parent?.kind === 'array' ? parent.items[toIndex(step) ?? -1] : undefined;
}

export function keySpan(entry: Entry<Span>): Span {
  return { source: entry.value.source, start: entry.keyStart, end: entry.keyEnd };
}

/** A copy of an entry that holds another value. */
export function withValue<Child>(entry: Entry<unknown>, value: Child): Entry<Child> {
  return new TreeEntry(entry.key, entry.start, entry.keyStart, entry.keyEnd, value);
}

/** Maps a container's children in order. When none changes, the container itself is the result. */
export function mapChildren<Child extends Node>(
  node: ObjectNode<Child> | ArrayNode<Child>,
  map: (child: Child, step: string | number) => Value,
): ObjectValue | ArrayValue {
  if (node.kind === 'array') {
    const items = mapChanged(node.items, map);
    return items ? { ...node, items } : (node as ArrayValue);
  }
  const entries = mapChanged(node.entries, (entry) => {
    const value = map(entry.value, entry.key);
    return value === (entry.value as Node) ? (entry as Entry<Value>) : withValue(entry, value);
  });
  return entries ? { ...node, entries } : (node as ObjectValue);
}

function mapChanged<From, To>(items: readonly From[], map: (item: From, index: number) => To): To[] | undefined {
  let changed: unknown[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const mapped: unknown = map(items[index] as From, index);
    if (mapped === items[index]) continue;
    changed ??= items.slice();
    changed[index] = mapped;
  }
  return changed as To[] | undefined;
}

/** Visits a value and all below it, parents first. `path` is reused, so copy it to keep it. */
export function walkValues(
  node: Value,
  visit: (node: Value, path: KeyPath, entry?: Entry<Value>) => void,
  path: (string | number)[] = [],
  entry?: Entry<Value>,
): void {
  visit(node, path, entry);
  const descend = (child: Value, step: string | number, holder?: Entry<Value>): void => {
    path.push(step);
    walkValues(child, visit, path, holder);
    path.pop();
  };
  if (node.kind === 'object') for (const holder of node.entries) descend(holder.value, holder.key, holder);
  if (node.kind === 'array') for (const [index, item] of node.items.entries()) descend(item, index);
}

/** The keys that are written above a span. None are known while its source has no AST. */
export function keysAbove({ source, start: offset }: Span): KeyPath {
  const path: (string | number)[] = [];
  for (let node: Node | undefined = detailsOf(source).root; node?.kind === 'object' || node?.kind === 'array'; ) {
    if (node.kind === 'array') {
      const index: number = lastAtOrBefore(node.items, offset, (item) => item.start);
      node = node.items[index];
      if (node) path.push(index);
    } else {
      const entry: Entry | undefined = node.entries[lastAtOrBefore(node.entries, offset, ({ start }) => start)];
      node = entry && offset <= entry.value.end ? entry.value : undefined;
      if (entry && node) path.push(entry.key, ...(entry.qualifiers ?? []).map(({ key }) => key));
    }
  }
  return path;
}

/** The value of a subtree, in which `replace` gives that of each variable, reference and template. */
export function substitute(node: Node, replace: (node: Placeholder, depth: number) => Value, depth = 0): Value {
  if (isPlaceholder(node)) return replace(node, depth);
  if (node.kind !== 'object' && node.kind !== 'array') return node;
  return mapChildren(node, (child) => substitute(child, replace, depth + 1));
}

/** A node that stands for a value which resolving must find. */
export type Placeholder = VariableNode | ReferenceNode | TemplateNode;

export function isPlaceholder(node: Node): node is Placeholder {
  return node.kind === 'variable' || node.kind === 'reference' || node.kind === 'template';
}

export function hasRepeatedKey(entries: readonly Entry<unknown>[]): boolean {
  if (entries.length > FEW_ENTRIES) return new Set(entries.map(({ key }) => key)).size < entries.length;
  return entries.some(({ key }, index) => entries.findIndex((other) => other.key === key) < index);
}
