// Decides whether the keys in a source's text are secret. It uses their names, and the load's schema if there is one.
import type { KeyPath } from '../ast/ast';
import { detailsOf } from '../ast/source';
import type { Source } from '../ast/span';
import { isSecretKey, wordsOfName } from './secrets';

/** Whether a key is named like a secret, is secret in the schema, or is a typo for one that is. */
export function isSecretName(key: string | number, source: Source): boolean {
  const { secretKeys } = detailsOf(source);
  if (typeof key === 'number' || secretKeys?.isPublic(key)) return false;
  return isSecretKey(key) || !!secretKeys?.resemble(key);
}

/** The index of the first key in a list that has a secret's name, or -1. */
export function firstSecretSegment(keys: KeyPath, source: Source): number {
  return keys.findIndex((key) => isSecretName(key, source));
}

/** The index of the key that makes the value at a path secret, or -1 if the value may be shown. */
export function secretDepth(path: KeyPath, source: Source): number {
  const facts = detailsOf(source).secretKeys?.at(path);
  if (facts?.isPublic) return -1;
  const depths = [firstSecretSegment(path, source), facts?.secretDepth ?? -1].filter((depth) => depth >= 0);
  return depths.length > 0 ? Math.min(...depths) : -1;
}

/**
 * Whether a word can safely be taken for a key when the parser may have confused keys and values. The schema must know
 * it, or it must be made of plain words, as `poolSize` is and `hunter2` is not.
 */
export function isOrdinaryKey(key: string, source: Source): boolean {
  if (detailsOf(source).secretKeys?.isKnown(key)) return true;
  if (!/^[A-Za-z][A-Za-z_.-]{0,39}$/.test(key)) return false;
  const words = wordsOfName(key);
  return words.every((word) => (word.length > 3 ? /[aeiouy]/.test(word) : word.length > 1 || words.length < 3));
}
