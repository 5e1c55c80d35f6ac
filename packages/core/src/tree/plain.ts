import type { ObjectValue, PlainObject, PlainValue, Value } from './value';

/** The one way to write a key that a document chose: it makes an own property and touches no prototype. */
export function setKey<Item>(target: Record<string, Item>, key: string, value: Item): void {
  if (key === '__proto__') {
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  } else {
    target[key] = value;
  }
}

/** Builds a fresh plain value: no two places in it share an object. */
export function toPlain(node: Value): PlainValue {
  switch (node.kind) {
    case 'object':
      return toPlainObject(node);
    case 'array':
      return node.items.map(toPlain);
    case 'bytes':
      return new Uint8Array(node.value);
    default:
      return node.value;
  }
}

export function toPlainObject(node: ObjectValue): PlainObject {
  const object: PlainObject = {};
  for (const entry of node.entries) setKey(object, entry.key, toPlain(entry.value));
  return object;
}
