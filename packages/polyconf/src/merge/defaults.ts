// An override changes one value of what would have been there, so it starts from the schema's default.
import type { Source, Value } from '@polyconf/core';
import {
  type Description,
  defaultTree,
  describeAt,
  detailsOf,
  isMadeOf,
  isPlainObject,
  propertyOf,
  setKey,
  tagsOf,
  toPlain,
} from '@polyconf/core/internal';
import type { Slot } from './merge-node';

/** The sources of the defaults that a schema would have handed out as they are. */
const unchecked = /* @__PURE__ */ new WeakSet<Source>();

/** The tree of a default, for an override to start from. */
export function startingTree(description: Description, maxDepth: number): Value | undefined {
  const tree = defaultTree(description, maxDepth);
  if (tree && description.default?.isUnchecked && !description.default.isTransformed) unchecked.add(tree.source);
  return tree;
}

/**
 * Puts back the parts of unchecked defaults that no override changed: the schema has now run its transforms on them.
 * If `isReworked`, a transform above may have put anything at this path, so a part goes back only where it is recognised.
 */
export function withDefaultsRestored(
  output: unknown,
  slot: Slot,
  description: Description,
  isReworked = false,
): unknown {
  if (!slot.isMerged) {
    if (!unchecked.has(slot.head.source)) return output;
    const original = toPlain(slot.head);
    if (!isReworked || isMadeOf(output, original, description)) return original;
  }
  if (!(isPlainObject(output) || Array.isArray(output))) return output;
  const isRetagged = (tag: string): boolean =>
    !detailsOf(slot.members.get(tag)?.head.source ?? slot.head.source).isDefault;
  if (detailsOf(slot.head.source).isDefault && tagsOf(description).some(isRetagged)) return output;

  let copy: Record<string, unknown> | undefined;
  for (const [step, member] of slot.members) {
    const given = propertyOf(output, step);
    const restored = withDefaultsRestored(
      given,
      member,
      describeAt(description, step),
      isReworked || description.transforms,
    );
    if (Object.is(restored, given)) continue;
    copy ??= (Array.isArray(output) ? [...output] : { ...output }) as Record<string, unknown>;
    setKey(copy, `${step}`, restored);
  }
  return copy && Object.isFrozen(output) ? Object.freeze(copy) : (copy ?? output);
}
