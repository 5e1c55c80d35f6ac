// Finds the differences between two configs that the environment hides.
import type { KeyPath, Value } from '@polyconf/core';
import { childOf, detailsOf, someValue } from '@polyconf/core/internal';

/**
 * `bare` are the paths that differ without the environment. It returns those that are not `shown` because both sides
 * are overridden.
 */
export function overridden(bare: readonly KeyPath[], shown: readonly KeyPath[], trees: readonly Value[]): KeyPath[] {
  const isShown = (path: KeyPath): boolean =>
    shown.some((other) => path.slice(0, other.length).every((segment, depth) => segment === other[depth]));
  return bare.filter((path) => trees.every((tree) => holdsOverride(nearest(tree, path))) && !isShown(path));
}

export function holdsOverride(root: Value | undefined): boolean {
  return !!root && someValue(root, ({ source }) => !!detailsOf(source).variable);
}

/** The value at a path, or the override of a parent that has replaced it. */
function nearest(tree: Value, path: KeyPath): Value | undefined {
  return path.reduce<Value | undefined>(
    (node, segment) => (node && detailsOf(node.source).variable ? node : childOf(node, segment)),
    tree,
  );
}
