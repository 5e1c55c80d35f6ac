import type { ArrayNode, Entry, ObjectNode, ScalarNode } from './ast';

/**
 * A node of the value tree, which is the result of resolving an AST. It has no variables, references or templates, and
 * no duplicate keys. Nodes are immutable, so one node may appear at several paths.
 */
export type Value = ScalarNode | ObjectValue | ArrayValue;
/** An object of the value tree. */
export interface ObjectValue extends ObjectNode<Value> {}
/** An array of the value tree. */
export interface ArrayValue extends ArrayNode<Value> {}
/** A key of an `ObjectValue`, with its value. */
export type ValueEntry = Entry<Value>;

/** An ordinary JavaScript value, as `parse` returns it. */
export type PlainValue = string | number | bigint | boolean | null | Uint8Array | PlainValue[] | PlainObject;
/** An ordinary JavaScript object, as `parse` returns it. `__proto__` is an own key like any other. */
export interface PlainObject {
  [key: string]: PlainValue;
}

const KIND_NAMES: Record<Value['kind'], string> = {
  string: 'a string',
  integer: 'an integer',
  float: 'a float',
  boolean: 'a boolean',
  null: 'null',
  bytes: 'bytes',
  object: 'an object',
  array: 'an array',
};

/** Names a value's kind for a message, which never shows the value itself. */
export function describeKind(value: Pick<Value, 'kind'>): string {
  return KIND_NAMES[value.kind];
}

/**
 * Turns an integer into a float, because JavaScript cannot tell `2.0` from `2`. Bigints and other kinds are unchanged.
 */
export function asFloat(value: Value): Value {
  return value.kind === 'integer' && typeof value.value === 'number'
    ? { ...value, kind: 'float', value: value.value }
    : value;
}
