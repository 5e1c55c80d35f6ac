import type { ArrayNode, Entry, ObjectNode, ScalarNode } from './ast';

/**
 * What a document means: the AST's own nodes, less variables, references and templates, and with each key
 * once. Nodes are never changed, so one may stand in several places.
 */
export type Value = ScalarNode | ObjectValue | ArrayValue;
/** An object of the value tree. */
export interface ObjectValue extends ObjectNode<Value> {}
/** An array of the value tree. */
export interface ArrayValue extends ArrayNode<Value> {}
/** A key of an `ObjectValue`, with its value. */
export type ValueEntry = Entry<Value>;

/** A value as a program gets it. */
export type PlainValue = string | number | bigint | boolean | null | Uint8Array | PlainValue[] | PlainObject;
/** An object as a program gets it. `__proto__` is an own key like any other. */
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

/** Makes a float of an integer that is a `number`: JavaScript cannot tell `2.0` from `2`. Any other value stays. */
export function asFloat(value: Value): Value {
  return value.kind === 'integer' && typeof value.value === 'number'
    ? { ...value, kind: 'float', value: value.value }
    : value;
}
