// Walks a JSON Schema.
import { isSchemaObject, parsePointer, type SchemaObject, subschemasOf, valueAt } from '@polyconf/language-service';

/** The target of a schema's `$ref`, if it is in the same document. */
export function refTargetOf({ $ref }: SchemaObject, root: SchemaObject): SchemaObject | undefined {
  const target = typeof $ref === 'string' && /^#(?:\/|$)/.test($ref) ? valueAt(root, parsePointer($ref)) : undefined;
  return isSchemaObject(target) ? target : undefined;
}

/** Lists a schema and its subschemas, breadth first. It follows `$ref`, and the keywords that `follows` accepts. */
export function reachable(
  start: SchemaObject,
  root: SchemaObject,
  follows: (keyword: string) => boolean,
): SchemaObject[] {
  const found = new Set([start]);
  for (const schema of found) {
    const children = subschemasOf(schema).flatMap(([[keyword], child]) => (follows(`${keyword}`) ? child : []));
    for (const next of [refTargetOf(schema, root), ...children]) if (isSchemaObject(next)) found.add(next);
  }
  return [...found];
}
