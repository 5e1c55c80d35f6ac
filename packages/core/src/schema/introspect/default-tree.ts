// A schema's default, as if it had been written.

import { isPlainObject, propertyOf } from '../../ast/plain';
import { TextSource } from '../../ast/source';
import type { Source } from '../../ast/span';
import type { Value } from '../../ast/value';
import { resolveLimits } from '../../options/limits';
import { hasField, knownKeys, type SchemaNode } from './schema-node';

/** The default of a key as a value tree, if it has one that could have been written. */
export function defaultTree(
  description: SchemaNode,
  maxDepth: number = resolveLimits(undefined).maxDepth,
): Value | undefined {
  const { default: standIn } = description;
  if (!standIn) return undefined;
  try {
    const value = standIn.isTransformed ? inputFor(standIn.make(), description) : standIn.make();
    const source = new TextSource('', { kind: 'values', isDefault: true, layer: -1 });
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

/** A transform cannot be run backwards, but most only add to a section, and then its own keys are the input. */
function inputFor(output: unknown, description: SchemaNode): unknown {
  const members = output instanceof Set ? [...output] : output instanceof Map ? Object.fromEntries(output) : output;
  const isDerived = (key: string): boolean => knownKeys(description).length > 0 && !hasField(description, key);
  const own = isPlainObject(members) && Object.fromEntries(Object.entries(members).filter(([key]) => !isDerived(key)));
  return [own, members, {}].find((input) => typeof input === 'object' && isMadeOf(output, input, description));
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
  const below = (member: unknown): Value => treeOf(member, source, depthLeft - 1);
  if (Array.isArray(value)) return { kind: 'array', items: value.map(below), ...span };
  if (isPlainObject(value)) {
    const members = Object.entries(value).filter(([, member]) => member !== undefined);
    const entries = members.map(([key, member]) => ({ key, start: 0, keyStart: 0, keyEnd: 0, value: below(member) }));
    return { kind: 'object', entries, ...span };
  }
  if (typeof value === 'string') return { kind: 'string', value, ...span };
  if (typeof value === 'boolean') return { kind: 'boolean', value, ...span };
  if (typeof value === 'bigint' || Number.isSafeInteger(value))
    return { kind: 'integer', value: value as number, ...span };
  // A date or a function has no kind. As a null it is left alone by all, and reaches the schema as it is.
  return typeof value === 'number'
    ? { kind: 'float', value, ...span }
    : { kind: 'null', value: value as null, ...span };
}
