// What to say of a key that the schema needs and no layer has.

import type { KeyPath } from '../../ast/ast';
import type { Span } from '../../ast/source';
import type { Value } from '../../ast/value';
import { formatPath, quoteName } from '../../errors/messages';
import type { Problem } from '../../errors/problem';
import { closestName } from '../../errors/suggestions';
import { tagsOf } from '../coerce/branches';
import { hasField, knownKeys, type SchemaNode, schemaAt } from '../introspect/schema-node';

/** Names the variable that would set a path, if the load has one for it. */
export type EnvNameResolver = (path: KeyPath, description: SchemaNode) => string | undefined;

/** The object that lacks a key. */
export interface Holder {
  readonly node: Value;
  readonly description: SchemaNode;
  /** Where to point, if anything was written there. */
  readonly at: Span | undefined;
}

const REQUIRED = 'required, but missing';
const DEEPEST = 8;

/** `steps` are the last of `path`, from the holder on. `message` is what the schema's author has to say. */
export function missingKeys(
  path: KeyPath,
  steps: KeyPath,
  holder: Holder,
  message: string | undefined,
  supplier: EnvNameResolver | undefined,
): Problem[] {
  const { at } = holder;
  const missing = steps.reduce(schemaAt, holder.description);
  const slip = slipFor(`${steps[0]}`, holder);
  const problem = (place: KeyPath, description: SchemaNode, hint?: string): Problem => {
    const variable = supplier?.(place, description);
    // Where a schema does not tell its keys, a variable finds only those that a source has.
    const isBlind = holder.description.variants.length === 0;
    const how = isBlind
      ? `write it in a file, and then ${variable} can override it`
      : `set ${variable}, or write it in a file`;
    const hints = [hint, variable && how, aboutKey(place, description)];
    const said = hints.filter(Boolean).join('; ') || undefined;
    return { code: 'schema', reason: message ?? REQUIRED, hint: said, at, path: place, isMissing: true };
  };
  const [tag] = message || slip ? [] : tagsOf(missing);
  if (tag !== undefined) {
    const field = schemaAt(missing, tag);
    const choices = field.variants.flatMap(({ values = [] }) =>
      values.map((value) => (typeof value === 'string' ? quoteName(value) : `${value}`)),
    );
    return [problem([...path, tag], field, `it is one of ${choices.join(', ')}`)];
  }
  if (message || slip || !isSection(missing)) return [problem(path, missing, slip)];
  const required = requiredBelow(missing, path, DEEPEST);
  if (required.length > 0) return required.map(([place, description]) => problem(place, description));
  const hint = 'every key of it may be left out: give it .prefault({}) in the schema, or .default({}) before zod 4';
  return [{ code: 'schema', reason: REQUIRED, hint, at, path, isMissing: true }];
}

function slipFor(key: string, { node, description }: Holder): string | undefined {
  if (node.kind !== 'object' || knownKeys(description).length === 0) return undefined;
  // Only a few keys are weighed, or many missing ones in a large object would take quadratic time.
  const written = node.entries.slice(0, 64).map((entry) => entry.key);
  const slip = closestName(
    key,
    written.filter((each) => !hasField(description, each)),
  );
  return slip && `there is a key ${quoteName(slip)}: did you mean ${quoteName(key)}?`;
}

function aboutKey(path: KeyPath, { description }: SchemaNode): string | undefined {
  return description && `${formatPath(path.slice(-1))}: ${description.replace(/\s+/g, ' ').trim()}`;
}

function isSection(description: SchemaNode): boolean {
  return description.variants.filter(({ type }) => type !== 'null').length === 1 && knownKeys(description).length > 0;
}

function requiredBelow(section: SchemaNode, path: KeyPath, depth: number): [KeyPath, SchemaNode][] {
  return knownKeys(section).flatMap((key): [KeyPath, SchemaNode][] => {
    const field = schemaAt(section, key);
    if (field.isOptional) return [];
    const below = isSection(field) && depth > 0 ? requiredBelow(field, [...path, key], depth - 1) : [];
    return below.length > 0 ? below : [[[...path, key], field]];
  });
}
