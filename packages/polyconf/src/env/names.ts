// Converts between key paths and the names of variables or secret files.
import type { KeyPath } from '@polyconf/core';
import { schemaAt, summarizeSchema } from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';

/** Ends a prefix with an underscore, so that `APP` and `APP_` mean the same. */
export function withUnderscore(prefix: string): string {
  return prefix.replace(/(?<=[^_])$/, '_');
}

/**
 * Returns the variable that sets a path, such as `APP_DB__MAX_SIZE` for `db.maxSize`. Returns `undefined` if a key
 * cannot be written in a variable's name.
 */
export function variableName(prefix: string, path: KeyPath): string | undefined {
  const segments = path.map((segment) =>
    `${segment}`
      .replace(/([a-z\d])([A-Z])/g, '$1_$2')
      .replace(/[ -/:-@[-`{-~]+/g, '_')
      .replace(/^_|_$/g, '')
      .toUpperCase(),
  );
  const isWritable = segments.length > 0 && segments.every((segment) => /^\w+$/.test(segment));
  return isWritable ? withUnderscore(prefix) + segments.join('__') : undefined;
}

/** Returns the variables that set a key: `names`, which its `env` keyword gives, or else the one with `envPrefix`. */
export function variablesFor(
  { schemaNode, options: { envPrefix } }: Layers,
  path: KeyPath,
  names: readonly string[] = (schemaNode && path.reduce(schemaAt, schemaNode).env) ?? [],
): string[] {
  // The `env` keyword has no effect inside an array or a record, so only the names that the summary lists count.
  const isListed = (name: string): boolean =>
    !!schemaNode &&
    !!summarizeSchema(schemaNode)
      .variables.get(name)
      ?.some(({ length }) => length === path.length);
  const named = names.filter(isListed);
  const prefixed = envPrefix === undefined ? undefined : variableName(envPrefix, path);
  return named.length > 0 || !prefixed ? named : [prefixed];
}

/** Removes case and separators, so that `MAX_SIZE`, `max_size`, `maxSize` and `max-size` are equal. */
export function fold(key: string): string {
  return key.replace(/[_-]/g, '').toLowerCase();
}

/**
 * Sorts names into the order in which they must be applied: an object before its keys, a union's discriminator before
 * the other keys, and index 9 before index 10.
 */
export function inApplyOrder(
  names: readonly string[],
  segmentsOf: (name: string) => readonly string[],
  tags: Iterable<string>,
): string[] {
  const foldedTags = new Set(Array.from(tags, fold));
  const rankOf = (segment: string): string =>
    (foldedTags.has(segment) ? '!' : '') + segment.replace(/\d+/g, (digits) => digits.padStart(10, '0'));
  // The name itself breaks ties, so that two names for one path have a fixed order.
  const ranked = names.map((name) => ({ name, rank: `${segmentsOf(name).map(fold).map(rankOf).join(' ')}\0${name}` }));
  return ranked.sort((left, right) => (left.rank < right.rank ? -1 : 1)).map(({ name }) => name);
}
