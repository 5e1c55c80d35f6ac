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
  /** A sentence for each thing that its reader should know of the text. */
  readonly notes: readonly string[];
}

/** A schema that a function builds anew at each level has no end. */
export const DEEPEST = 12;

/** Like a load, it throws a `TypeError` at a schema that contradicts itself, and also at one that tells nothing. */
export function describeFully(schema: Schema): SchemaNode {
  const description = introspectSchema(schema);
  summarizeSchema(description);
  if (description.variants.length > 0) return description;
  throw new TypeError('it does not tell its keys: use zod, or a library that follows Standard JSON Schema');
}

/** A default that is checked, as `.prefault({})` is, does not make up for a required key that it lacks. */
export function isNeeded(description: SchemaNode, above: readonly unknown[] = []): boolean {
  if (!description.isOptional) return true;
  const members = description.variants[0]?.fields;
  if (above.includes(members) || above.length > DEEPEST) return false;
  const standIn = description.default?.isUnchecked || description.catches ? undefined : fixedDefault(description);
  if (!isPlainObject(standIn) || description.variants.length > 1) return false;
  const lacking = knownKeys(description).filter((key) => !Object.hasOwn(standIn, key));
  return lacking.some((key) => isNeeded(schemaAt(description, key), [...above, members]));
}
