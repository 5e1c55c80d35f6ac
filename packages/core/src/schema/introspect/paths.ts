import { bareName, bareNames } from '../../errors/suggestions';

/** The paths that a name spells when their keys are run together, as `db_pool_size` spells `db.poolSize`. */
export function pathsMatching<Parent>(
  name: string,
  parent: Parent,
  keysOf: (parent: Parent) => readonly string[],
  descend: (parent: Parent, key: string) => Parent,
): string[][] {
  const letters = bareName(name);
  const keys = keysOf(parent);
  return bareNames(keys).flatMap((own, index) => {
    const key = keys[index] as string;
    if (own === '' || !letters.startsWith(own)) return [];
    if (own === letters) return [[key]];
    return pathsMatching(letters.slice(own.length), descend(parent, key), keysOf, descend).map((segments) => [
      key,
      ...segments,
    ]);
  });
}
