// Which branch of a union an object is meant for.
import type { ObjectValue, Value } from '../../ast/value';
import { childOf } from '../../ast/walk';
import { type SchemaNode, type SchemaVariant, schemaAt } from '../introspect/schema-node';
import { candidatesFor, hasTypeOf } from './candidates';

/** Gives the value under a key of the object in question. */
export type MemberAt = (key: string) => Value | undefined;

/** Narrows a description to the branches that suit a node. Any node but an object leaves it as it is. */
export function narrow(description: SchemaNode, node: Value | undefined): SchemaNode {
  return node?.kind === 'object' ? closestBranches(description, membersOf(node)) : description;
}

/** What is taken at a step below a node, by the branch that the node is meant for. */
export function childSchema(description: SchemaNode, node: Value | undefined, step: string | number): SchemaNode {
  return schemaAt(narrow(description, node), step);
}

export function membersOf(node: ObjectValue): MemberAt {
  return (key) => childOf(node, key);
}

/**
 * Of a union's objects, those with the right tag; of those, the ones that agree with the other literal keys; then the
 * ones that know most of the written keys; and then any that miss no key.
 */
export function closestBranches(description: SchemaNode, memberAt: MemberAt): SchemaNode {
  const tagged = taggedBranches(description, memberAt);
  const objects = objectsOf(tagged);
  if (objects.length < 2) return tagged;
  const scores = objects.map((variant) => score(variant, memberAt));
  const best = Math.max(...scores);
  return { ...description, variants: objects.filter((_, index) => scores[index] === best) };
}

/** Of a union's objects, those that their tags allow. A tag that none takes rules out none. */
export function taggedBranches(description: SchemaNode, memberAt: MemberAt): SchemaNode {
  if (description.variants.length < 2) return description;
  const objects = objectsOf(description);
  let variants = objects;
  for (const tag of tagsOf(description)) {
    const written = memberAt(tag);
    const allowed = variants.filter(({ fields }) => {
      const field = fields?.get(tag)?.();
      return !field || (written ? !contradicts(written, field) : field.isOptional);
    });
    // Without its tag, an object may only be the part that one layer gives.
    if (allowed.length > 0 && (written || allowed.every(({ tag: own }) => own))) variants = allowed;
  }
  return variants.length < objects.length ? { ...description, variants } : description;
}

const knownTags = /* @__PURE__ */ new WeakMap<readonly SchemaVariant[], string[]>();

/** The keys that tell a union's objects apart: its discriminator, or else those that are a literal in every one. */
export function tagsOf(description: SchemaNode): readonly string[] {
  const objects = objectsOf(description);
  if (objects.length < 2) return [];
  let tags = knownTags.get(description.variants);
  if (!tags) {
    const declared = objects.flatMap(({ tag }) => tag ?? []);
    const isTag = (key: string): boolean => objects.every(({ fields }) => isLiteral(fields?.get(key)?.()));
    tags = declared.length > 0 ? [...new Set(declared)] : [...(objects[0]?.fields?.keys() ?? [])].filter(isTag);
    knownTags.set(description.variants, tags);
  }
  return tags;
}

export function objectsOf({ variants }: SchemaNode): SchemaVariant[] {
  return variants.filter(({ type }) => type === 'object');
}

function score({ fields, rest }: SchemaVariant, memberAt: MemberAt): number {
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

function isLiteral(description: SchemaNode | undefined): boolean {
  return !!description && description.variants.length > 0 && description.variants.every(({ values }) => values);
}

function contradicts(node: Value, description: SchemaNode): boolean {
  if (description.catches || !isLiteral(description)) return false;
  if (!('value' in node)) return true;
  if (node.env?.role === 'unset') return false;
  return !candidatesFor(node, description, 0).some(
    (candidate) => 'value' in candidate && description.variants.some((variant) => hasTypeOf(candidate, variant)),
  );
}
