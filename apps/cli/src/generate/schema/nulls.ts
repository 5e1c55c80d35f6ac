// A `null` in a later layer removes a key, so the schema of a layer allows `null` for every key.
import { isSchemaObject, type SchemaObject, subschemasOf } from '@polyconf/language-service';

const KEYS = ['properties', 'patternProperties', 'additionalProperties', 'unevaluatedProperties'];
/** Apart from `type`, `enum` and `const`, only these keywords can reject a null. */
const COMPOSITES = ['$ref', '$dynamicRef', '$recursiveRef', 'allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'];

export function allowNullKeys(schema: SchemaObject): void {
  for (const [[keyword], field] of subschemasOf(schema)) {
    if (KEYS.includes(`${keyword}`) && isSchemaObject(field)) allowNull(field);
  }
}

/** Changes as little as possible, so that `$ref` pointers into the field still work. */
function allowNull(field: SchemaObject): void {
  if ('const' in field) field.enum = [field.const];
  delete field.const;
  if (Array.isArray(field.enum)) field.enum = [...new Set([...field.enum, null])];
  if (field.type) field.type = [...new Set([field.type, 'null'].flat())];

  const parts = Object.entries(field).filter(([keyword]) => COMPOSITES.includes(keyword));
  if (parts.length === 0) return;
  const branches = parts.length === 1 && Array.isArray(field.anyOf) ? field.anyOf : [Object.fromEntries(parts)];
  for (const [keyword] of parts) delete field[keyword];
  const takesNull = branches.some((branch) => isSchemaObject(branch) && branch.type === 'null');
  field.anyOf = takesNull ? branches : [...branches, { type: 'null' }];
}
