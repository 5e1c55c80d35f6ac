import type { Value } from '@polyconf/core';
import { detailsOf } from '@polyconf/core/internal/loader';

/** Where a value came from: a file, an environment variable, `{ values }`, or a default of the schema. */
export type Origin =
  | { readonly kind: 'file'; readonly file: string; readonly line: number; readonly column: number }
  | { readonly kind: 'env'; readonly name: string }
  | { readonly kind: 'values' }
  | { readonly kind: 'default' };

export function originOf(node: Value): Origin {
  const { source, start } = node;
  const name = 'env' in node && node.env?.role === 'whole' ? node.env.name : detailsOf(source).variable;
  if (name !== undefined) return { kind: 'env', name };
  if (source.kind === 'values') return { kind: 'values' };
  return { kind: 'file', file: source.file ?? '', ...source.position(start) };
}
