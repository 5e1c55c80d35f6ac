// Parts of a load that the language service uses on their own. Each loads its code when it is first called.
import type { Dialect, KeyPath, ObjectValue } from '@polyconf/core';
import type { Link } from '@polyconf/core/internal/loader';
import type { Commentary } from '@polyconf/core/internal/rewrite';
import defer * as flattenings from '../text/flattening';
import defer * as names from '../variables/names';

/** The comments of a layer and of its imports, by the key that each belongs to. `links` are those of its load. */
export function commentaryOf(layer: ObjectValue, dialect: Dialect, links: readonly Link[]): Commentary {
  const flattening = new flattenings.Flattening();
  for (const { from, target, value } of links) flattening.onLink(from, target, value);
  return flattening.comments(layer, dialect, {}).commentary;
}

export function variableName(prefix: string, path: KeyPath): string | undefined {
  return names.variableName(prefix, path);
}
