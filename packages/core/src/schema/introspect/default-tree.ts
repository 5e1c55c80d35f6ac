// Turns a schema's default into a value tree, as if someone had written it.

import { isPlainObject, propertyOf } from '../../ast/plain';
import { SourceText } from '../../ast/source';
import type { Source } from '../../ast/span';
import type { Value } from '../../ast/value';
import { resolveLimits } from '../../options/limits';
import { hasField, knownKeys, type SchemaNode } from './schema-node';

/** The default of a key as a value tree, if it has one that could have been written. */
export function defaultTree(
  schemaNode: SchemaNode,
  maxDepth: number = resolveLimits(undefined).maxDepth,
): Value | undefined {
  const { default: keyDefault } = schemaNode;
  if (!keyDefault) return undefined;
  try {
    const value = keyDefault.isTransformed ? inputFor(keyDefault.make(), schemaNode) : keyDefault.make();
    const source = new SourceText('', { kind: 'values', isDefault: true, layer: -1 });
    return value === undefined ? undefined : treeOf(value, source, maxDepth);
  } catch {
    // A default may throw to say that the key is needed after all.
    return undefined;
  }
}

/** Whether a schema's transforms make `output` of `input`. */
export function isMadeOf(output: unknown, input: unknown, { run }: SchemaNode): boolean {
  try {
    return output !== undefined && isDeepEqual(output, run?.(input));
  } catch {
    return false;
  }
}

/** Finds the input from which a transform makes a default. Most transforms only add keys, so the known keys are tried. */
function inputFor(output: unknown, schemaNode: SchemaNode): unknown {
  const children = output instanceof Set ? [...output] : output instanceof Map ? Object.fromEntries(output) : output;
  const isDerived = (key: string): boolean => knownKeys(schemaNode).length > 0 && !hasField(schemaNode, key);
  const own =
    isPlainObject(children) && Object.fromEntries(Object.entries(children).filter(([key]) => !isDerived(key)));
  return [own, children, {}].find((input) => typeof input === 'object' && isMadeOf(output, input, schemaNode));
}

export function isDeepEqual(one: unknown, other: unknown): boolean {
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return Object.is(one, other);
  if (one.constructor !== other.constructor) return false;
  if (one instanceof Set || one instanceof Map) return isDeepEqual([...one], [...(other as typeof one)]);
  if (one instanceof Date) return +one === +other;
  const keys = new Set([...Object.keys(one), ...Object.keys(other)]);
  const isTextAlike = isPlainObject(one) || Array.isArray(one) || `${one}` === `${other}`;
  return isTextAlike && [...keys].every((key) => isDeepEqual(propertyOf(one, key), propertyOf(other, key)));
}

function treeOf(value: unknown, source: Source, depthLeft: number): Value {
  const span = { source, start: 0, end: 0 };
  if (depthLeft < 0) throw new RangeError('the default is nested too deeply');
  const below = (child: unknown): Value => treeOf(child, source, depthLeft - 1);
  if (Array.isArray(value)) return { kind: 'array', items: value.map(below), ...span };
  if (isPlainObject(value)) {
    const children = Object.entries(value).filter(([, child]) => child !== undefined);
    const entries = children.map(([key, child]) => ({ key, start: 0, keyStart: 0, keyEnd: 0, value: below(child) }));
    return { kind: 'object', entries, ...span };
  }
  if (typeof value === 'string') return { kind: 'string', value, ...span };
  if (typeof value === 'boolean') return { kind: 'boolean', value, ...span };
  if (typeof value === 'bigint' || Number.isSafeInteger(value))
    return { kind: 'integer', value: value as number, ...span };
  // The tree has no kind for a date or a function. Stored as a null, it reaches the schema unchanged.
  return typeof value === 'number'
    ? { kind: 'float', value, ...span }
    : { kind: 'null', value: value as null, ...span };
}
