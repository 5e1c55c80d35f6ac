import type { Document, ObjectValue, Value } from '@polyconf/core';
import { hasRepeatedKey, mapChildren } from '@polyconf/core/internal/dialect';

export function resolve({ root }: Document): ObjectValue {
  return keepLastEntries(root as ObjectValue) as ObjectValue;
}

/** Of the entries that share a key, the last one wins and takes the place of the first. */
function keepLastEntries(node: Value): Value {
  if (node.kind !== 'object') return node;
  if (!hasRepeatedKey(node.entries)) return mapChildren(node, keepLastEntries);
  const entries = [...new Map(node.entries.map((entry) => [entry.key, entry])).values()];
  return mapChildren({ ...node, entries }, keepLastEntries);
}
