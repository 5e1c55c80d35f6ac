// Guards against `z.coerce`, which takes `""` for 0 and `"false"` for true, and rounds large integers.

import type { KeyPath, ScalarNode } from '../../ast/ast';
import { plainAt } from '../../ast/plain';
import { formatPath, withOrigin } from '../../errors/messages';
import type { SchemaNode, SchemaVariant } from '../introspect/schema-node';
import type { SchemaIssue } from '../standard';
import { hasTypeOf, takesText } from './candidates';
import type { Correction } from './corrections';
import { INTEGER, isDateNode, readAs } from './read-text';

/** Text that is on its way to a `z.coerce` that would misread it. */
export interface LossyCoercion {
  readonly path: KeyPath;
  /** The type that it is coerced to. */
  readonly type: string;
  /** A function in the schema gets the text first, and may well read it correctly. */
  readonly isPreprocessed: boolean;
}

/** What `z.coerce` does for each type. */
const CONVERSIONS: Readonly<Record<string, (value: never) => unknown>> = {
  number: Number,
  bigint: BigInt,
  boolean: Boolean,
  string: String,
  date: (value) => new Date(value),
};

export function lossyCoercionOf(
  text: string,
  schemaNode: SchemaNode,
  isPreprocessed = false,
): Omit<LossyCoercion, 'path'> | undefined {
  const taker = schemaNode.variants.find((variant) => takesText({ variants: [variant] }, text));
  if (taker) return taker.next && lossyCoercionOf(text, taker.next, isPreprocessed || !!taker.isPreprocessed);
  // With a `.catch()`, the schema's author has said what becomes of bad text.
  if (schemaNode.catches) return undefined;
  const misreader = schemaNode.variants.find(
    (variant) => variant.coerces && wouldMisread(variant, text, isPreprocessed),
  );
  return misreader && { type: misreader.type, isPreprocessed };
}

/** An issue for each text that was misread. Behind a function, only the output can tell. */
export function misreadIssues(
  suspects: readonly LossyCoercion[],
  output: { value: unknown } | undefined,
): SchemaIssue[] {
  return suspects
    .filter(({ path, isPreprocessed }) => !isPreprocessed || (output && plainAt(output.value, path) === true))
    .map(({ path, type }) => ({ code: 'invalid_type', expected: type, message: 'Invalid input', path }));
}

/**
 * A union uses its first branch that passes, and almost anything passes `z.coerce`: `z.coerce.number()` makes 0 of a
 * `false` that a later branch accepts as it is. This gives the correction that puts such a value back.
 */
export function unionCorrection(node: ScalarNode, { variants }: SchemaNode, path: KeyPath): Correction | undefined {
  if (!variants.some(({ coerces }) => coerces)) return undefined;
  const value = isDateNode(node) ? node.date : node.value;
  const index = variants.findIndex((variant) => hasTypeOf(node, variant) && variant.test?.(value) !== false);
  // `.nullable()` answers before the schema that it wraps.
  if (index < 0 || variants[index]?.isNullable) return undefined;
  const first = variants.slice(0, index).find(({ coerces, test }) => coerces && test?.(value));
  if (!first || (typeof value === 'string' && !wouldMisread(first, value, false))) return undefined;

  const reason = withOrigin(
    `z.coerce converts ${formatPath(path)}, although a later branch of the union accepts it`,
    node,
  );
  const otherwise = {
    code: 'suspicious',
    reason,
    hint: 'put z.coerce last in the union',
    at: node,
    path: [...path],
  } as const;
  // Nothing can be put back for a branch that transforms its value.
  const wrong = variants[index]?.next ? Symbol('no output') : CONVERSIONS[first.type]?.(value as never);
  return { path: otherwise.path, value, wrong: { value: wrong, otherwise } };
}

function wouldMisread({ type }: SchemaVariant, written: string, isPreprocessed: boolean): boolean {
  const text = written.trim();
  if (type === 'boolean') return isPreprocessed ? readAs(type, text) === false : readAs(type, written) !== true;
  if (isPreprocessed) return false;
  if (type === 'number') return !text || (INTEGER.test(text) && !Number.isSafeInteger(Number(text)));
  return type === 'bigint' && !text;
}
