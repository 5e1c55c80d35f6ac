// Where each value of a config came from, and what it overrode.
import type { KeyPath, PlainValue, Value } from '@polyconf/core';
import type { SecretDetector, SecretScope } from '@polyconf/core/internal';
import { childOf, detailsOf, isUnset, toIndex, toPlain } from '@polyconf/core/internal';
import type { MergeNode } from '../merge/merge-node';
import type { LoadedConfig } from '../pipeline';
import { outputOf } from './output';

/** A value that a variable overrides has only `env`, and one that a file takes from a variable has all but `kind`. */
export interface ValueOrigin {
  /** Only for a value that neither a file nor a variable gave. */
  readonly kind?: 'default' | 'values';
  /** As messages call it. */
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly env?: string;
}

/** One value of a config. */
export interface Explanation {
  readonly path: KeyPath;
  readonly value: PlainValue;
  readonly origin: ValueOrigin;
  /** The values that stood in its place before, latest first. */
  readonly overrode: readonly { readonly value: PlainValue; readonly origin: ValueOrigin }[];
}

/** A value, now or before, as it may be shown. */
export interface DisplayValue {
  readonly shown: Value;
  readonly isHidden: boolean;
  readonly origin: ValueOrigin;
  /** How the variable of its origin took part in it. */
  readonly role: 'whole' | 'part' | 'default' | 'unset' | undefined;
}

/** An explanation whose values are still trees, for a tool to write out. */
export interface Provenance extends DisplayValue {
  readonly path: KeyPath;
  readonly overrode: readonly DisplayValue[];
  /** Its members follow, each with a provenance of its own. */
  readonly isHeading: boolean;
}

/** Traces the value at `path`, and all below it. */
export function trace(loaded: LoadedConfig, path: KeyPath, reveal = false): Provenance[] {
  const { tree, detector } = outputOf(loaded);
  const found: Provenance[] = [];
  const visit = (
    node: Value | undefined,
    mergeNode: MergeNode | undefined,
    here: KeyPath,
    scope: SecretScope,
    isInSecret: boolean,
  ): void => {
    if (!node) return;
    const isHidden = !reveal && (isInSecret || detector.hides(node, scope));
    const descend = (step: string | number): void =>
      visit(childOf(node, step), mergeNode?.members.get(step), [...here, step], detector.below(scope, step), isHidden);
    const next = path[here.length];
    if (next !== undefined) {
      descend(node.kind === 'array' ? (toIndex(next) ?? -1) : `${next}`);
      return;
    }
    const steps = isHidden ? [] : stepsToExplain(node);
    const overrode = (mergeNode?.replaced ?? [])
      .map((earlier) => toDisplayValue(earlier, scope, detector, reveal))
      .reverse();
    const isHeading = steps.length > 0;
    const isTold = here.length > 0 ? !isHeading || overrode.length > 0 : isHidden;
    if (isTold && isInSecret) detector.hide(node);
    if (isTold) found.push({ path: here, ...toDisplayValue(node, scope, detector, reveal), overrode, isHeading });
    for (const step of steps) descend(step);
  };
  visit(tree, loaded.merged, [], detector.at([]), false);
  return found;
}

export function toDisplayValue(
  node: Value,
  scope: SecretScope,
  detector: SecretDetector,
  reveal: boolean,
): DisplayValue {
  const told = { origin: valueOriginOf(node), role: 'value' in node ? node.env?.role : undefined };
  if (isUnset(node)) return { ...told, shown: { ...node, kind: 'null', value: null }, isHidden: false };
  if (reveal) return { ...told, shown: node, isHidden: false };
  return { ...told, shown: detector.mask(node, scope), isHidden: detector.hides(node, scope) };
}

export function explain(loaded: LoadedConfig, path: KeyPath, reveal: boolean | undefined): Explanation[] {
  const told = ({ shown, origin }: DisplayValue): Explanation['overrode'][number] => ({
    value: toPlain(shown),
    origin,
  });
  return trace(loaded, path, reveal).map((each) => ({
    path: each.path,
    ...told(each),
    overrode: each.overrode.map(told),
  }));
}

function valueOriginOf(node: Value): ValueOrigin {
  const { source, start } = node;
  const { name: file, variable, isDefault } = detailsOf(source);
  if (source.kind === 'values') return { kind: isDefault ? 'default' : 'values' };
  const use = 'value' in node ? node.env : undefined;
  const { name, supplier } = use ?? variable ?? {};
  // Inside other text, as in "pa$sword", the supposed name of an unset variable may be part of a secret.
  const isDoubtful = use?.role === 'unset' && /^["']/.test(source.text.charAt(start));
  const env =
    name === undefined || isDoubtful || supplier?.kind === 'secret'
      ? undefined
      : name + (supplier?.kind === 'file' ? '_FILE' : '');
  return { ...(source.kind === 'text' && { file: file ?? '<text>', ...source.position(start) }), ...(env && { env }) };
}

/** A list of literals from one source reads best whole. */
function stepsToExplain(value: Value): (string | number)[] {
  if (value.kind === 'object') return value.entries.map(({ key }) => key);
  if (value.kind !== 'array') return [];
  const { source, items } = value;
  const isUniform = items.every(
    (item) => 'value' in item && item.source === source && (!item.env || detailsOf(source).variable),
  );
  return isUniform ? [] : [...items.keys()];
}
