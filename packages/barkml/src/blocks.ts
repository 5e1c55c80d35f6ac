// Merges blocks into objects with unique keys. For example, `db "eu" {}` and `db "us" {}` share one object `db`.
import type { Entry, Node, ObjectNode, ResolveContext } from '@polyconf/core';
import { duplicateKey, hasRepeatedKey, keySpan, withValue } from '@polyconf/core/internal';

/** An entry of the object that is being built. Only blocks have `children`; assignments do not. */
interface MergedEntry {
  entry: Entry;
  readonly children?: Map<string, MergedEntry>;
  hasBody?: boolean;
  /** Whether the key is the name of some block, and not only a block's label. */
  isNamed?: boolean;
}

/** Merges the blocks of an object, and adds to `labels` the offset of each key that is only a block's label. */
export function joinBlocks(object: ObjectNode, context: ResolveContext, labels: Set<number>): ObjectNode {
  if (object.entries.some(({ qualifiers }) => qualifiers) || hasRepeatedKey(object.entries)) {
    const children = new Map<string, MergedEntry>();
    for (const entry of object.entries) add(children, entry, context);
    return finish(object, children, labels);
  }
  let entries: Entry[] | undefined;
  for (let index = 0; index < object.entries.length; index++) {
    const entry = object.entries[index] as Entry;
    const value = labelledValue(entry, hasStatements(entry) ? joinBlocks(entry.value, context, labels) : entry.value);
    if (value === entry.value) continue;
    entries ??= object.entries.slice();
    entries[index] = withValue(entry, value);
  }
  return entries ? { ...object, entries } : object;
}

function hasStatements(entry: Entry): entry is Entry<ObjectNode> {
  return entry.form === 'block' || entry.form === 'section';
}

/** Moves a statement's label to its value, unless the value has its own. */
function labelledValue({ label }: Entry, value: Node): Node {
  return label && !value.label ? { ...value, label } : value;
}

function add(siblings: Map<string, MergedEntry>, entry: Entry, context: ResolveContext): void {
  const duplicate = (earlier: Entry): Error =>
    context.error(duplicateKey(earlier.key, keySpan(entry), keySpan(earlier)));
  const value = labelledValue(entry, entry.value);
  if (!hasStatements(entry)) {
    const earlier = siblings.get(entry.key);
    if (earlier) throw duplicate(earlier.entry);
    siblings.set(entry.key, { entry: value === entry.value ? entry : withValue(entry, value) });
    return;
  }
  const heads = headEntries(entry, value);
  let children = siblings;
  for (const head of heads) {
    const merged: MergedEntry = children.get(head.key) ?? { entry: head, children: new Map() };
    const isLast = head === heads.at(-1);
    if (!merged.children || (isLast && merged.hasBody)) throw duplicate(merged.entry);
    if (isLast) Object.assign(merged, { entry: head, hasBody: true });
    merged.isNamed ||= head === heads[0];
    children.set(head.key, merged);
    children = merged.children;
  }
  for (const child of entry.value.entries) add(children, child, context);
}

/** Returns one entry for a block's name and one for each of its labels. The last entry holds the body. */
function headEntries(block: Entry, body: Node): Entry[] {
  const { source, end } = body;
  const heads = [withValue(block, body)];
  for (const { key, value } of block.qualifiers ?? []) {
    const { start } = value;
    heads.push(withValue<Node>(heads.pop() as Entry, { kind: 'object', entries: [], source, start, end }));
    heads.push({ key, start, keyStart: start, keyEnd: value.end, value: body });
  }
  return heads;
}

function finish(object: Node, children: Map<string, MergedEntry>, labels: Set<number>): ObjectNode {
  const entries: Entry[] = [];
  for (const { entry, children: inner, isNamed } of children.values()) {
    if (inner && !isNamed) labels.add(entry.keyStart);
    entries.push(inner ? withValue(entry, finish(entry.value, inner, labels)) : entry);
  }
  return { ...(object as ObjectNode), entries };
}
