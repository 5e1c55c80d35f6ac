// Where two configs differ in value, whatever their languages, spellings and order of keys.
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

/** Where the walk has got to in one of the configs. */
interface Side {
  readonly node: Value | undefined;
  /** What the schema was given there, and what it made of that. */
  readonly input: Value | undefined;
  readonly output: unknown;
  readonly detector: SecretDetector;
  readonly scope: SecretScope;
}

export function compare(first: LoadedConfig, second: LoadedConfig, reveal = false): Mismatch[] {
  const found: Mismatch[] = [];
  const isHidden = ({ node, detector, scope }: Side): boolean => !reveal && !!node && detector.hides(node, scope);
  const see = ({ node, detector, scope }: Side): DisplayValue | undefined =>
    node && toDisplayValue(node, scope, detector, reveal);
  const visit = (a: Side, b: Side, path: KeyPath): void => {
    // The keys of a hidden object are part of the secret.
    const steps = isHidden(a) || isHidden(b) ? undefined : stepsOfBoth(a.node, b.node);
    for (const step of steps ?? []) visit(below(a, step), below(b, step), [...path, step]);
    if (steps?.length) return;
    const differsUnseen = isSealed(a) && isSealed(b) && !isEqual(a.input, b.input);
    if (differsUnseen || !isEqual(a.node, b.node)) found.push({ path, a: see(a), b: see(b) });
  };
  visit(rootOf(first), rootOf(second), []);
  return found;
}

export function isEqual(a: Value | undefined, b: Value | undefined): boolean {
  if (a && b && 'value' in a && 'value' in b) return isSameScalar(a, b);
  return stepsOfBoth(a, b)?.every((step) => isEqual(childOf(a, step), childOf(b, step))) ?? false;
}

/** A function, or an object that keeps to itself what it holds, as a key or a wrapper for secrets does. */
function isSealed({ node, input, output, detector, scope }: Side): boolean {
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

function below({ node, input, output, detector, scope }: Side, step: string | number): Side {
  return {
    node: childOf(node, step),
    input: childOf(input, step),
    output: propertyOf(output, step),
    detector,
    scope: detector.below(scope, step),
  };
}

/** The members of two containers of one kind. */
function stepsOfBoth(a: Value | undefined, b: Value | undefined): (string | number)[] | undefined {
  if (a?.kind === 'array' && b?.kind === 'array') return [...(a.items.length > b.items.length ? a : b).items.keys()];
  if (a?.kind !== 'object' || b?.kind !== 'object') return undefined;
  return [...new Set([...a.entries, ...b.entries].map(({ key }) => key))];
}

function isSameScalar(a: Value & ScalarNode, b: Value & ScalarNode): boolean {
  // What is not looked up can only be told apart by its variable and the text around it.
  if (isUnset(a) || isUnset(b)) return isUnset(a) && isUnset(b) && a.env?.name === b.env?.name && a.value === b.value;
  if (a.kind === 'bytes' && b.kind === 'bytes') return a.value.join() === b.value.join();
  return Object.is(exactly(a.value), exactly(b.value));
}

/** `1`, `1.0` and `1n` are one number. */
function exactly(value: unknown): unknown {
  return Number.isInteger(value) ? BigInt(value as number) : value;
}
