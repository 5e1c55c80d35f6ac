import type * as Util from 'node:util';
import { builtin, isPlainObject, toPlain } from '@polyconf/core/internal/loader';
import type { Assembled } from '../assemble';

/** What a schema gave, and the tree that it was given. */
export type Snapshot = Pick<Assembled, 'value' | 'root'>;

/**
 * Whether two loads gave different values. No comparison can see into a function or private fields, so where a
 * schema made either, its input decides.
 */
export function differs(next: Snapshot, previous: Snapshot): boolean {
  const { isDeepStrictEqual } = builtin<typeof Util>('node:util');
  if (isData(next.value, new Set())) return !isDeepStrictEqual(next.value, previous.value);
  return !isDeepStrictEqual(toPlain(next.root), toPlain(previous.root));
}

function isData(value: unknown, seen: Set<unknown>): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function';
  if (seen.has(value) || value instanceof Date || value instanceof RegExp || value instanceof Uint8Array) return true;
  seen.add(value);
  if (value instanceof Map || value instanceof Set) return isData([...value], seen);
  return (Array.isArray(value) || isPlainObject(value)) && Object.values(value).every((each) => isData(each, seen));
}
