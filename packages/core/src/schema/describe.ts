import { type Description, UNKNOWN } from './description';
import { describeJsonSchema } from './from-json-schema';
import { describeZod } from './from-zod';
import type { Schema } from './standard';

interface StandardJsonSchema {
  readonly jsonSchema?: { input(options: object): unknown };
}

/** `fallback` has arktype describe what it can of a type that JSON Schema cannot express, instead of throwing. */
const CONVERSION = { target: 'draft-2020-12', libraryOptions: { fallback: ({ base }: { base: unknown }) => base } };

const described = /* @__PURE__ */ new WeakMap<Schema, Description>();

/** What a schema takes as input, as far as it tells: zod by its look, and any other through Standard JSON Schema. */
export function describeSchema(schema: Schema): Description {
  const standard = schema['~standard'];
  if (!standard) throw new TypeError('the schema option takes a zod schema (3.25 or later) or a Standard Schema');
  if (standard.vendor === 'zod') return describeZod(schema);
  const description = described.get(schema) ?? describeStandard(standard as StandardJsonSchema);
  described.set(schema, description);
  return description;
}

function describeStandard({ jsonSchema }: StandardJsonSchema): Description {
  try {
    // The description of its input does not tell whether it transforms.
    return jsonSchema ? { ...describeJsonSchema(jsonSchema.input(CONVERSION)), transforms: true } : UNKNOWN;
  } catch {
    // It still validates.
    return UNKNOWN;
  }
}
