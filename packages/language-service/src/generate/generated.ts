import type { Schema } from '@polyconf/core';
import {
  type Description,
  describeAt,
  describeSchema,
  isPlainObject,
  knownKeys,
  surveyOf,
} from '@polyconf/core/internal';
import { fixedDefault } from '../analysis/key-facts';

export interface Authored {
  readonly text: string;
  /** A sentence for each thing that its reader should know of the text. */
  readonly notes: readonly string[];
}

/** A schema that a function builds anew at each level has no end. */
export const DEEPEST = 12;

/** Like a load, it throws a `TypeError` at a schema that contradicts itself, and also at one that tells nothing. */
export function describeFully(schema: Schema): Description {
  const description = describeSchema(schema);
  surveyOf(description);
  if (description.shapes.length > 0) return description;
  throw new TypeError('it does not tell its keys: use zod, or a library that follows Standard JSON Schema');
}

/** A default that is checked, as `.prefault({})` is, does not make up for a required key that it lacks. */
export function isNeeded(description: Description, above: readonly unknown[] = []): boolean {
  if (!description.isOptional) return true;
  const members = description.shapes[0]?.fields;
  if (above.includes(members) || above.length > DEEPEST) return false;
  const standIn = description.default?.isUnchecked || description.catches ? undefined : fixedDefault(description);
  if (!isPlainObject(standIn) || description.shapes.length > 1) return false;
  const lacking = knownKeys(description).filter((key) => !Object.hasOwn(standIn, key));
  return lacking.some((key) => isNeeded(describeAt(description, key), [...above, members]));
}
