// Changes to a schema's output, for the few values that no input can make the schema return.

import type { KeyPath } from '../../ast/ast';
import { isPlainObject, plainAt, setKey } from '../../ast/plain';
import type { WarningInput } from '../../errors/warnings';
import { isDeepEqual } from '../introspect/default-tree';

export interface Correction {
  readonly path: KeyPath;
  readonly value: unknown;
  /** What the schema is expected to make instead. If the output has something else, a transform has made that. */
  readonly wrong?: { readonly value: unknown; readonly otherwise: WarningInput };
}

/** Gives the output with the corrections made. A correction that cannot be made adds its warning to `warnings`. */
export function applyCorrections(
  output: unknown,
  corrections: readonly Correction[],
  warnings: WarningInput[],
): unknown {
  const applicable = corrections.filter(({ path, value, wrong }) => {
    const current = plainAt(output, path);
    if (!wrong || isDeepEqual(current, wrong.value)) return true;
    if (!isDeepEqual(current, value)) warnings.push(wrong.otherwise);
    return false;
  });
  return withValues(output, applicable);
}

/** Sets values by path. It copies the containers on the way, since they may be frozen or belong to a default. */
export function withValues(root: unknown, changes: readonly Correction[], depth = 0): unknown {
  const whole = changes.findLast(({ path }) => path.length === depth);
  if (whole) return whole.value;
  if (changes.length === 0 || !(isPlainObject(root) || Array.isArray(root))) return root;
  const byKey = new Map<string, Correction[]>();
  for (const change of changes) {
    const key = `${change.path[depth]}`;
    if (!byKey.get(key)?.push(change)) byKey.set(key, [change]);
  }
  const copy = (Array.isArray(root) ? [...root] : { ...root }) as Record<string, unknown>;
  for (const [key, below] of byKey) setKey(copy, key, withValues(plainAt(root, [key]), below, depth + 1));
  return Object.isFrozen(root) ? Object.freeze(copy) : copy;
}
