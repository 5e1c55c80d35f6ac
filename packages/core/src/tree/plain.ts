import type { ArrayValue, ObjectValue, PlainObject, PlainValue, Value, ValueEntry } from './value';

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
  const object: PlainObject = {};
  const { entries } = node;
  for (let index = 0; index < entries.length; index++) {
    const { key, value } = entries[index] as ValueEntry;
    setKey(object, key, toPlain(value));
  }
  return object;
}
