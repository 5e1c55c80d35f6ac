import type { SchemaObject } from '@polyconf/language-service';

/** Makes a schema also require `subschema`, by adding it to `allOf`. Returns the same schema. */
export function addToAllOf(schema: SchemaObject, subschema: SchemaObject): SchemaObject {
  schema.allOf = [...((schema.allOf ?? []) as unknown[]), subschema];
  return schema;
}
