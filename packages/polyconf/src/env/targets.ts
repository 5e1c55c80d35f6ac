// Follows the steps of a name through what the layers have and the schema knows.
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
} from '@polyconf/core/internal';
import type { PathCursor } from '../merge/path-cursor';
import { fold } from './names';

/** Why a name cannot be followed. The reason goes after what the name is called. */
export type MatchError = Pick<Problem, 'code' | 'reason' | 'hint'>;

export interface KeyMatch {
  /** Where the name leads, or else how far it got. */
  readonly place: PathCursor;
  readonly isReached: boolean;
  /** The first step that matched no key. If the target is reached all the same, that step has made one. */
  readonly stranger?: { readonly holder: PathCursor; readonly step: string };
  /** One of the steps is a name that the schema has replaced. */
  readonly hasOldName?: boolean;
  readonly refusal?: MatchError;
}

/** A key, and the name by which it was found. */
interface Match {
  readonly key: string;
  readonly name: string;
}

/** With `isExact` a step must be a key as it is written, and not only have its letters. */
export function findKeyMatch(from: PathCursor, steps: readonly string[], isExact = false): KeyMatch {
  let target: KeyMatch = { place: from, isReached: true };
  for (const step of steps) {
    const { place } = target;
    const index = toIndex(step);
    if (index !== undefined && takesIndex(place)) {
      const length = place.current?.kind === 'array' ? place.size : 0;
      if (index > length) return refused(place, gapIn(place, length));
      target = { ...target, place: place.below(index) };
      continue;
    }
    const [match, ...rivals] = matchesOf(place, step, isExact);
    if (match && rivals.length > 0) return refused(place, ambiguity([match, ...rivals]));
    if (match) {
      target = { ...target, place: place.below(match.key), hasOldName: target.hasOldName || match.name !== match.key };
      continue;
    }
    const stranger = target.stranger ?? { holder: place, step };
    if (!takesNewKeys(place, isExact)) return { place, isReached: false, stranger };
    const { current, isFree, path } = place;
    if (isFree && current && current.kind !== 'object' && current.kind !== 'null') {
      const reason = `names a key in ${formatPath(path)}, which is ${describeKind(current)}`;
      return refused(place, { code: 'type-mismatch', reason });
    }
    target = { ...target, place: place.below(isExact ? step : step.toLowerCase()), stranger };
  }
  return target;
}

/** Whether a name leads to a key that was there before it. */
export function isKnown({ isReached, stranger }: KeyMatch): boolean {
  return isReached && !stranger;
}

/** The places whose keys or their old names, run together, have the letters of a name. */
export function targetsMatching(from: PathCursor, name: string): KeyMatch[] {
  const namesAt = ({ place }: KeyMatch): readonly string[] => {
    const renames = newNames(place.description);
    return renames.size > 0 ? [...place.keys(), ...renames.keys()] : place.keys();
  };
  const descend = ({ place, hasOldName }: KeyMatch, step: string): KeyMatch => {
    const key = newNames(place.description).get(step) ?? step;
    return { place: place.below(key), isReached: true, hasOldName: hasOldName || key !== step };
  };
  const start: KeyMatch = { place: from, isReached: true };
  const targets = pathsMatching(name, start, namesAt, descend).map((steps) => steps.reduce(descend, start));
  // `pool_size` may be an old name of `poolSize`, and has its letters.
  return targets.filter(
    ({ place }, index) => index === targets.findIndex((each) => formatPath(each.place.path) === formatPath(place.path)),
  );
}

function matchesOf(place: PathCursor, step: string, isExact: boolean): Match[] {
  // A path from code must be one that the schema has, where it tells.
  const isLoadedEnough = !isExact || objectsOf(place.description).length === 0 || takesNewKeys(place, true);
  const loaded = isLoadedEnough ? place.loadedKeysLike(step).map((key) => ({ key, name: key })) : [];
  for (const branch of place.branches) {
    const alike = [...loaded, ...knownLike(branch, step)];
    const present = alike.filter(({ key, name }) => key === name);
    const ranks = isExact
      ? [present, alike].map((matches) => matches.filter(({ name }) => name === step))
      : [present.filter(({ name }) => fold(name) === fold(step)), present, alike];
    const best = ranks.find(({ length }) => length > 0);
    if (best) return [...new Map(best.map((match) => [match.key, match])).values()];
  }
  return [];
}

const indexes = /* @__PURE__ */ new WeakMap<NonNullable<SchemaVariant['fields']>, Map<string, Match[]>>();

function knownLike(description: SchemaNode, step: string): Match[] {
  return objectsOf(description).flatMap(({ fields }) => {
    if (!fields) return [];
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
    return index.get(bareName(step)) ?? [];
  });
}

function takesIndex({ current, description, isFree }: PathCursor): boolean {
  if (current?.kind !== 'object') return current?.kind === 'array' || accepts(description, 'array');
  return !!current.maybeArray && (isFree || description.variants.length === 0 || accepts(description, 'array'));
}

/** Many variables share a prefix by chance, so at the root only a record takes those that match nothing. */
function takesNewKeys({ description, isFree, parent }: PathCursor, isExact: boolean): boolean {
  if (isFree || (isExact && description.variants.length === 0)) return true;
  return objectsOf(description).some(({ fields, rest }) => rest && (isExact || parent || !fields));
}

function refused(place: PathCursor, refusal: MatchError): KeyMatch {
  return { place, isReached: false, refusal };
}

function gapIn({ path }: PathCursor, length: number): MatchError {
  const reason = `would leave a gap in ${formatPath(path)}`;
  return { code: 'missing-key', reason, hint: `the next free index is ${length}` };
}

function ambiguity(matches: readonly Match[]): MatchError {
  const reason = `matches both ${matches.map(({ key }) => quoteName(key)).join(' and ')}`;
  return { code: 'ambiguous-config', reason, hint: 'rename one of the keys' };
}
