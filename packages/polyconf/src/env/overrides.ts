import { ConfigError, type Source } from '@polyconf/core';
import {
  didYouMean,
  formatPath,
  fromPlain,
  isPlainObject,
  knownKeys,
  limitProblem,
  quoteName,
  resolvePath,
} from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import { PathCursor } from '../merge/path-cursor';
import { pruneUndefined } from '../merge/prune-undefined';
import { assign, assignText, overrideSpan, reportMatchError } from './assign';
import { findKeyMatch, isKnown, type KeyMatch, matchesByLetters } from './key-match';

/** Applies the `overrides` option, in the order given. */
export function addOverrides(layers: Layers, overrides: object): void {
  if (!isPlainObject(overrides))
    throw new TypeError("the overrides option maps paths to values, as in { 'db.port': 1 }");
  for (const [name, value] of Object.entries(overrides)) if (value !== undefined) addOverride(layers, name, value);
}

function addOverride(layers: Layers, name: string, given: unknown): void {
  const { limits, load } = layers;
  const root = PathCursor.root(layers);
  const segments = resolvePath(name, root, knownBelow).map(String);
  if (segments.length > limits.maxDepth + 1) throw new ConfigError(limitProblem('maxDepth', limits));
  const target = findKeyMatch(root, segments, true);
  const subject = (): string => `the override ${quoteName(name)}`;
  if (!target.isReached || segments.length === 0) {
    reportMatchError({ error: unknownKeyError(root, name, target), ...target }, subject());
    return;
  }
  const { path } = target.cursor;
  if (target.hasOldName) {
    const reason = `${subject()} has an old name of ${formatPath(path)}`;
    load.warnings.push({ code: 'deprecated', reason, hint: `write ${formatPath(path)} instead`, path });
  }
  const origin = { name, supplier: { kind: 'values' } } as const;
  if (typeof given === 'string') assignText(target.cursor, { ...origin, text: given });
  else assignPlain(target.cursor, given, overrideSpan(origin, { layer: layers.nextIndex() }).source);
}

function assignPlain(cursor: PathCursor, given: unknown, source: Source): void {
  const { limits } = cursor.layers;
  const tree = fromPlain(given, source, { ...limits, maxDepth: limits.maxDepth - cursor.path.length }, 'keep');
  const value = pruneUndefined(tree, given);
  if (value) assign(cursor, value);
}

function knownBelow(cursor: PathCursor, segment: string | number): PathCursor | undefined {
  const target = findKeyMatch(cursor, [`${segment}`], true);
  return isKnown(target) ? target.cursor : undefined;
}

function unknownKeyError(root: PathCursor, name: string, { cursor, unmatched }: KeyMatch): KeyMatch['error'] {
  const suggestion = matchesByLetters(root, name).find((each) => each.cursor.schemaNode.variants.length > 0)?.cursor;
  const hint = suggestion
    ? `did you mean ${formatPath(suggestion.path)}?`
    : didYouMean(unmatched?.segment ?? '', knownKeys(cursor.schemaNode));
  return { code: 'missing-key', reason: 'names no key of the schema', hint };
}
