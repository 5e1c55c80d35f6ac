// Generates the JSON Schema of a config file. The user's schema describes what the service gets. This one describes
// what a file may contain, such as `30s` for a number or a key's old name, to validators that know none of our
// keywords.

import type { Schema } from '@polyconf/core';
import { amountPattern, jsonSchemaOf, writerOf, writeTree } from '@polyconf/core/internal';
import {
  dialectFor,
  IN_PLACE,
  isSchemaObject,
  type SchemaObject,
  subschemasOf,
  treeOf,
  valueAt,
} from '@polyconf/language-service';
import type { Dialect } from 'polyconf';
import { introspectOrThrow } from '../generated';
import { addToAllOf } from './all-of';
import { toJsonSchema } from './from-schema-node';
import { allowNullKeys } from './nulls';
import { toPortable } from './portable';
import { hideSecrets } from './secrets';
import { reachable, refTargetOf } from './walk';

const DRAFT = 'https://json-schema.org/draft/2020-12/schema';
/** The subschemas of these keywords are conditions. Loosening one would change its meaning, so they are left alone. */
const CONDITIONS = ['if', 'not', 'contains', 'propertyNames'];
const CHILD_KEYWORDS = ['items', 'prefixItems', 'additionalItems', 'additionalProperties', 'patternProperties'];

export interface JsonSchemaOptions {
  /** For a layer: no key is required, and each may be `null`. */
  readonly partial?: boolean;
  /** Draft 7, with standard keywords only. */
  readonly portable?: boolean;
}

export function writeJsonSchema(schema: Schema, { partial: isPartial, portable }: JsonSchemaOptions = {}): string {
  const schemaNode = introspectOrThrow(schema);
  // Prefer a library's own JSON Schema, which can say more than a `SchemaNode`, such as `if` and `then`.
  const own = jsonSchemaOf(schema, ({ base, domain }) => (domain === 'bigint' ? { ...base, type: 'integer' } : base));
  const root = deepCopy({ $schema: DRAFT, ...(own ?? toJsonSchema(schemaNode)) }) as SchemaObject;
  const assertions = reachable(root, root, isAssertion);
  for (const each of assertions) (isPartial ? requireNothing : unrequireDefaults)(each, root);
  hideSecrets(root, schemaNode);
  for (const each of assertions) {
    if (typeof each.unit === 'string') allowAmountText(each, each.unit, root, []);
    if (typeof each.deprecated === 'string') Object.assign(each, deprecation(each.deprecated));
  }
  // An old name gets a copy of its key's schema, so inner schemas must be finished first.
  for (const each of assertions.toReversed()) allowOldNames(each);
  if (isPartial) for (const each of reachable(root, root, isAssertion)) allowNullKeys(each);
  for (const each of reachable(root, root, (keyword) => /Of$|^then|^else/.test(keyword))) allowSchemaKey(each);
  return writeTree(writerOf(dialectFor('json') as Dialect), treeOf(portable ? toPortable(root) : root), {});
}

/** Whether a keyword's subschemas constrain the value, as opposed to being one of the `CONDITIONS`. */
function isAssertion(keyword: string): boolean {
  return !CONDITIONS.includes(keyword);
}

/** Makes a deep copy. A library may use one object in two places, and each must be changed separately. */
function deepCopy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(deepCopy);
  if (!isSchemaObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, deepCopy(child)]));
}

/** Makes every key optional, for a file that is only one layer of a config. */
function requireNothing(schema: SchemaObject): void {
  for (const keyword of ['required', 'dependentRequired', 'minProperties']) delete schema[keyword];
  const { dependencies, oneOf } = schema;
  if (isSchemaObject(dependencies)) {
    schema.dependencies = Object.fromEntries(Object.entries(dependencies).filter(([, each]) => !Array.isArray(each)));
  }
  if (!oneOf) return;
  // Without their required keys, several branches of a `oneOf` may match.
  delete schema.oneOf;
  if (schema.anyOf) addToAllOf(schema, { anyOf: oneOf });
  else schema.anyOf = oneOf;
}

/** A load fills in defaults, but other validators do not. So a key with a default must not be required. */
function unrequireDefaults(schema: SchemaObject, root: SchemaObject): void {
  const hasDefault = (field: unknown): boolean =>
    isSchemaObject(field) && reachable(field, root, (keyword) => keyword === 'allOf').some((each) => 'default' in each);
  setRequired(schema, (key) => !hasDefault(valueAt(schema.properties, [key])));
}

function setRequired(schema: SchemaObject, stays: (key: string) => boolean): void {
  if (!Array.isArray(schema.required)) return;
  schema.required = schema.required.filter(stays);
  if ((schema.required as string[]).length === 0) delete schema.required;
}

/**
 * Allows text such as `1m30s` wherever a number with a unit is allowed. `followed` guards against cyclic references.
 */
function allowAmountText(schema: SchemaObject, unit: string, root: SchemaObject, followed: readonly unknown[]): void {
  const target = refTargetOf(schema, root);
  const isShared = target && !target.unit && !followed.includes(target);
  if (isShared) {
    // Inline the target, because other keys may use it without a unit.
    delete schema.$ref;
    const { $anchor, $id, ...copy } = deepCopy(target) as SchemaObject;
    addToAllOf(schema, copy);
  }
  const types = [schema.type ?? []].flat();
  const pattern = amountPattern(unit);
  const isAmount = types.includes('number') || types.includes('integer');
  if (pattern && isAmount && !types.includes('string') && !('enum' in schema || 'const' in schema)) {
    Object.assign(schema, { type: [...types, 'string'], pattern, minLength: 2 });
    delete schema.format;
  }
  for (const [[keyword], child] of subschemasOf(schema)) {
    const isBelow = [...IN_PLACE, ...CHILD_KEYWORDS].includes(`${keyword}`) && !CONDITIONS.includes(`${keyword}`);
    if (isBelow && isSchemaObject(child) && !child.unit) allowAmountText(child, unit, root, [...followed, target]);
  }
}

/** Adds a deprecated property for each `renamedFrom` name. A required key may then be set under either name. */
function allowOldNames(schema: SchemaObject): void {
  const { properties } = schema;
  if (!isSchemaObject(properties)) return;
  for (const [key, field] of Object.entries(properties)) {
    if (!isSchemaObject(field)) continue;
    const { renamedFrom = [], env, flag, default: defaultValue, description, $anchor, $id, ...values } = field;
    const oldNames = [renamedFrom as string[]].flat().filter((old) => !Object.hasOwn(properties, old));
    if (oldNames.length === 0) continue;
    const oldField = { description, ...values, ...deprecation(`It has been renamed to ${JSON.stringify(key)}.`) };
    const added = Object.fromEntries(oldNames.map((old) => [old, deepCopy(oldField)]));
    schema.properties = { ...(schema.properties as SchemaObject), ...added };
    if (!Array.isArray(schema.required) || !schema.required.includes(key)) continue;
    setRequired(schema, (each) => each !== key);
    const written = oldNames.map((old) => ({ required: [old] }));
    addToAllOf(schema, { if: written.length > 1 ? { anyOf: written } : written[0], else: { required: [key] } });
  }
}

/** In JSON Schema, `deprecated` is a boolean. Editors show the text of `deprecationMessage`. */
function deprecation(sentence: string): SchemaObject {
  return { deprecated: true, deprecationMessage: sentence };
}

/** Allows the key `$schema`, by which a JSON file names its schema. */
function allowSchemaKey(schema: SchemaObject): void {
  const { additionalProperties, unevaluatedProperties, propertyNames } = schema;
  if (propertyNames !== undefined) schema.propertyNames = { anyOf: [{ const: '$schema' }, propertyNames] };
  if ((additionalProperties ?? unevaluatedProperties) === undefined) return;
  schema.properties = { $schema: { type: 'string' }, ...(schema.properties as SchemaObject) };
}
