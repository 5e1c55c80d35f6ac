// Decides which branch of a union an object is meant for.
import type { ObjectValue, Value } from '../../ast/value';
import { childOf } from '../../ast/walk';
import { type SchemaNode, type SchemaVariant, schemaAt } from '../introspect/schema-node';
import { candidatesFor, hasTypeOf } from './candidates';

/** Gives the value under a key of the object in question. */
export type ChildAt = (key: string) => Value | undefined;

/** Narrows a union to the branches that suit an object. Any other value leaves it as it is. */
export function narrow(schemaNode: SchemaNode, node: Value | undefined): SchemaNode {
  return node?.kind === 'object' ? closestBranches(schemaNode, childrenByKey(node)) : schemaNode;
}

/** The schema of a node's child, in the branch that the node is meant for. */
export function childSchema(schemaNode: SchemaNode, node: Value | undefined, segment: string | number): SchemaNode {
  return schemaAt(narrow(schemaNode, node), segment);
}

export function childrenByKey(node: ObjectValue): ChildAt {
  return (key) => childOf(node, key);
}

/**
 * The branches that suit an object best. The tag counts most, then the other literal keys, then how many of the
 * written keys a branch knows, and last whether a required key is missing.
 */
export function closestBranches(schemaNode: SchemaNode, childAt: ChildAt): SchemaNode {
  const tagged = taggedBranches(schemaNode, childAt);
  const objects = objectsOf(tagged);
  if (objects.length < 2) return tagged;
  const scores = objects.map((variant) => score(variant, childAt));
  const best = Math.max(...scores);
  return { ...schemaNode, variants: objects.filter((_, index) => scores[index] === best) };
}

/** The branches that an object's tags allow. A tag that no branch accepts rules out nothing. */
export function taggedBranches(schemaNode: SchemaNode, childAt: ChildAt): SchemaNode {
  if (schemaNode.variants.length < 2) return schemaNode;
  const objects = objectsOf(schemaNode);
  let variants = objects;
  for (const tag of tagsOf(schemaNode)) {
    const written = childAt(tag);
    const allowed = variants.filter(({ fields }) => {
      const field = fields?.get(tag)?.();
      return !field || (written ? !contradicts(written, field) : field.isOptional);
    });
    // An object without its tag may be just one layer's part, so only a declared discriminator narrows it.
    if (allowed.length > 0 && (written || allowed.every(({ tag: own }) => own))) variants = allowed;
  }
  return variants.length < objects.length ? { ...schemaNode, variants } : schemaNode;
}

const knownTags = /* @__PURE__ */ new WeakMap<readonly SchemaVariant[], string[]>();

/** The keys that tell a union's objects apart: its discriminator, or else those that are a literal in every one. */
export function tagsOf(schemaNode: SchemaNode): readonly string[] {
  const objects = objectsOf(schemaNode);
  if (objects.length < 2) return [];
  let tags = knownTags.get(schemaNode.variants);
  if (!tags) {
    const declared = objects.flatMap(({ tag }) => tag ?? []);
    const isTag = (key: string): boolean => objects.every(({ fields }) => isLiteral(fields?.get(key)?.()));
    tags = declared.length > 0 ? [...new Set(declared)] : [...(objects[0]?.fields?.keys() ?? [])].filter(isTag);
    knownTags.set(schemaNode.variants, tags);
  }
  return tags;
}

export function objectsOf({ variants }: SchemaNode): SchemaVariant[] {
  return variants.filter(({ type }) => type === 'object');
}

function score({ fields, rest }: SchemaVariant, childAt: ChildAt): number {
  let [known, rejected, missesKey] = [0, 0, false];
  for (const [key, field] of fields ?? []) {
    const written = childAt(key);
    if (written) known++;
    if (written && contradicts(written, field())) rejected++;
    missesKey ||= !written && !field().isOptional;
  }
  // A branch that knows none of the keys is a worse match than one that rejects a value.
  return known === 0 && !rest ? -Infinity : known - rejected * 2 ** 30 - (missesKey ? 0.5 : 0);
}

function isLiteral(schemaNode: SchemaNode | undefined): boolean {
  return !!schemaNode && schemaNode.variants.length > 0 && schemaNode.variants.every(({ values }) => values);
}

function contradicts(node: Value, schemaNode: SchemaNode): boolean {
  if (schemaNode.catches || !isLiteral(schemaNode)) return false;
  if (!('value' in node)) return true;
  if (node.env?.role === 'unset') return false;
  return !candidatesFor(node, schemaNode, 0).some(
    (candidate) => 'value' in candidate && schemaNode.variants.some((variant) => hasTypeOf(candidate, variant)),
  );
}
