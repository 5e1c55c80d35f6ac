import type { Value } from '../ast/value';

export interface ExpansionSize {
  /** Values plus characters. */
  readonly size: number;
  /** Levels of containers. */
  readonly height: number;
}

/** What a scalar costs to copy. */
export function scalarSize(value: unknown): number {
  // A string that takes in a big integer grows by up to 1,000 characters.
  if (typeof value === 'bigint') return `${value}`.length;
  return typeof value === 'string' || value instanceof Uint8Array ? 1 + value.length : 1;
}

/** Measures a value as if its shared parts were copied out, while visiting each of them once. */
export function measure(node: Value, cache: Map<unknown, ExpansionSize>): ExpansionSize {
  if (node.kind !== 'object' && node.kind !== 'array') return { size: scalarSize(node.value), height: 0 };
  const children = node.kind === 'object' ? node.entries : node.items;
  let result = cache.get(children);
  if (!result) {
    let size = 1;
    let height = 0;
    for (const child of children) {
      const inner = measure('key' in child ? child.value : child, cache);
      size += inner.size + ('key' in child ? child.key.length : 0);
      height = Math.max(height, inner.height);
    }
    result = { size, height: height + 1 };
    cache.set(children, result);
  }
  return result;
}
