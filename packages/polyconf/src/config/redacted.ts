import type { Value } from '@polyconf/core';
import { childOf, isPlainObject, setKey, toPlain } from '@polyconf/core/internal';
import type { LoadedConfig } from '../pipeline';
import { outputOf } from './output';

/** Copies the loaded value, with each secret replaced by `[hidden]`. */
export function redacted(loaded: LoadedConfig): unknown {
  const { tree, detector } = outputOf(loaded);
  return copy(loaded.value, tree, detector.mask(tree));
}

/**
 * The tree holds a `Date` as a string and a `Set` as an array. Such an instance is kept as it is unless it holds a
 * secret.
 */
function copy(value: unknown, node: Value, masked: Value): unknown {
  const copyChild = (each: unknown, segment: string | number): unknown => {
    const [own, safe] = [childOf(node, segment), childOf(masked, segment)];
    return own && safe && copy(each, own, safe);
  };
  if (Array.isArray(value) && masked.kind === 'array')
    return masked.items.map((_, index) => copyChild(value[index], index));
  if (isPlainObject(value) && masked.kind === 'object') {
    const object: Record<string, unknown> = {};
    for (const { key } of masked.entries) setKey(object, key, copyChild(value[key], key));
    return object;
  }
  const isPlain = Array.isArray(value) || isPlainObject(value) || typeof value !== 'object';
  return masked === node && !isPlain ? value : toPlain(masked);
}
