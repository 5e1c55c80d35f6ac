import { isPlainObject } from '@polyconf/core/internal';

/** Freezes the plain objects and arrays in a value. The output of a schema may contain cycles. */
export function freezeDeeply(root: unknown): void {
  const found = new Set([root]);
  for (const value of found) {
    if (!Array.isArray(value) && !isPlainObject(value)) continue;
    for (const child of Object.values(Object.freeze(value))) if (typeof child === 'object') found.add(child);
  }
}
