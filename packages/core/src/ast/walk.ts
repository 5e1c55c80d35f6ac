// Helpers that search, visit and copy ASTs and value trees.
import type { ArrayNode, Entry, KeyPath, Node, ObjectNode, ReferenceNode, TemplateNode, VariableNode } from './ast';
import { TreeEntry, TreeScalar } from './nodes';
import { detailsOf, lastAtOrBefore } from './source';
import type { Span } from './span';
import type { ArrayValue, ObjectValue, Value } from './value';

/** Above this many entries, a map finds a key faster than a search. */
export const FEW_ENTRIES = 16;

/** Finds the last entry with a key. Large objects get a cached index, so the object must not change afterwards. */
export function findEntry<Child>(node: ObjectNode<Child>, key: string): Entry<Child> | undefined {
  const { entries } = node;
  if (entries.length > FEW_ENTRIES) return indexOf(node).get(key);
  for (let index = entries.length - 1; index >= 0; index--) if (entries[index]?.key === key) return entries[index];
  return undefined;
}

function indexOf<Child>({ entries, source }: ObjectNode<Child>): Map<string, Entry<Child>> {
  const details = detailsOf(source);
  details.indexes ??= new WeakMap();
  let index = details.indexes.get(entries);
  if (!index) {
    index = new Map();
    for (const entry of entries) index.set(entry.key, entry);
    details.indexes.set(entries, index);
  }
  return index as Map<string, Entry<Child>>;
}

/** Returns the array index that a path segment names, if it is digits without a leading zero. */
export function toIndex(segment: string | number): number | undefined {
  return /^(?:0|[1-9]\d*)$/.test(`${segment}`) ? Number(segment) : undefined;
}

export function childOf(parent: Value | undefined, segment: string | number): Value | undefined {
  return writtenChildOf(parent, segment) as Value | undefined;
}

/** Like `childOf`, for an AST that is not resolved yet. */
export function writtenChildOf(parent: Node | undefined, segment: string | number): Node | undefined {
  if (parent?.kind === 'object') return findEntry(parent, `${segment}`)?.value;
  return parent?.kind === 'array' ? parent.items[toIndex(segment) ?? -1] : undefined;
}

export function keySpan(entry: Entry<Span>): Span {
  return { source: entry.value.source, start: entry.keyStart, end: entry.keyEnd };
}

/** Returns a copy of an entry with another value. */
export function withValue<Child>(entry: Entry<unknown>, value: Child): Entry<Child> {
  return new TreeEntry(entry.key, entry.start, entry.keyStart, entry.keyEnd, value);
}

/** Returns a shallow copy of a value that is located at another span. */
export function withSpan(value: Value, { source, start, end }: Span): Value {
  // Most values are plain scalars, for which the constructor is faster than a spread. Interpolation adds `env`.
  if (value instanceof TreeScalar && !('env' in value))
    return new TreeScalar(value.kind, value.value, source, start, end) as Value;
  return { ...value, source, start, end };
}

/** Maps a container's children in order. Returns the container itself if no child changes. */
export function mapChildren<Child extends Node>(
  node: ObjectNode<Child> | ArrayNode<Child>,
  map: (child: Child, segment: string | number) => Value,
): ObjectValue | ArrayValue {
  return node.kind === 'array' ? mapItems(node, map) : mapEntries(node, map);
}

function mapItems<Child extends Node>(node: ArrayNode<Child>, map: (item: Child, index: number) => Value): ArrayValue {
  let items: Node[] | undefined;
  for (let index = 0; index < node.items.length; index++) {
    const item = node.items[index] as Child;
    const value = map(item, index);
    if (value === item) continue;
    items ??= node.items.slice();
    items[index] = value;
  }
  return (items ? { ...node, items } : node) as ArrayValue;
}

function mapEntries<Child extends Node>(
  node: ObjectNode<Child>,
  map: (value: Child, key: string) => Value,
): ObjectValue {
  let entries: Entry[] | undefined;
  for (let index = 0; index < node.entries.length; index++) {
    const entry = node.entries[index] as Entry<Child>;
    const value = map(entry.value, entry.key);
    if (value === entry.value) continue;
    entries ??= node.entries.slice();
    entries[index] = withValue(entry, value);
  }
  return (entries ? { ...node, entries } : node) as ObjectValue;
}

/** Visits a value and its descendants, parents first. `path` is reused, so copy it to keep it. */
export function walkValues(
  node: Value,
  visit: (node: Value, path: KeyPath, entry?: Entry<Value>) => void,
  path: (string | number)[] = [],
  entry?: Entry<Value>,
): void {
  visit(node, path, entry);
  const descend = (child: Value, segment: string | number, childEntry?: Entry<Value>): void => {
    path.push(segment);
    walkValues(child, visit, path, childEntry);
    path.pop();
  };
  if (node.kind === 'object')
    for (const childEntry of node.entries) descend(childEntry.value, childEntry.key, childEntry);
  if (node.kind === 'array') for (const [index, item] of node.items.entries()) descend(item, index);
}

/** Whether a value or any of its descendants passes a test. */
export function someValue(node: Value, test: (node: Value) => boolean): boolean {
  if (test(node)) return true;
  if (node.kind === 'object') return node.entries.some(({ value }) => someValue(value, test));
  return node.kind === 'array' && node.items.some((item) => someValue(item, test));
}

/** Returns the path of the node that contains a span. It is empty if the source is not parsed yet, or has no positions. */
export function keysAbove({ source, start: offset }: Span): KeyPath {
  const path: (string | number)[] = [];
  const { root, lacksPositions } = detailsOf(source);
  if (lacksPositions) return path;
  for (let node: Node | undefined = root; node?.kind === 'object' || node?.kind === 'array'; ) {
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

/** Turns a subtree into a value tree, calling `replace` for each variable, reference and template in it. */
export function substitute(node: Node, replace: (node: Placeholder, depth: number) => Value, depth = 0): Value {
  if (isPlaceholder(node)) return replace(node, depth);
  if (node.kind !== 'object' && node.kind !== 'array') return node;
  return mapChildren(node, (child) => substitute(child, replace, depth + 1));
}

/** A node that resolving replaces with a value. */
export type Placeholder = VariableNode | ReferenceNode | TemplateNode;

export function isPlaceholder(node: Node): node is Placeholder {
  const { kind } = node;
  return kind === 'variable' || kind === 'reference' || kind === 'template';
}

export function hasRepeatedKey(entries: readonly Entry<unknown>[]): boolean {
  if (entries.length > FEW_ENTRIES) return new Set(entries.map(({ key }) => key)).size < entries.length;
  for (let later = 1; later < entries.length; later++) {
    for (let index = 0; index < later; index++) if (entries[index]?.key === entries[later]?.key) return true;
  }
  return false;
}

/** Whether a value is the empty string that takes the place of an unset variable. */
export function isUnset(node: Value): boolean {
  return 'value' in node && node.env?.role === 'unset';
}
