// An override changes one value of what would have been there, so it starts from the schema's default.
import type { Source, Value } from '@polyconf/core';
import { detailsOf, isPlainObject, propertyOf, setKey, TextSource, toPlain } from '@polyconf/core/internal/loader';
import { type Description, describeAt, tagsOf } from '@polyconf/core/internal/schema';
import type { Slot } from './slot';

/** The sources of the defaults that a schema would have handed out as they are. */
const unchecked = /* @__PURE__ */ new WeakSet<Source>();

/** The default of a key as a value tree, if it has one that could have been written. */
export function defaultTree({ default: standIn }: Description, maxDepth: number): Value | undefined {
  if (!standIn || standIn.isTransformed) return undefined;
  const source = new TextSource('', { kind: 'values', isDefault: true, layer: -1 });
  if (standIn.isUnchecked) unchecked.add(source);
  try {
    const value = standIn.make();
    return value === undefined ? undefined : treeOf(value, source, maxDepth);
  } catch {
    // A default may throw to say that the key is needed after all.
    return undefined;
  }
}

function treeOf(value: unknown, source: Source, depthLeft: number): Value {
  const span = { source, start: 0, end: 0 };
  if (depthLeft < 0) throw new RangeError('the default is nested too deeply');
  const below = (member: unknown): Value => treeOf(member, source, depthLeft - 1);
  if (Array.isArray(value)) return { kind: 'array', items: value.map(below), ...span };
  if (isPlainObject(value)) {
    const members = Object.entries(value).filter(([, member]) => member !== undefined);
    const entries = members.map(([key, member]) => ({ key, start: 0, keyStart: 0, keyEnd: 0, value: below(member) }));
    return { kind: 'object', entries, ...span };
  }
  if (typeof value === 'string') return { kind: 'string', value, ...span };
  if (typeof value === 'boolean') return { kind: 'boolean', value, ...span };
  if (typeof value === 'bigint' || Number.isSafeInteger(value))
    return { kind: 'integer', value: value as number, ...span };
  // A date or a function has no kind. As a null it is left alone by all, and reaches the schema as it is.
  return typeof value === 'number'
    ? { kind: 'float', value, ...span }
    : { kind: 'null', value: value as null, ...span };
}

/** Puts back the parts of unchecked defaults that no override changed: the schema has now run its transforms on them. */
export function withDefaultsRestored(output: unknown, slot: Slot, description: Description): unknown {
  if (!slot.isMerged) return unchecked.has(slot.head.source) ? toPlain(slot.head) : output;
  if (description.transforms || !(isPlainObject(output) || Array.isArray(output))) return output;
  const isRetagged = (tag: string): boolean =>
    !detailsOf(slot.members.get(tag)?.head.source ?? slot.head.source).isDefault;
  if (detailsOf(slot.head.source).isDefault && tagsOf(description).some(isRetagged)) return output;

  let copy: Record<string, unknown> | undefined;
  for (const [step, member] of slot.members) {
    const given = propertyOf(output, step);
    const restored = withDefaultsRestored(given, member, describeAt(description, step));
    if (Object.is(restored, given)) continue;
    copy ??= (Array.isArray(output) ? [...output] : { ...output }) as Record<string, unknown>;
    setKey(copy, `${step}`, restored);
  }
  return copy && Object.isFrozen(output) ? Object.freeze(copy) : (copy ?? output);
}
