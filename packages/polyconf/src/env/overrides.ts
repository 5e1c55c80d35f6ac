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
import { assign, assignText, reportRefusal, spanOf } from './assign';
import { findKeyMatch, isKnown, type KeyMatch, targetsMatching } from './targets';

/** Applies the `overrides` option, in the order given. */
export function addOverrides(layers: Layers, overrides: object): void {
  if (!isPlainObject(overrides))
    throw new TypeError("the overrides option maps paths to values, as in { 'db.port': 1 }");
  for (const [name, value] of Object.entries(overrides)) if (value !== undefined) addOverride(layers, name, value);
}

function addOverride(layers: Layers, name: string, given: unknown): void {
  const { limits, load } = layers;
  const root = PathCursor.root(layers);
  const steps = resolvePath(name, root, knownBelow).map(String);
  if (steps.length > limits.maxDepth + 1) throw new ConfigError(limitProblem('maxDepth', limits));
  const target = findKeyMatch(root, steps, true);
  const subject = (): string => `the override ${quoteName(name)}`;
  if (!target.isReached || steps.length === 0) {
    reportRefusal({ refusal: noPlace(root, name, target), ...target }, subject());
    return;
  }
  const { path } = target.place;
  if (target.hasOldName) {
    const reason = `${subject()} has an old name of ${formatPath(path)}`;
    load.warnings.push({ code: 'deprecated', reason, hint: `write ${formatPath(path)} instead`, path });
  }
  const origin = { name, supplier: { kind: 'values' } } as const;
  if (typeof given === 'string') assignText(target.place, { ...origin, text: given });
  else assignPlain(target.place, given, spanOf(origin, { layer: layers.nextIndex() }).source);
}

function assignPlain(place: PathCursor, given: unknown, source: Source): void {
  const { limits } = place.layers;
  const tree = fromPlain(given, source, { ...limits, maxDepth: limits.maxDepth - place.path.length }, true);
  const value = pruneUndefined(tree, given);
  if (value) assign(place, value);
}

function knownBelow(place: PathCursor, step: string | number): PathCursor | undefined {
  const target = findKeyMatch(place, [`${step}`], true);
  return isKnown(target) ? target.place : undefined;
}

function noPlace(root: PathCursor, name: string, { place, stranger }: KeyMatch): KeyMatch['refusal'] {
  const meant = targetsMatching(root, name).find((each) => each.place.description.variants.length > 0)?.place;
  const hint = meant
    ? `did you mean ${formatPath(meant.path)}?`
    : didYouMean(stranger?.step ?? '', knownKeys(place.description));
  return { code: 'missing-key', reason: 'names no key of the schema', hint };
}
