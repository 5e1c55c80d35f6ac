// Compares documents and values regardless of layout. The formatter and the editor check their results with it.
import type { Document, Entry, KeyPath, Node, ObjectNode, ScalarNode, Value } from '@polyconf/core';
import { findEntry } from '@polyconf/core/internal';
import { entryKeysOf } from './locate';

/** Describes each node of a tree in one line, for comparison. `skip` can leave out a node or a whole subtree. */
export function describeNodes(
  root: Node,
  skip?: (path: KeyPath) => 'node' | 'subtree' | undefined,
  entriesOf = (object: ObjectNode): readonly Entry[] => object.entries,
): string[] {
  const lines: string[] = [];
  const path: (string | number)[] = [];
  const visit = (node: Node, segments: KeyPath, statementLabel = ''): void => {
    for (const segment of segments) path.push(segment);
    const skipped = skip?.(path);
    // Indexes are left out, so that an item's line stays the same when an earlier item is removed.
    const keys = segments.filter((segment) => typeof segment === 'string');
    if (!skipped) lines.push(JSON.stringify([path.length, keys, statementLabel, ...describe(node)]));
    if (skipped !== 'subtree' && node.kind === 'object') {
      for (const entry of entriesOf(node)) visit(entry.value, entryKeysOf(entry), entry.label?.text);
    }
    if (skipped !== 'subtree' && node.kind === 'array') {
      for (const [index, item] of node.items.entries()) visit(item, [index]);
    }
    path.length -= segments.length;
  };
  visit(root, []);
  return lines;
}

export function describeDirectives({ directives, schemas = [], source }: Document): string[] {
  const raw = ({ start, end }: Node): string => source.text.slice(start, end);
  const statements = directives.map((each) =>
    JSON.stringify(each.kind === 'import' ? each.paths.map(raw) : [each.name, raw(each.value)]),
  );
  return [...statements, ...schemas.flatMap(({ key, value }) => [key, ...describeNodes(value)])];
}

function describe(node: Node): unknown[] {
  const annotations = [node.kind, node.label?.text, node.hint?.text];
  if (node.kind === 'object' || node.kind === 'array') return annotations;
  if (!('value' in node)) return [...annotations, node.source.text.slice(node.start, node.end)];
  return [...annotations, node.type, `${node.value}`];
}

export function isSameLines(left: readonly string[], right: readonly string[]): boolean {
  return left.length === right.length && left.every((line, index) => line === right[index]);
}

/** Whether a node that was parsed from the edited text is the intended value. Key order does not matter. */
export function readsAs(node: Node | undefined, value: Value): boolean {
  return agrees(
    node,
    value,
    (read, written) =>
      (read.kind === 'string') === (written.kind === 'string') && `${read.value}` === `${written.value}`,
  );
}

/** Whether a node already has this value, so that writing it would only change its form. */
export function isUnchanged(node: Node, value: Value): boolean {
  return agrees(node, value, (old, next) => {
    if (old.kind === 'bytes' && next.kind === 'bytes') return `${old.value}` === `${next.value}`;
    return Object.is(old.value, next.value) && (next.kind !== 'float' || old.kind === 'float');
  });
}

function agrees(
  node: Node | undefined,
  value: Value,
  isEqual: (left: ScalarNode, right: ScalarNode) => boolean,
): boolean {
  if (value.kind === 'object') {
    const hasSameSize = node?.kind === 'object' && node.entries.length === value.entries.length;
    return (
      hasSameSize &&
      value.entries.every((entry) => {
        const read = findEntry(node, entry.key);
        return !!read && !read.qualifiers?.length && agrees(read.value, entry.value, isEqual);
      })
    );
  }
  if (value.kind === 'array') {
    const hasSameSize = node?.kind === 'array' && node.items.length === value.items.length;
    return hasSameSize && value.items.every((item, index) => agrees(node.items[index], item, isEqual));
  }
  return !!node && 'value' in node && !node.env && isEqual(node, value);
}

/** Whether two value trees are equal. Key order does not matter, because TOML moves tables after pairs. */
export function isSameValue(left: Value | undefined, right: Value): boolean {
  if (right.kind === 'object') {
    if (left?.kind !== 'object' || left.entries.length !== right.entries.length) return false;
    return right.entries.every(({ key, value }) => isSameValue(findEntry(left, key)?.value, value));
  }
  if (right.kind === 'array') {
    if (left?.kind !== 'array' || left.items.length !== right.items.length) return false;
    return right.items.every((item, index) => isSameValue(left.items[index], item));
  }
  // A format without types, such as INI, holds a number as its text.
  if (left?.kind === 'string' && left.untyped) return right.kind !== 'bytes' && left.value === `${right.value}`;
  if (left?.kind !== right.kind) return false;
  return right.kind === 'float' ? Object.is(left.value, right.value) : `${left.value}` === `${right.value}`;
}
