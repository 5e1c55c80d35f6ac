import { isPlainObject } from '@polyconf/core/internal';

/** Freezes the plain objects and arrays of a value. What a schema makes may hold itself. */
export function freezeDeeply(root: unknown): void {
  const found = new Set([root]);
  for (const value of found) {
    if (!Array.isArray(value) && !isPlainObject(value)) continue;
    for (const member of Object.values(Object.freeze(value))) if (typeof member === 'object') found.add(member);
  }
}
