// When an override sets one key of a section that no layer has, the rest of the section comes from the schema's
// default.
import type { Source, Value } from '@polyconf/core';
import {
  defaultTree,
  detailsOf,
  isMadeOf,
  isPlainObject,
  propertyOf,
  type SchemaNode,
  schemaAt,
  setKey,
  tagsOf,
  toPlain,
  withAmounts,
} from '@polyconf/core/internal';
import type { MergeNode } from './merge-node';

/** The sources of the defaults that a schema would have returned unchanged. */
const unchecked = /* @__PURE__ */ new WeakSet<Source>();

/** The tree of a default, for an override to start from. */
export function startingTree(schemaNode: SchemaNode, maxDepth: number): Value | undefined {
  const written = defaultTree(schemaNode, maxDepth);
  const tree = written && withAmounts(written, schemaNode);
  if (tree && schemaNode.default?.isUnchecked && !schemaNode.default.isTransformed) unchecked.add(tree.source);
  return tree;
}

/**
 * Puts back the parts of unchecked defaults that no override changed: the schema has now run its transforms on them.
 * If `isTransformed`, a transform above may have put anything here, so a part is restored only if it is recognised.
 */
export function withDefaultsRestored(
  output: unknown,
  mergeNode: MergeNode,
  schemaNode: SchemaNode,
  isTransformed = false,
): unknown {
  if (!mergeNode.isMerged) {
    if (!unchecked.has(mergeNode.head.source)) return output;
    const original = toPlain(mergeNode.head);
    if (!isTransformed || isMadeOf(output, original, schemaNode)) return original;
  }
  if (!(isPlainObject(output) || Array.isArray(output))) return output;
  const isRetagged = (tag: string): boolean =>
    !detailsOf(mergeNode.children.get(tag)?.head.source ?? mergeNode.head.source).isDefault;
  if (detailsOf(mergeNode.head.source).isDefault && tagsOf(schemaNode).some(isRetagged)) return output;

  let copy: Record<string, unknown> | undefined;
  for (const [segment, child] of mergeNode.children) {
    const given = propertyOf(output, segment);
    const restored = withDefaultsRestored(
      given,
      child,
      schemaAt(schemaNode, segment),
      isTransformed || schemaNode.transforms,
    );
    if (Object.is(restored, given)) continue;
    copy ??= (Array.isArray(output) ? [...output] : { ...output }) as Record<string, unknown>;
    setKey(copy, `${segment}`, restored);
  }
  return copy && Object.isFrozen(output) ? Object.freeze(copy) : (copy ?? output);
}
