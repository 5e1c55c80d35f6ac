// The text of variables that `z.coerce` would misread: it takes `""` for 0 and `"false"` for true, and it rounds.
import type { KeyPath } from '../../ast/ast';
import { plainAt } from '../../ast/plain';
import type { SchemaNode, SchemaVariant } from '../introspect/schema-node';
import type { SchemaIssue } from '../standard';
import { INTEGER, readAs, type StringNode, takesText } from './candidates';

/** Text that conversion has left, on its way to a coercion that may misread it. */
export interface LossyCoercion {
  readonly path: KeyPath;
  /** The type that it is coerced to. */
  readonly type: string;
  /** A function of the schema's gets it first, and may well read it rightly. */
  readonly isPreprocessed: boolean;
}

export function lossyCoercionOf(
  { value: text }: StringNode,
  description: SchemaNode,
  path: KeyPath,
): LossyCoercion | undefined {
  const coercion = coercionOf(description, text, false);
  return coercion && { ...coercion, path: [...path] };
}

function coercionOf(
  description: SchemaNode,
  text: string,
  isPreprocessed: boolean,
): Omit<LossyCoercion, 'path'> | undefined {
  if (!takesText(description, text)) {
    const misreader = description.variants.find(
      (variant) => variant.coerces && wouldMisread(variant, text, isPreprocessed),
    );
    return misreader && { type: misreader.type, isPreprocessed };
  }
  const taker = description.variants.find((variant) => takesText({ variants: [variant] }, text));
  return taker?.next && coercionOf(taker.next, text, isPreprocessed || !!taker.isPreprocessed);
}

function wouldMisread({ type }: SchemaVariant, written: string, isPreprocessed: boolean): boolean {
  const text = written.trim();
  if (type === 'boolean') return isPreprocessed ? readAs(type, text) === false : readAs(type, written) !== true;
  if (isPreprocessed) return false;
  if (type === 'number') return !text || (INTEGER.test(text) && !Number.isSafeInteger(Number(text)));
  return type === 'bigint' && !text;
}

/** The issues of the suspects that were misread. Behind a function, only the output can tell. */
export function misreadIssues(
  suspects: readonly LossyCoercion[],
  output: { value: unknown } | undefined,
): SchemaIssue[] {
  return suspects
    .filter(({ path, isPreprocessed }) => !isPreprocessed || (output && plainAt(output.value, path) === true))
    .map(({ path, type }) => ({ code: 'invalid_type', expected: type, message: 'Invalid input', path }));
}
