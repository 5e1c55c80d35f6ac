// How the name of a variable, or of a secret's file, stands for a path.
import type { KeyPath } from '@polyconf/core';

/** `APP` and `APP_` are the same prefix. */
export function withUnderscore(prefix: string): string {
  return prefix.replace(/(?<=[^_])$/, '_');
}

/** The variable that sets a path under a prefix, if each of its keys can be spelt in one. */
export function variableName(prefix: string, path: KeyPath): string | undefined {
  const steps = path.map((step) =>
    `${step}`
      .replace(/([a-z\d])([A-Z])/g, '$1_$2')
      .replace(/[ -/:-@[-`{-~]+/g, '_')
      .replace(/^_|_$/g, '')
      .toUpperCase(),
  );
  const isSpelt = steps.length > 0 && steps.every((step) => /^\w+$/.test(step));
  return isSpelt ? withUnderscore(prefix) + steps.join('__') : undefined;
}

/** `MAX_SIZE`, `max_size`, `maxSize` and `max-size` all fold to the same text. */
export function fold(key: string): string {
  return key.replace(/[_-]/g, '').toLowerCase();
}

/**
 * Sorts names so that an object comes before its keys, a union's tag before the keys that it decides on, and index 9
 * before index 10.
 */
export function inPlacingOrder(
  names: readonly string[],
  stepsOf: (name: string) => readonly string[],
  tags: Iterable<string>,
): string[] {
  const foldedTags = new Set(Array.from(tags, fold));
  const rankOf = (step: string): string =>
    (foldedTags.has(step) ? '!' : '') + step.replace(/\d+/g, (digits) => digits.padStart(10, '0'));
  // A rank ends with the name itself, so that two spellings of one path have an order too.
  const ranked = names.map((name) => ({ name, rank: `${stepsOf(name).map(fold).map(rankOf).join(' ')}\0${name}` }));
  return ranked.sort((left, right) => (left.rank < right.rank ? -1 : 1)).map(({ name }) => name);
}
