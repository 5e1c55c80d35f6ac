import { bareName, bareNames } from '../../errors/suggestions';

/** The paths that a name spells when their keys are run together, as `db_pool_size` spells `db.poolSize`. */
export function pathsMatching<Holder>(
  name: string,
  holder: Holder,
  keysOf: (holder: Holder) => readonly string[],
  descend: (holder: Holder, key: string) => Holder,
): string[][] {
  const letters = bareName(name);
  const keys = keysOf(holder);
  return bareNames(keys).flatMap((own, index) => {
    const key = keys[index] as string;
    if (own === '' || !letters.startsWith(own)) return [];
    if (own === letters) return [[key]];
    return pathsMatching(letters.slice(own.length), descend(holder, key), keysOf, descend).map((steps) => [
      key,
      ...steps,
    ]);
  });
}
