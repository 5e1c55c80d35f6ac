// Finds the values that differ between two configs. Language, literal style and key order do not count.
import type { KeyPath, ScalarNode, Value } from '@polyconf/core';
import type { SecretDetector, SecretScope } from '@polyconf/core/internal';
import { childOf, isPlainObject, isUnset, propertyOf } from '@polyconf/core/internal';
import type { LoadedConfig } from 'polyconf/internal';
import { type DisplayValue, outputOf, toDisplayValue } from 'polyconf/internal';

export interface Mismatch {
  readonly path: KeyPath;
  readonly a: DisplayValue | undefined;
  readonly b: DisplayValue | undefined;
}

/** The current position in one of the two configs. */
interface Side {
  readonly node: Value | undefined;
  /** The schema's input and output at this path. */
  readonly input: Value | undefined;
  readonly output: unknown;
  readonly detector: SecretDetector;
  readonly scope: SecretScope;
}

export function compare(first: LoadedConfig, second: LoadedConfig, reveal = false): Mismatch[] {
  const found: Mismatch[] = [];
  const isHidden = ({ node, detector, scope }: Side): boolean => !reveal && !!node && detector.hides(node, scope);
  const display = ({ node, detector, scope }: Side): DisplayValue | undefined =>
    node && toDisplayValue(node, scope, detector, reveal);
  const visit = (a: Side, b: Side, path: KeyPath): void => {
    // Do not descend into a hidden object, because its keys are part of the secret.
    const segments = isHidden(a) || isHidden(b) ? undefined : segmentsOfBoth(a.node, b.node);
    for (const segment of segments ?? []) visit(below(a, segment), below(b, segment), [...path, segment]);
    if (segments?.length) return;
    const differsUnseen = isOpaqueOutput(a) && isOpaqueOutput(b) && !isEqual(a.input, b.input);
    if (differsUnseen || !isEqual(a.node, b.node)) found.push({ path, a: display(a), b: display(b) });
  };
  visit(rootOf(first), rootOf(second), []);
  return found;
}

export function isEqual(a: Value | undefined, b: Value | undefined): boolean {
  if (a && b && 'value' in a && 'value' in b) return isSameScalar(a, b);
  return segmentsOfBoth(a, b)?.every((segment) => isEqual(childOf(a, segment), childOf(b, segment))) ?? false;
}

/** Whether the output does not reveal its content, like a function or a `KeyObject`. Then the inputs are compared. */
function isOpaqueOutput({ node, input, output, detector, scope }: Side): boolean {
  if (!input || !node || Object(output) !== output) return false;
  if (isPlainObject(output) || [Array, Map, Set, Uint8Array, Date, URL].some((kind) => output instanceof kind))
    return false;
  return (
    typeof output === 'function' ||
    (node.kind === 'object' && node.entries.length === 0) ||
    detector.holdsSecret(input, scope)
  );
}

function rootOf(loaded: LoadedConfig): Side {
  const { tree, detector } = outputOf(loaded);
  return { node: tree, input: loaded.root, output: loaded.value, detector, scope: detector.at([]) };
}

function below({ node, input, output, detector, scope }: Side, segment: string | number): Side {
  return {
    node: childOf(node, segment),
    input: childOf(input, segment),
    output: propertyOf(output, segment),
    detector,
    scope: detector.below(scope, segment),
  };
}

/** The keys of two objects, or the indexes of two arrays. For any other pair it returns `undefined`. */
function segmentsOfBoth(a: Value | undefined, b: Value | undefined): (string | number)[] | undefined {
  if (a?.kind === 'array' && b?.kind === 'array') return [...(a.items.length > b.items.length ? a : b).items.keys()];
  if (a?.kind !== 'object' || b?.kind !== 'object') return undefined;
  return [...new Set([...a.entries, ...b.entries].map(({ key }) => key))];
}

function isSameScalar(a: Value & ScalarNode, b: Value & ScalarNode): boolean {
  // Under `--no-env`, a value that needs a variable is compared by the variable's name and the text around it.
  if (isUnset(a) || isUnset(b)) return isUnset(a) && isUnset(b) && a.env?.name === b.env?.name && a.value === b.value;
  if (a.kind === 'bytes' && b.kind === 'bytes') return a.value.join() === b.value.join();
  return Object.is(comparable(a.value), comparable(b.value));
}

/** Makes `1`, `1.0` and `1n` equal. */
function comparable(value: unknown): unknown {
  return Number.isInteger(value) ? BigInt(value as number) : value;
}
