import type { Value } from '@polyconf/core';
import { childOf, isPlainObject, setKey, toPlain } from '@polyconf/core/internal';
import type { LoadedConfig } from '../pipeline';
import { outputOf } from './output';

/** A copy of a load's value with each secret replaced. */
export function redacted(loaded: LoadedConfig): unknown {
  const { tree, detector } = outputOf(loaded);
  return copy(loaded.value, tree, detector.mask(tree));
}

/** The tree has a date or a set in another form, so one that holds no secret is taken from the value itself. */
function copy(value: unknown, node: Value, masked: Value): unknown {
  const member = (each: unknown, step: string | number): unknown => {
    const [own, safe] = [childOf(node, step), childOf(masked, step)];
    return own && safe && copy(each, own, safe);
  };
  if (Array.isArray(value) && masked.kind === 'array')
    return masked.items.map((_, index) => member(value[index], index));
  if (isPlainObject(value) && masked.kind === 'object') {
    const object: Record<string, unknown> = {};
    for (const { key } of masked.entries) setKey(object, key, member(value[key], key));
    return object;
  }
  const isPlain = Array.isArray(value) || isPlainObject(value) || typeof value !== 'object';
  return masked === node && !isPlain ? value : toPlain(masked);
}
