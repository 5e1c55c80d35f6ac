// Which branch of a union an object is meant for.
import type { ObjectValue, Value } from '../../ast/value';
import { childOf } from '../../ast/walk';
import { type Description, describeAt, type Shape } from '../introspect/schema-node';
import { convertText, isEnvText } from './candidates';

/** Gives the value under a key of the object in question. */
export type MemberAt = (key: string) => Value | undefined;

/** Narrows a description to the branches that suit a node. Any node but an object leaves it as it is. */
export function narrow(description: Description, node: Value | undefined): Description {
  return node?.kind === 'object' ? closestBranches(description, membersOf(node)) : description;
}

/** What is taken at a step below a node, by the branch that the node is meant for. */
export function describeChild(description: Description, node: Value | undefined, step: string | number): Description {
  return describeAt(narrow(description, node), step);
}

export function membersOf(node: ObjectValue): MemberAt {
  return (key) => childOf(node, key);
}

/**
 * Of a union's objects, those with the right tag; of those, the ones that agree with the other literal keys; then the
 * ones that know most of the written keys; and then any that miss no key.
 */
export function closestBranches(description: Description, memberAt: MemberAt): Description {
  const tagged = taggedBranches(description, memberAt);
  const objects = objectsOf(tagged);
  if (objects.length < 2) return tagged;
  const scores = objects.map((shape) => score(shape, memberAt));
  const best = Math.max(...scores);
  return { ...description, shapes: objects.filter((_, index) => scores[index] === best) };
}

/** Of a union's objects, those that their tags allow. A tag that none takes rules out none. */
export function taggedBranches(description: Description, memberAt: MemberAt): Description {
  if (description.shapes.length < 2) return description;
  const objects = objectsOf(description);
  let shapes = objects;
  for (const tag of tagsOf(description)) {
    const written = memberAt(tag);
    const allowed = shapes.filter(({ fields }) => {
      const field = fields?.get(tag)?.();
      return !field || (written ? !contradicts(written, field) : field.isOptional);
    });
    // Without its tag, an object may only be the part that one layer gives.
    if (allowed.length > 0 && (written || allowed.every(({ tag: own }) => own))) shapes = allowed;
  }
  return shapes.length < objects.length ? { ...description, shapes } : description;
}

const knownTags = /* @__PURE__ */ new WeakMap<readonly Shape[], string[]>();

/** The keys that tell a union's objects apart: its discriminator, or else those that are a literal in every one. */
export function tagsOf(description: Description): readonly string[] {
  const objects = objectsOf(description);
  if (objects.length < 2) return [];
  let tags = knownTags.get(description.shapes);
  if (!tags) {
    const declared = objects.flatMap(({ tag }) => tag ?? []);
    const isTag = (key: string): boolean => objects.every(({ fields }) => isLiteral(fields?.get(key)?.()));
    tags = declared.length > 0 ? [...new Set(declared)] : [...(objects[0]?.fields?.keys() ?? [])].filter(isTag);
    knownTags.set(description.shapes, tags);
  }
  return tags;
}

export function objectsOf({ shapes }: Description): Shape[] {
  return shapes.filter(({ type }) => type === 'object');
}

function score({ fields, rest }: Shape, memberAt: MemberAt): number {
  let [known, refused, missesKey] = [0, 0, false];
  for (const [key, describe] of fields ?? []) {
    const written = memberAt(key);
    if (written) known++;
    if (written && contradicts(written, describe())) refused++;
    missesKey ||= !written && !describe().isOptional;
  }
  // An object that has a place for none of the keys is farther off than one that refuses a value.
  return known === 0 && !rest ? -Infinity : known - refused * 2 ** 30 - (missesKey ? 0.5 : 0);
}

function isLiteral(description: Description | undefined): boolean {
  return !!description && description.shapes.length > 0 && description.shapes.every(({ values }) => values);
}

function contradicts(node: Value, description: Description): boolean {
  if (description.catches || !isLiteral(description)) return false;
  if (!('value' in node)) return true;
  if (node.env?.role === 'unset') return false;
  const { value } = isEnvText(node) ? convertText(node, description) : node;
  return !description.shapes.some(({ values }) => values?.includes(value));
}
