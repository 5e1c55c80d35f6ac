import type { Schema } from '../standard';
import { introspectJsonSchema } from './from-json-schema';
import { introspectZod } from './from-zod';
import { type SchemaNode, UNKNOWN } from './schema-node';

interface StandardJsonSchema {
  readonly jsonSchema?: { input(options: object): object };
}

/** Has arktype describe what it can of a type that JSON Schema cannot express, instead of throwing. */
type Fallback = (failure: { readonly base: object; readonly domain?: string }) => object;

const described = /* @__PURE__ */ new WeakMap<Schema, SchemaNode>();

/** What a schema takes as input, as far as it tells: zod by its look, and any other through Standard JSON Schema. */
export function introspectSchema(schema: Schema): SchemaNode {
  const standard = schema['~standard'];
  if (!standard) throw new TypeError('the schema option takes a zod schema (3.25 or later) or a Standard Schema');
  if (standard.vendor === 'zod') return introspectZod(schema);
  const description = described.get(schema) ?? introspectStandard(schema);
  described.set(schema, description);
  return description;
}

/** The JSON Schema of its input that a schema gives of itself. zod's are described by their look instead. */
export function jsonSchemaOf({ '~standard': standard }: Schema, fallback: Fallback): object | undefined {
  const conversion = { target: 'draft-2020-12', libraryOptions: { fallback } };
  return standard.vendor === 'zod' ? undefined : (standard as StandardJsonSchema).jsonSchema?.input(conversion);
}

function introspectStandard(schema: Schema): SchemaNode {
  try {
    const document = jsonSchemaOf(schema, ({ base }) => base);
    // The description of its input does not tell whether it transforms.
    return document ? { ...introspectJsonSchema(document), transforms: true } : UNKNOWN;
  } catch {
    // It still validates.
    return UNKNOWN;
  }
}
