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
export const DEEPEST = 12;

/** Introspects a schema. Throws a `TypeError` if its keywords conflict, or if its keys cannot be introspected. */
export function describeFully(schema: Schema): SchemaNode {
  const description = introspectSchema(schema);
  summarizeSchema(description);
  if (description.variants.length > 0) return description;
  throw new TypeError('it does not tell its keys: use zod, or a library that follows Standard JSON Schema');
}

/**
 * Whether a file must have the key. That includes a section whose default is validated, as `.prefault({})` is, and
 * lacks a required key.
 */
export function isNeeded(description: SchemaNode, above: readonly unknown[] = []): boolean {
  if (!description.isOptional) return true;
  const members = description.variants[0]?.fields;
  if (above.includes(members) || above.length > DEEPEST) return false;
  const standIn = description.default?.isUnchecked || description.catches ? undefined : fixedDefault(description);
  if (!isPlainObject(standIn) || description.variants.length > 1) return false;
  const lacking = knownKeys(description).filter((key) => !Object.hasOwn(standIn, key));
  return lacking.some((key) => isNeeded(schemaAt(description, key), [...above, members]));
}
