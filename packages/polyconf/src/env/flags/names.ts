// Converts between key paths and the names of flags.
import type { KeyPath } from '@polyconf/core';
import { type SchemaNode, summarizeSchema } from '@polyconf/core/internal';
import { PathCursor } from '../../merge/path-cursor';
import { findKeyMatch, isKnown, type KeyMatch } from '../key-match';

/** Returns the flags of a key as a user types them: those of its `flag` keyword, and its path unless one of them is long. */
export function flagsOf(root: SchemaNode, path: KeyPath): string[] {
  const isThisPath = (other: KeyPath): boolean => JSON.stringify(other) === JSON.stringify(path);
  const named = [...summarizeSchema(root).flags].filter(([, paths]) => paths.some(isThisPath));
  const flags = named.map(([name]) => withDashes(name));
  return named.some(([name]) => name.length > 1) ? flags : [...flags, `--${flagName(path)}`];
}

/** Returns the name that sets a path, such as `db.pool-size` for `db.poolSize`. */
export function flagName(path: KeyPath): string {
  return path
    .join('.')
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replace(/(?<=[^_.])[_ ]/g, '-')
    .toLowerCase();
}

export function withDashes(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}

/** Finds the keys that a name sets. There are several only if they share a `flag` keyword. */
export function matchFlag(root: PathCursor, name: string): KeyMatch[] {
  const paths = summarizeSchema(root.schemaNode).flags.get(name);
  if (paths) return paths.map((path) => ({ cursor: PathCursor.at(root.layers, path), isReached: true }));
  let match: KeyMatch = { cursor: root, isReached: true };
  for (const segment of name.split('.')) {
    const next = matchSegment(match.cursor, segment);
    match = { ...next, hasOldName: match.hasOldName || next.hasOldName };
    if (!match.isReached) break;
  }
  return [match];
}

/** Case and separators are ignored as in a variable's name, but a new key of a record keeps its spelling. */
function matchSegment(parent: PathCursor, segment: string): KeyMatch {
  const unknown: KeyMatch = { cursor: parent, isReached: false, unmatched: { parent, segment } };
  if (segment === '' || parent.path.length > parent.layers.limits.maxDepth) return unknown;
  const exact = findKeyMatch(parent, [segment], true);
  if (isKnown(exact)) return exact;
  const loose = findKeyMatch(parent, [segment]);
  if (!loose.isReached) return loose;
  if (loose.unmatched) return exact;
  // A file may have a key that the schema drops, and a flag for it would have no effect.
  const isDropped = loose.cursor.schemaNode.variants.length === 0 && parent.schemaNode.variants.length > 0;
  return isDropped ? unknown : loose;
}
