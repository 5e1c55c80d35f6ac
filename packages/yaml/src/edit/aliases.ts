import type { Node } from '@polyconf/core';
import { childrenOf } from '@polyconf/core/internal';
import { memoize } from '@polyconf/edit';
import { anchorOf } from '../anchors';

const aliasesIn = /* @__PURE__ */ memoize((root: Node) => nodesIn(root).filter((node) => node.kind === 'reference'));

/** Finds an alias that would lose its anchor if the nodes in `lost` and the key at `keyStart` were removed. */
export function orphanedAlias(root: Node, lost: readonly Node[], keyStart?: number): Node | undefined {
  if (lost.length === 0 && keyStart === undefined) return undefined;
  const removed = new Set(lost.flatMap((node) => nodesIn(node)));
  return aliasesIn(root).find((node) => {
    const target = removed.has(node) ? undefined : anchorOf.get(node)?.node;
    return target && (removed.has(target) || ('value' in target && target.start === keyStart && target.end > keyStart));
  });
}

export function hasMergeKey(root: Node): boolean {
  return nodesIn(root).some((node) => node.kind === 'object' && node.entries.some(({ form }) => form === 'control'));
}

function nodesIn(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  for (const child of childrenOf(node)) nodesIn(child.node, found);
  return found;
}
