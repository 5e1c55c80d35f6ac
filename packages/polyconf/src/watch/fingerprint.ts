// Compares a value with what it was earlier, without keeping a copy of its containers.
import { isPlainObject } from '@polyconf/core/internal';

/** A value's primitives in order, with markers where each container starts and ends. */
export type Fingerprint = readonly unknown[];

const END = Symbol('end');
const KINDS = {
  array: Symbol(),
  object: Symbol(),
  map: Symbol(),
  set: Symbol(),
  date: Symbol(),
  pattern: Symbol(),
  bytes: Symbol(),
  cycle: Symbol(),
};

/** A missing fingerprint equals nothing, not even another missing one. */
export function areEqual(left: Fingerprint | undefined, right: Fingerprint | undefined): boolean {
  return !!left && left.length === right?.length && left.every((each, index) => Object.is(each, right[index]));
}

/** Gives `undefined` for a value that holds a function or a class instance, whose state cannot be compared. */
export function fingerprintOf(root: unknown): Fingerprint | undefined {
  const fingerprint: unknown[] = [];
  const parents: object[] = [];
  const add = (value: unknown): boolean => {
    if (typeof value !== 'object' || value === null) {
      fingerprint.push(value);
      return typeof value !== 'function';
    }
    const [kind, children] = parents.includes(value) ? [KINDS.cycle, [parents.indexOf(value)]] : childrenOf(value);
    fingerprint.push(kind);
    parents.push(value);
    const isData = children?.every(add) ?? false;
    parents.pop();
    fingerprint.push(END);
    return isData;
  };
  return add(root) ? fingerprint : undefined;
}

function childrenOf(value: object): [kind?: symbol, children?: readonly unknown[]] {
  if (Array.isArray(value)) return [KINDS.array, value];
  if (isPlainObject(value)) return [KINDS.object, Object.entries(value).flat()];
  if (value instanceof Map) return [KINDS.map, [...value].flat()];
  if (value instanceof Set) return [KINDS.set, [...value]];
  if (value instanceof Date) return [KINDS.date, [value.getTime()]];
  if (value instanceof RegExp) return [KINDS.pattern, [`${value}`]];
  return value instanceof Uint8Array ? [KINDS.bytes, [Buffer.from(value).toString('latin1')]] : [];
}
