import type { Document, ObjectValue, ResolveContext, Value, ValueEntry } from '@polyconf/core';
import {
  describeLocation,
  hasRepeatedKey,
  isHiddenInFrame,
  keySpan,
  MAX_WARNINGS,
  mapChildren,
  quoteName,
} from '@polyconf/core/internal';

export function resolve({ root }: Document, context: ResolveContext): ObjectValue {
  let repeats = 0;
  /** If a key is repeated, the last value wins and keeps the position of the first. */
  const keepLastEntries = (node: Value): Value => {
    if (node.kind !== 'object') return node;
    if (!hasRepeatedKey(node.entries)) return mapChildren(node, keepLastEntries);
    const latest = new Map<string, ValueEntry>();
    for (const entry of node.entries) {
      const earlier = latest.get(entry.key);
      if (earlier && repeats++ < MAX_WARNINGS) warnAboutRepeat(entry, earlier, context);
      latest.set(entry.key, entry);
    }
    return mapChildren({ ...node, entries: [...latest.values()] }, keepLastEntries);
  };
  return keepLastEntries(root as ObjectValue) as ObjectValue;
}

function warnAboutRepeat(entry: ValueEntry, earlier: ValueEntry, context: ResolveContext): void {
  const at = keySpan(entry);
  const location = describeLocation(keySpan(earlier), at);
  const areObjects = entry.value.kind === 'object' && earlier.value.kind === 'object';
  const hint = areObjects
    ? `objects do not merge: join this one and the one ${location}`
    : `remove this one or the one ${location}`;
  // Under a secret key, a word that was parsed as a key may be part of the secret.
  const name = isHiddenInFrame(at) ? 'this key' : quoteName(entry.key);
  context.warn(`${name} is written twice, and the earlier value is lost`, at, hint);
}
