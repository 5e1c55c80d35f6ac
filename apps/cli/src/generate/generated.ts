// What the generators behind `init`, `schema` and `template` share.
import type { Schema } from '@polyconf/core';
import {
  introspectSchema,
  isPlainObject,
  knownKeys,
  type SchemaNode,
  schemaAt,
  summarizeSchema,
} from '@polyconf/core/internal';
import { fixedDefault } from '@polyconf/language-service';

export interface Generated {
  readonly text: string;
  /** Things that the user should know about the text, one sentence each. */
  readonly notes: readonly string[];
}

/** A recursive schema that a function rebuilds at each level is infinite, so walks stop at this depth. */
export const MAX_SCHEMA_DEPTH = 12;

/** Introspects a schema. Throws a `TypeError` if its keywords conflict, or if its keys cannot be introspected. */
export function introspectOrThrow(schema: Schema): SchemaNode {
  const schemaNode = introspectSchema(schema);
  summarizeSchema(schemaNode);
  if (schemaNode.variants.length > 0) return schemaNode;
  throw new TypeError('it does not tell its keys: use zod, or a library that follows Standard JSON Schema');
}

/**
 * Whether a file must have the key. That includes a section whose default is validated, as `.prefault({})` is, and
 * lacks a required key.
 */
export function isNeeded(schemaNode: SchemaNode, above: readonly unknown[] = []): boolean {
  if (!schemaNode.isOptional) return true;
  const fields = schemaNode.variants[0]?.fields;
  if (above.includes(fields) || above.length > MAX_SCHEMA_DEPTH) return false;
  const defaultValue = schemaNode.default?.isUnchecked || schemaNode.catches ? undefined : fixedDefault(schemaNode);
  if (!isPlainObject(defaultValue) || schemaNode.variants.length > 1) return false;
  const lacking = knownKeys(schemaNode).filter((key) => !Object.hasOwn(defaultValue, key));
  return lacking.some((key) => isNeeded(schemaAt(schemaNode, key), [...above, fields]));
}
