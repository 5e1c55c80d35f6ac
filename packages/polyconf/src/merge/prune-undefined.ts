import type { Value } from '@polyconf/core';
import { withValue } from '@polyconf/core/internal';

/** Drops the objects that held only `undefined`: `{ tls: { cert: undefined } }` must not replace or create `tls`. */
export function pruneUndefined(node: Value, plain: unknown): Value | undefined {
  if (node.kind !== 'object') return node;
  const given = plain as Record<string, unknown>;
  const entries = node.entries.flatMap((entry) => {
    const kept = pruneUndefined(entry.value, given[entry.key]);
    return kept ? withValue(entry, kept) : [];
  });
  return entries.length === 0 && Object.keys(given).length > 0 ? undefined : { ...node, entries };
}
