import type { Entry, Node, ReferenceNode } from '@polyconf/core';

/** The target of `&name`. It has no node until the target has been read completely. */
export interface Anchor {
  node?: Node;
}

// The common AST refers to a target by its path. That cannot express an anchor name that is reused, or an anchor on a
// key, so these tables hold what the resolver needs.

/** Maps each alias to the latest anchor of its name before it. */
export const anchorOf = /* @__PURE__ */ new WeakMap<ReferenceNode, Anchor>();

/** The entries whose key is an alias. */
export const aliasedKeys = /* @__PURE__ */ new WeakSet<Entry>();
