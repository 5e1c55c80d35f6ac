// Converts a JSON Schema to draft 7 with standard keywords only, for tools such as taplo and Ajv's strict mode. What
// draft 7 cannot express is left out, so the result may accept more than the original.
import { isSchemaObject, type SchemaObject } from '@polyconf/language-service';
import { addToAllOf } from './all-of';
import { refTargetOf } from './walk';

const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';

const words = (text: string): string[] => text.split(' ');

const NUMBER_KEYWORDS = words('minimum maximum exclusiveMinimum exclusiveMaximum multipleOf');
const KEYWORDS_BY_TYPE: Readonly<Record<string, readonly string[]>> = {
  string: words('minLength maxLength pattern'),
  number: NUMBER_KEYWORDS,
  integer: NUMBER_KEYWORDS,
  array: words('items additionalItems contains minItems maxItems uniqueItems'),
  object: words(
    'properties patternProperties additionalProperties propertyNames required dependencies minProperties maxProperties',
  ),
};
const TYPED_KEYWORDS = Object.values(KEYWORDS_BY_TYPE).flat();
/** `format` is not among them, because a strict validator rejects every format that it has no plug-in for. */
const KEPT = [
  ...words('title description default examples readOnly writeOnly type enum const not if then else allOf anyOf oneOf'),
  ...TYPED_KEYWORDS,
];
const SUBSCHEMAS = words(
  'items additionalItems contains additionalProperties propertyNames not if then else allOf anyOf oneOf',
);
const SUBSCHEMA_MAPS = words('properties patternProperties dependencies');

export function toPortable(root: SchemaObject): SchemaObject {
  // Keywords get new names and places, which would break pointers to them. So every target moves to `definitions`.
  const names = new Map<SchemaObject, string>();
  const referenceTo = (target: SchemaObject, pointer: string): string => {
    if (target === root) return '#';
    const stem = pointer.replace(/.*\//s, '').replace(/\W/g, '') || 'node';
    if (!names.has(target)) names.set(target, [...names.values()].includes(stem) ? `${stem}-${names.size}` : stem);
    return `#/definitions/${names.get(target)}`;
  };

  const convert = (schema: unknown): unknown => {
    if (Array.isArray(schema)) return schema.map(convert);
    if (!isSchemaObject(schema)) return schema;
    const result: SchemaObject = {};
    for (const [keyword, value] of Object.entries(inDraft7Terms(schema))) {
      if (!KEPT.includes(keyword) || value === undefined) continue;
      if (SUBSCHEMA_MAPS.includes(keyword)) result[keyword] = mapValues(value as SchemaObject, convert);
      else result[keyword] = SUBSCHEMAS.includes(keyword) ? convert(value) : value;
    }
    const strict = withOneType(withRequiredKeysListed(result));
    const target = refTargetOf(schema, root);
    if (!target) return strict;
    // Draft 7 ignores whatever stands beside `$ref`.
    const reference = { $ref: referenceTo(target, schema.$ref as string) };
    return Object.keys(strict).length === 0 ? reference : addToAllOf(strict, reference);
  };

  const converted = convert(root) as SchemaObject;
  const definitions: [string, unknown][] = [];
  // Converting a target may add others to the map, and the loop visits those too.
  for (const [target, name] of names) definitions.push([name, convert(target)]);
  const body = '$ref' in converted ? { allOf: [converted] } : converted;
  return { $schema: DRAFT_7, ...body, ...(names.size > 0 && { definitions: Object.fromEntries(definitions) }) };
}

/** Restates the keywords of other drafts. A keyword that is set to `undefined` is dropped. */
function inDraft7Terms(schema: SchemaObject): SchemaObject {
  const { prefixItems, dependencies, dependentRequired, dependentSchemas, deprecated, deprecationMessage } = schema;
  const result = { ...schema };
  if (prefixItems) Object.assign(result, { items: prefixItems, additionalItems: schema.items });
  if (!Array.isArray(result.items)) result.additionalItems = undefined;
  if (schema.minContains === 0) result.contains = undefined;
  if (dependentRequired || dependentSchemas) {
    result.dependencies = Object.assign({}, dependencies, dependentRequired, dependentSchemas);
  }
  for (const bound of ['Minimum', 'Maximum']) {
    // In draft 4, `exclusiveMinimum` is a boolean that modifies `minimum`.
    const isExclusive = schema[`exclusive${bound}`];
    if (typeof isExclusive !== 'boolean') continue;
    result[`exclusive${bound}`] = isExclusive ? schema[bound.toLowerCase()] : undefined;
  }
  if (deprecated) {
    result.description = [schema.description, 'Deprecated.', deprecationMessage].filter(Boolean).join(' ');
  }
  if (typeof schema.pattern === 'string' && !isUnicodePattern(schema.pattern)) result.pattern = undefined;
  return result;
}

/** Ajv compiles patterns with the `u` flag, under which a needless escape such as `\-` is an error. */
function isUnicodePattern(pattern: string): boolean {
  try {
    return !!new RegExp(pattern, 'u');
  } catch {
    return false;
  }
}

/** A strict validator takes a required key that is not in `properties` for a typo. */
function withRequiredKeysListed(schema: SchemaObject): SchemaObject {
  const { required, properties, additionalProperties = {}, patternProperties } = schema;
  if (!Array.isArray(required) || patternProperties) return schema;
  const unlisted = required.filter((key) => !Object.hasOwn(Object(properties), key));
  const added = Object.fromEntries(unlisted.map((key) => [key, additionalProperties]));
  return { ...schema, properties: { ...(properties as SchemaObject), ...added } };
}

/** A strict validator allows a list of types only to add `null`. Any other list becomes one branch for each type. */
function withOneType(schema: SchemaObject): SchemaObject {
  const { type: types, ...rest } = schema;
  if (!Array.isArray(types) || types.filter((type) => type !== 'null').length < 2) return schema;
  const pick = (isKept: (keyword: string) => boolean): SchemaObject =>
    Object.fromEntries(Object.entries(rest).filter(([keyword]) => isKept(keyword)));
  const anyOf = types.map((type) => ({ type, ...pick((keyword) => !!KEYWORDS_BY_TYPE[type]?.includes(keyword)) }));
  const shared = pick((keyword) => !TYPED_KEYWORDS.includes(keyword));
  return shared.anyOf ? addToAllOf(shared, { anyOf }) : { ...shared, anyOf };
}

function mapValues(map: SchemaObject, convert: (value: unknown) => unknown): SchemaObject {
  return Object.fromEntries(Object.entries(map).map(([key, value]) => [key, convert(value)]));
}
