// Converts value trees to plain JavaScript values, and reads and sets their keys safely.
import type { KeyPath } from './ast';
import type { ArrayValue, ObjectValue, PlainObject, PlainValue, Value, ValueEntry } from './value';
import { toIndex } from './walk';

/** Above this size the engine stores an object as a hash table anyway, so `toLargeObject` makes it no slower to read. */
const MANY_ENTRIES = 128;

/**
 * Sets an own property. Always use it for keys from a document, because assigning `__proto__` changes the prototype.
 */
export function setKey<Item>(target: Record<string, Item>, key: string, value: Item): void {
  if (key === '__proto__') {
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  } else {
    target[key] = value;
  }
}

/** Converts a value tree to plain JavaScript values. A node that appears twice gives two separate objects. */
export function toPlain(node: Value): PlainValue {
  switch (node.kind) {
    case 'object':
      return toPlainObject(node);
    case 'array':
      return toPlainArray(node);
    case 'bytes':
      return new Uint8Array(node.value);
    default:
      return node.value;
  }
}

function toPlainArray({ items }: ArrayValue): PlainValue[] {
  const array = new Array<PlainValue>(items.length);
  for (let index = 0; index < items.length; index++) array[index] = toPlain(items[index] as Value);
  return array;
}

export function toPlainObject(node: ObjectValue): PlainObject {
  const { entries } = node;
  if (entries.length > MANY_ENTRIES) return toLargeObject(entries);
  const object: PlainObject = {};
  for (let index = 0; index < entries.length; index++) {
    const { key, value } = entries[index] as ValueEntry;
    setKey(object, key, toPlain(value));
  }
  return object;
}

/** Each new key makes the engine search the prototype for a setter, so a large object gets its prototype last. */
function toLargeObject(entries: readonly ValueEntry[]): PlainObject {
  const object: PlainObject = Object.create(null);
  for (const { key, value } of entries) object[key] = toPlain(value);
  return Object.setPrototypeOf(object, Object.prototype);
}

/** Whether a value is a plain object. That includes one from another realm, such as a test sandbox. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return true;
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype as object, 'isPrototypeOf');
}

/** Returns an own property or an array item. It never returns an array's `length` or an inherited property. */
export function propertyOf(parent: unknown, segment: string | number): unknown {
  if (Array.isArray(parent)) return parent[toIndex(segment) ?? parent.length];
  if (typeof parent !== 'object' || parent === null || parent instanceof Uint8Array) return undefined;
  return Object.hasOwn(parent, segment) ? (parent as Record<string, unknown>)[segment] : undefined;
}

export function plainAt(root: unknown, path: KeyPath): unknown {
  return path.reduce(propertyOf, root);
}
