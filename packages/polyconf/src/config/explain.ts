// Where each value of a config came from, and what it overrode.
import type { KeyPath, PlainValue, Value } from '@polyconf/core';
import type { SecretDetector, SecretScope } from '@polyconf/core/internal';
import { childOf, detailsOf, isUnset, toIndex, toPlain } from '@polyconf/core/internal';
import type { MergeNode } from '../merge/merge-node';
import type { LoadedConfig } from '../pipeline';
import { originOf } from './origin';
import { outputOf } from './output';

/**
 * Where a value came from. An environment override has only `env`. A value that a file reads from a variable has `env`
 * and the position in the file.
 */
export interface ValueOrigin {
  /** Set only if the value came from neither a file nor a variable. */
  readonly kind?: 'default' | 'values' | 'provider' | 'flag';
  /** The provider's name, or the flag as it was typed. */
  readonly name?: string;
  /** The file's name as error messages show it. */
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly env?: string;
}

/** One value of a config, with its origin. */
export interface Explanation {
  readonly path: KeyPath;
  readonly value: PlainValue;
  readonly origin: ValueOrigin;
  /** The values that earlier layers had at this path, latest first. */
  readonly overrode: readonly { readonly value: PlainValue; readonly origin: ValueOrigin }[];
}

/** A current or overridden value, with its secrets masked. */
export interface DisplayValue {
  readonly shown: Value;
  readonly isHidden: boolean;
  readonly origin: ValueOrigin;
  /** How the variable in `origin` contributed to the value. */
  readonly role: 'whole' | 'part' | 'default' | 'unset' | undefined;
}

/** An `Explanation` whose values are still nodes, so that the CLI can format them. */
export interface Provenance extends DisplayValue {
  readonly path: KeyPath;
  readonly overrode: readonly DisplayValue[];
  /** The value is an object or array whose children follow as entries of their own. */
  readonly isHeading: boolean;
}

/** Lists the value at `path` and every value below it, each with its origin. */
export function trace(loaded: LoadedConfig, path: KeyPath, reveal = false): Provenance[] {
  const { tree, detector } = outputOf(loaded);
  const found: Provenance[] = [];
  const visit = (
    node: Value | undefined,
    mergeNode: MergeNode | undefined,
    currentPath: KeyPath,
    scope: SecretScope,
    isInSecret: boolean,
  ): void => {
    if (!node) return;
    const isHidden = !reveal && (isInSecret || detector.hides(node, scope));
    const descend = (segment: string | number): void =>
      visit(
        childOf(node, segment),
        mergeNode?.children.get(segment),
        [...currentPath, segment],
        detector.below(scope, segment),
        isHidden,
      );
    const next = path[currentPath.length];
    if (next !== undefined) {
      descend(node.kind === 'array' ? (toIndex(next) ?? -1) : `${next}`);
      return;
    }
    const children = isHidden ? [] : childrenToExplain(node);
    const overrode = (mergeNode?.replaced ?? [])
      .map((earlier) => toDisplayValue(earlier, scope, detector, reveal))
      .reverse();
    const isHeading = children.length > 0;
    const isListed = currentPath.length > 0 ? !isHeading || overrode.length > 0 : isHidden;
    if (isListed && isInSecret) detector.hide(node);
    if (isListed)
      found.push({ path: currentPath, ...toDisplayValue(node, scope, detector, reveal), overrode, isHeading });
    for (const segment of children) descend(segment);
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
  const base = { origin: valueOriginOf(node), role: 'value' in node ? node.env?.role : undefined };
  if (isUnset(node)) return { ...base, shown: { ...node, kind: 'null', value: null }, isHidden: false };
  if (reveal) return { ...base, shown: node, isHidden: false };
  return { ...base, shown: detector.mask(node, scope), isHidden: detector.hides(node, scope) };
}

export function explain(loaded: LoadedConfig, path: KeyPath, reveal: boolean | undefined): Explanation[] {
  const plain = ({ shown, origin }: DisplayValue): Explanation['overrode'][number] => ({
    value: toPlain(shown),
    origin,
  });
  return trace(loaded, path, reveal).map((each) => ({
    path: each.path,
    ...plain(each),
    overrode: each.overrode.map(plain),
  }));
}

function valueOriginOf(node: Value): ValueOrigin {
  const { source, start } = node;
  const { name: file, variable, isDefault, lacksPositions, provider } = detailsOf(source);
  if (provider || variable?.supplier?.kind === 'flag') return originOf(node) as ValueOrigin;
  if (source.kind === 'values') return { kind: isDefault ? 'default' : 'values' };
  const use = 'value' in node ? node.env : undefined;
  const { name, supplier } = use ?? variable ?? {};
  // In "pa$sword", what looks like the unset variable `sword` may be part of a secret.
  const mayBeSecret = use?.role === 'unset' && /^["']/.test(source.text.charAt(start));
  const env =
    name === undefined || mayBeSecret || supplier?.kind === 'secret'
      ? undefined
      : name + (supplier?.kind === 'file' ? '_FILE' : '');
  return {
    ...(source.kind === 'text' && { file: file ?? '<text>', ...(!lacksPositions && source.position(start)) }),
    ...(env && { env }),
  };
}

/** The children that get an entry of their own. An array of literals from one source is shown as one value. */
function childrenToExplain(value: Value): (string | number)[] {
  if (value.kind === 'object') return value.entries.map(({ key }) => key);
  if (value.kind !== 'array') return [];
  const { source, items } = value;
  const isUniform = items.every(
    (item) => 'value' in item && item.source === source && (!item.env || detailsOf(source).variable),
  );
  return isUniform ? [] : [...items.keys()];
}
