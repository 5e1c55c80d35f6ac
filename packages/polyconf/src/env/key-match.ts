// Matches the segments of a name, such as `DB` and `MAX_SIZE`, to the keys of the loaded layers and the schema.
import type { Problem } from '@polyconf/core';
import {
  accepts,
  bareName,
  describeKind,
  formatPath,
  newNames,
  objectsOf,
  pathsMatching,
  quoteName,
  type SchemaNode,
  type SchemaVariant,
  toIndex,
  variantsWithExtra,
} from '@polyconf/core/internal';
import type { PathCursor } from '../merge/path-cursor';
import { fold } from './names';

/** Why a name cannot be matched. The reason continues a sentence that starts with the name. */
export type MatchError = Pick<Problem, 'code' | 'reason' | 'hint'>;

export interface KeyMatch {
  /** The key that the name leads to or, if `isReached` is false, the last key that matched. */
  readonly cursor: PathCursor;
  readonly isReached: boolean;
  /** The first segment that matched no key. If `isReached` is true, the segment creates a new key. */
  readonly unmatched?: { readonly parent: PathCursor; readonly segment: string };
  /** Whether a segment is a key's old name, from `renamedFrom`. */
  readonly hasOldName?: boolean;
  readonly error?: MatchError;
}

/** A key, and the current or old name by which it was found. */
interface Match {
  readonly key: string;
  readonly name: string;
}

/** Follows the segments down from a key. Case and separators are ignored unless `isExact` is set. */
export function findKeyMatch(from: PathCursor, segments: readonly string[], isExact = false): KeyMatch {
  let target: KeyMatch = { cursor: from, isReached: true };
  for (const segment of segments) {
    const { cursor } = target;
    const index = toIndex(segment);
    if (index !== undefined && takesIndex(cursor)) {
      const length = cursor.current?.kind === 'array' ? cursor.size : 0;
      if (index > length) return failedMatch(cursor, gapIn(cursor, length));
      target = { ...target, cursor: cursor.below(index) };
      continue;
    }
    const [match, ...others] = matchesOf(cursor, segment, isExact);
    if (match && others.length > 0) return failedMatch(cursor, ambiguity([match, ...others]));
    if (match) {
      target = {
        ...target,
        cursor: cursor.below(match.key),
        hasOldName: target.hasOldName || match.name !== match.key,
      };
      continue;
    }
    const unmatched = target.unmatched ?? { parent: cursor, segment };
    if (!takesNewKeys(cursor, isExact)) return { cursor, isReached: false, unmatched };
    const { current, isFree, path } = cursor;
    if (isFree && current && current.kind !== 'object' && current.kind !== 'null') {
      const reason = `names a key in ${formatPath(path)}, which is ${describeKind(current)}`;
      return failedMatch(cursor, { code: 'type-mismatch', reason });
    }
    target = { ...target, cursor: cursor.below(isExact ? segment : segment.toLowerCase()), unmatched };
  }
  return target;
}

/** Whether a name leads to a key that the layers or the schema already have. */
export function isKnown({ isReached, unmatched }: KeyMatch): boolean {
  return isReached && !unmatched;
}

/**
 * Finds the paths whose keys, joined together, have the letters of a name. `db_pool_size` matches `db.poolSize`. Old
 * names count too.
 */
export function matchesByLetters(from: PathCursor, name: string): KeyMatch[] {
  const namesAt = ({ cursor }: KeyMatch): readonly string[] => {
    const renames = newNames(cursor.schemaNode);
    return renames.size > 0 ? [...cursor.keys(), ...renames.keys()] : cursor.keys();
  };
  const descend = ({ cursor, hasOldName }: KeyMatch, segment: string): KeyMatch => {
    const key = newNames(cursor.schemaNode).get(segment) ?? segment;
    return { cursor: cursor.below(key), isReached: true, hasOldName: hasOldName || key !== segment };
  };
  const start: KeyMatch = { cursor: from, isReached: true };
  const targets = pathsMatching(name, start, namesAt, descend).map((segments) => segments.reduce(descend, start));
  // A path is found twice when its old name has the same letters, as with `pool_size` and `poolSize`.
  return targets.filter(
    ({ cursor }, index) =>
      index === targets.findIndex((each) => formatPath(each.cursor.path) === formatPath(cursor.path)),
  );
}

function matchesOf(cursor: PathCursor, segment: string, isExact: boolean): Match[] {
  // If the schema lists the keys here, an exact path must use one of them, whatever the layers hold.
  const usesLoadedKeys = !isExact || objectsOf(cursor.schemaNode).length === 0 || takesNewKeys(cursor, true);
  const loaded = usesLoadedKeys ? cursor.loadedKeysLike(segment).map((key) => ({ key, name: key })) : [];
  for (const branch of cursor.branches) {
    const alike = [...loaded, ...knownLike(branch, segment)];
    const present = alike.filter(({ key, name }) => key === name);
    const ranks = isExact
      ? [present, alike].map((matches) => matches.filter(({ name }) => name === segment))
      : [present.filter(({ name }) => fold(name) === fold(segment)), present, alike];
    const best = ranks.find(({ length }) => length > 0);
    if (best) return [...new Map(best.map((match) => [match.key, match])).values()];
  }
  return [];
}

const indexes = /* @__PURE__ */ new WeakMap<NonNullable<SchemaVariant['fields']>, Map<string, Match[]>>();

function knownLike(schemaNode: SchemaNode, segment: string): Match[] {
  return variantsWithExtra(schemaNode).flatMap(({ type, fields }) => {
    if (type !== 'object' || !fields) return [];
    let index = indexes.get(fields);
    if (!index) {
      index = new Map();
      for (const [key, describe] of fields) {
        for (const name of [key, ...(describe().renamedFrom ?? [])]) {
          index.set(bareName(name), [...(index.get(bareName(name)) ?? []), { key, name }]);
        }
      }
      indexes.set(fields, index);
    }
    return index.get(bareName(segment)) ?? [];
  });
}

function takesIndex({ current, schemaNode, isFree }: PathCursor): boolean {
  if (current?.kind !== 'object') return current?.kind === 'array' || accepts(schemaNode, 'array');
  return !!current.maybeArray && (isFree || schemaNode.variants.length === 0 || accepts(schemaNode, 'array'));
}

/**
 * Whether an unmatched segment creates a key. At the root only a record allows that, because unrelated variables often
 * share the prefix.
 */
function takesNewKeys({ schemaNode, isFree, parent }: PathCursor, isExact: boolean): boolean {
  if (isFree || (isExact && schemaNode.variants.length === 0)) return true;
  return objectsOf(schemaNode).some(({ fields, rest }) => rest && (isExact || parent || !fields));
}

function failedMatch(cursor: PathCursor, error: MatchError): KeyMatch {
  return { cursor, isReached: false, error };
}

function gapIn({ path }: PathCursor, length: number): MatchError {
  const reason = `would leave a gap in ${formatPath(path)}`;
  return { code: 'missing-key', reason, hint: `the next free index is ${length}` };
}

function ambiguity(matches: readonly Match[]): MatchError {
  const reason = `matches both ${matches.map(({ key }) => quoteName(key)).join(' and ')}`;
  return { code: 'ambiguous-config', reason, hint: 'rename one of the keys' };
}
