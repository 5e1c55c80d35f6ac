import type { Entry, Node, ReferenceNode } from '@polyconf/core';

/** What `&name` marks. It has no node while that is being read. */
export interface Anchor {
  node?: Node;
}

// The common AST names a target by its keys, but a name may be anchored again and a key may bear an anchor.
// So what the resolver needs stands beside the tree.

/** The anchor that was the latest of its name where each alias stands. */
export const anchorOf = /* @__PURE__ */ new WeakMap<ReferenceNode, Anchor>();

/** The entries whose key is an alias. */
export const aliasedKeys = /* @__PURE__ */ new WeakSet<Entry>();
