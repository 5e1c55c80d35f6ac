// Guards against `z.coerce`, which takes `""` for 0 and `"false"` for true, and rounds large integers.

import type { KeyPath } from '../../ast/ast';
import { plainAt, toPlain } from '../../ast/plain';
import type { Value } from '../../ast/value';
import { formatPath, withOrigin } from '../../errors/messages';
import type { WarningInput } from '../../errors/warnings';
import type { SchemaNode, SchemaVariant, UnionBranch } from '../introspect/schema-node';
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

export function lossyCoercionOf(
  text: string,
  schemaNode: SchemaNode,
  isPreprocessed = false,
): Omit<LossyCoercion, 'path'> | undefined {
  const textVariant = schemaNode.variants.find((variant) => takesText({ variants: [variant] }, text));
  if (textVariant)
    return textVariant.next && lossyCoercionOf(text, textVariant.next, isPreprocessed || !!textVariant.isPreprocessed);
  // With a `.catch()`, the schema's author has said what becomes of bad text.
  if (schemaNode.catches) return undefined;
  const lossyVariant = schemaNode.variants.find(
    (variant) => variant.coerces && wouldMisread(variant, text, isPreprocessed),
  );
  return lossyVariant && { type: lossyVariant.type, isPreprocessed };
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
 * A union uses its first branch that passes, and almost anything passes `z.coerce` or `.catch()`: `z.coerce.number()`
 * makes 0 of a `false` that a later branch accepts as it is. This gives the correction to that later branch's output.
 */
export function unionCorrection(
  node: Value,
  { variants }: SchemaNode,
  path: KeyPath,
  matches: (variant: SchemaVariant) => boolean,
): Correction | undefined {
  if (!variants.some(({ branch }) => branch)) return undefined;
  const input = isDateNode(node) ? node.date : toPlain(node);
  const index = variants.findIndex((variant) => (!('value' in node) || hasTypeOf(node, variant)) && matches(variant));
  const meant = variants[index];
  if (!meant?.branch) return undefined;
  for (const variant of variants.slice(0, index)) {
    const { branch } = variant;
    if (!branch || branch === meant.branch || !mayTake(variant, input)) continue;
    const wrong = resultOfBranch(branch, input);
    if (wrong.issues) continue;
    const right = resultOfBranch(meant.branch, input);
    if (right.issues) return undefined;
    const otherwise = greedyBranchWarning(variant, node, [...path]);
    // Without both outputs nothing can be corrected, so only the warning is left.
    const expected = 'value' in right && 'value' in wrong ? wrong.value : Symbol('no output');
    return { path: [...path], value: right.value, wrong: { value: expected, otherwise } };
  }
  return undefined;
}

/** Text that `z.coerce` reads correctly, such as `5` for a number, is meant for it. */
function mayTake(variant: SchemaVariant, input: unknown): boolean {
  if (!variant.coerces || variant.test?.(input) === false) return !!variant.branch?.catches;
  return typeof input !== 'string' || wouldMisread(variant, input, false);
}

/** A branch that throws has no output. */
function resultOfBranch(branch: UnionBranch, input: unknown): ReturnType<UnionBranch['run']> {
  try {
    return branch.run(input);
  } catch {
    return {};
  }
}

function greedyBranchWarning({ coerces }: SchemaVariant, node: Value, path: KeyPath): WarningInput {
  const cause = coerces ? 'z.coerce' : '.catch()';
  const reason = `${cause} takes ${formatPath(path)}, although a later branch of the union accepts it`;
  return {
    code: 'suspicious',
    reason: withOrigin(reason, node),
    hint: `put ${cause} last in the union`,
    at: node,
    path,
  };
}

function wouldMisread({ type }: SchemaVariant, written: string, isPreprocessed: boolean): boolean {
  const text = written.trim();
  if (type === 'boolean') return isPreprocessed ? readAs(type, text) === false : readAs(type, written) !== true;
  if (isPreprocessed) return false;
  if (type === 'number') return !text || (INTEGER.test(text) && !Number.isSafeInteger(Number(text)));
  return type === 'bigint' && !text;
}
