import type { Value } from '../ast/value';

export interface ExpansionSize {
  /** The number of values plus the number of characters in keys and strings. */
  readonly size: number;
  /** The nesting depth. A scalar has 0. */
  readonly height: number;
}

/** The amount that copying a scalar counts towards `limits.maxExpansion`. */
export function scalarSize(value: unknown): number {
  // Interpolating a big integer adds up to 1,000 characters to a string.
  if (typeof value === 'bigint') return `${value}`.length;
  return typeof value === 'string' || value instanceof Uint8Array ? 1 + value.length : 1;
}

/** Measures the size that a value has once its shared subtrees are copied. Each of them is visited only once. */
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
