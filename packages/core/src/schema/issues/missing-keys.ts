// Reports the keys that the schema requires and no layer has, with hints on how to set them.

import type { KeyPath } from '../../ast/ast';
import type { Span } from '../../ast/span';
import type { Value } from '../../ast/value';
import { formatPath, quoteName } from '../../errors/messages';
import type { Problem } from '../../errors/problem';
import { closestName } from '../../errors/suggestions';
import { tagsOf } from '../coerce/branches';
import { hasField, knownKeys, type SchemaNode, schemaAt } from '../introspect/schema-node';

/** Names the variables or the flag that would set a key in this load, as in `PORT or --port`. */
export type EnvNameResolver = (path: KeyPath, schemaNode: SchemaNode) => string | undefined;

/** The object that lacks a key. */
export interface Parent {
  readonly node: Value;
  readonly schemaNode: SchemaNode;
  /** Where the error points, if the object is written anywhere. */
  readonly at: Span | undefined;
}

const REQUIRED = 'required, but missing';
const MAX_SECTION_DEPTH = 8;
/** Comparing each missing key with every key of a large object would take quadratic time. */
const MAX_COMPARED_KEYS = 64;

/** `segments` are the end of `path`, from `parent` on. `message` is the schema's custom message, if it has one. */
export function missingKeys(
  path: KeyPath,
  segments: KeyPath,
  parent: Parent,
  message: string | undefined,
  envNamesOf: EnvNameResolver | undefined,
): Problem[] {
  const { at } = parent;
  const missing = segments.reduce(schemaAt, parent.schemaNode);
  const typo = typoHint(`${segments[0]}`, parent);
  const problem = (keyPath: KeyPath, schemaNode: SchemaNode, firstHint?: string): Problem => {
    const how = howToSet(envNamesOf?.(keyPath, schemaNode), parent, `${segments[0]}`);
    const hint = [firstHint, how, describeKey(keyPath, schemaNode)].filter(Boolean).join('; ') || undefined;
    return { code: 'schema', reason: message ?? REQUIRED, hint, at, path: keyPath, isMissing: true };
  };
  const [tag] = message || typo ? [] : tagsOf(missing);
  if (tag !== undefined) {
    const field = schemaAt(missing, tag);
    const choices = field.variants.flatMap(({ values = [] }) =>
      values.map((value) => (typeof value === 'string' ? quoteName(value) : `${value}`)),
    );
    return [problem([...path, tag], field, `it is one of ${choices.join(', ')}`)];
  }
  if (message || typo || !isSection(missing)) return [problem(path, missing, typo)];
  const required = requiredBelow(missing, path, MAX_SECTION_DEPTH);
  if (required.length > 0) return required.map(([keyPath, schemaNode]) => problem(keyPath, schemaNode));
  const hint = 'every key of it may be left out: give it .prefault({}) in the schema, or .default({}) before zod 4';
  return [{ code: 'schema', reason: REQUIRED, hint, at, path, isMissing: true }];
}

function howToSet(names: string | undefined, { schemaNode }: Parent, key: string): string | undefined {
  if (names === undefined) return undefined;
  // If the schema cannot be introspected, a variable can only override a key that a source or `keywords` has.
  const isOpaque = schemaNode.variants.length === 0 && !hasField(schemaNode, key);
  return isOpaque ? `write it in a file, and then ${names} can override it` : `set ${names}, or write it in a file`;
}

function typoHint(key: string, { node, schemaNode }: Parent): string | undefined {
  if (node.kind !== 'object' || knownKeys(schemaNode).length === 0) return undefined;
  const written = node.entries.slice(0, MAX_COMPARED_KEYS).map((entry) => entry.key);
  const typo = closestName(
    key,
    written.filter((each) => !hasField(schemaNode, each)),
  );
  return typo && `there is a key ${quoteName(typo)}: did you mean ${quoteName(key)}?`;
}

function describeKey(path: KeyPath, { description }: SchemaNode): string | undefined {
  return description && `${formatPath(path.slice(-1))}: ${description.replace(/\s+/g, ' ').trim()}`;
}

/** Whether a schema is one object with declared keys, as opposed to a record or a union. */
function isSection(schemaNode: SchemaNode): boolean {
  return schemaNode.variants.filter(({ type }) => type !== 'null').length === 1 && knownKeys(schemaNode).length > 0;
}

function requiredBelow(section: SchemaNode, path: KeyPath, depthLeft: number): [KeyPath, SchemaNode][] {
  return knownKeys(section).flatMap((key): [KeyPath, SchemaNode][] => {
    const field = schemaAt(section, key);
    if (field.isOptional) return [];
    const below = isSection(field) && depthLeft > 0 ? requiredBelow(field, [...path, key], depthLeft - 1) : [];
    return below.length > 0 ? below : [[[...path, key], field]];
  });
}
