// The entry point of introspection. It chooses between reading zod directly and asking a library for its JSON Schema.
import type { Schema } from '../standard';
import { introspectJsonSchema } from './from-json-schema';
import { introspectZod } from './from-zod';
import { applyKeywordsOption } from './keywords-option';
import { ANYTHING, type SchemaNode, UNKNOWN } from './schema-node';
import { type ValibotItem, withPipeMetadata } from './valibot-metadata';

interface StandardJsonSchema {
  readonly jsonSchema?: { input(options: object): object };
}

/** Tells arktype what to write for a type that JSON Schema cannot express. Without it, arktype throws. */
type Fallback = (failure: { readonly base: object; readonly code?: string; readonly domain?: string }) => object;

/** A schema together with the `keywords` option. It goes wherever a schema goes, so no tool can miss the keywords. */
interface SchemaWithKeywords extends Schema {
  readonly '~polyconf': { readonly validator: Schema; readonly node: SchemaNode };
}

const ACCEPT_ALL: Schema = { '~standard': { vendor: 'polyconf', validate: (value) => ({ value }) } };

const nodes = /* @__PURE__ */ new WeakMap<Schema, SchemaNode>();

/** Describes the input that a schema accepts. zod is read directly, and any other library through Standard JSON Schema. */
export function introspectSchema(schema: Schema): SchemaNode {
  const standard = schema['~standard'];
  if (!standard) throw new TypeError('the schema option takes a zod schema (3.25 or later) or a Standard Schema');
  if (hasKeywords(schema)) return schema['~polyconf'].node;
  if (standard.vendor === 'zod') return introspectZod(schema);
  const node = nodes.get(schema) ?? introspectStandard(schema);
  nodes.set(schema, node);
  return node;
}

/** Adds the `keywords` option to a schema. Without a schema, the result accepts any value and leaves it as it is. */
export function withKeywords(schema: Schema | undefined, keywords: unknown): Schema {
  const node = applyKeywordsOption(schema ? introspectSchema(schema) : ANYTHING, keywords);
  const validator = validatorOf(schema ?? ACCEPT_ALL);
  const result: SchemaWithKeywords = { '~standard': validator['~standard'], '~polyconf': { validator, node } };
  return result;
}

/** The user's own schema, which `withKeywords` may have wrapped. */
export function validatorOf(schema: Schema): Schema {
  return hasKeywords(schema) ? schema['~polyconf'].validator : schema;
}

/** The JSON Schema that a library gives for a schema's input, unless the `SchemaNode` knows more, as it does for zod. */
export function jsonSchemaOf(schema: Schema, fallback: Fallback, valibotOptions?: object): object | undefined {
  const standard = schema['~standard'];
  if (standard.vendor === 'zod' || hasKeywords(schema)) return undefined;
  // valibot throws at a check such as `v.trim()` unless it is told to skip what JSON Schema cannot express.
  const libraryOptions = standard.vendor === 'valibot' ? { errorMode: 'ignore', ...valibotOptions } : { fallback };
  return (standard as StandardJsonSchema).jsonSchema?.input({ target: 'draft-2020-12', libraryOptions });
}

function hasKeywords(schema: Schema): schema is SchemaWithKeywords {
  return '~polyconf' in schema;
}

function introspectStandard(schema: Schema): SchemaNode {
  // JSON Schema has no type for a date or a bigint, so the libraries are asked to write those names anyway.
  const typeNamed = (type: string | undefined): object | undefined =>
    type === 'date' || type === 'bigint' ? { type } : undefined;
  try {
    const document = jsonSchemaOf(schema, ({ base, code, domain }) => ({ ...base, ...typeNamed(domain ?? code) }), {
      overrideSchema: ({ valibotSchema, jsonSchema }: { valibotSchema: ValibotItem; jsonSchema: object }) =>
        typeNamed(valibotSchema.type)
          ? { ...jsonSchema, type: valibotSchema.type }
          : withPipeMetadata(valibotSchema, jsonSchema),
    });
    if (!document) return UNKNOWN;
    // Our own validator runs JSON Schema files, where other tools use names such as `unit` in their own way.
    const node = introspectJsonSchema(document, schema['~standard'].vendor !== 'polyconf');
    // A JSON Schema of the input does not say whether the schema transforms it.
    return { ...node, transforms: true };
  } catch (error) {
    return { ...UNKNOWN, introspectionError: error instanceof Error ? error.message : `${error}` };
  }
}
