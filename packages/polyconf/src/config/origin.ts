import type { Value } from '@polyconf/core';
import { detailsOf } from '@polyconf/core/internal';

/**
 * Where a value came from: a file, a variable (with its line, if a `.env` file set it), a provider, a flag, code, or a
 * schema default. A file that is read through `defineDialect` gives no `line` and no `column`.
 */
export type Origin =
  | { readonly kind: 'file'; readonly file: string; readonly line: number; readonly column: number }
  | { readonly kind: 'env'; readonly name: string; readonly file?: string; readonly line?: number }
  | { readonly kind: 'provider'; readonly name: string; readonly line?: number; readonly column?: number }
  | { readonly kind: 'flag'; readonly name: string }
  | { readonly kind: 'values' }
  | { readonly kind: 'default' };

export function originOf(node: Value): Origin {
  const { source, start } = node;
  const details = detailsOf(source);
  const position = source.kind === 'text' && !details.lacksPositions ? source.position(start) : undefined;
  if (details.provider) return { kind: 'provider', name: details.provider.name, ...position };
  const variable = 'env' in node && node.env?.role === 'whole' ? node.env : details.variable;
  if (variable) {
    const { name, supplier } = variable;
    if (!supplier) return { kind: 'env', name };
    if (supplier.kind === 'flag') return { kind: 'flag', name };
    if (supplier.kind === 'dotenv') return { kind: 'env', name, file: supplier.file, line: supplier.line };
    return 'file' in supplier ? { kind: 'file', file: supplier.file, line: 1, column: 1 } : { kind: 'values' };
  }
  if (source.kind === 'values') return { kind: details.isDefault ? 'default' : 'values' };
  return { kind: 'file', file: source.file ?? details.name ?? '', ...position } as Origin;
}
