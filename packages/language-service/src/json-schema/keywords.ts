// The structure of a JSON Schema, in every draft from 4 to 2020-12.
import type { KeyPath } from '@polyconf/core';
import { isPlainObject } from '@polyconf/core/internal';
import { Pattern } from './patterns';

export type SchemaObject = Record<string, unknown>;
export type Subschema = SchemaObject | boolean;

/** A subschema, and the segments that lead to it from its parent. */
export type SubschemaEntry = readonly [segments: KeyPath, schema: Subschema];

const words = (text: string): string[] => text.split(' ');

/** The keywords whose subschemas apply to the same value as their parent. */
export const IN_PLACE = words('not if then else allOf anyOf oneOf dependentSchemas dependencies');
const SINGLES = words(
  'not if then else additionalItems unevaluatedItems contains additionalProperties unevaluatedProperties propertyNames',
);
const LISTS = words('allOf anyOf oneOf prefixItems');
const MAPS = words('$defs definitions properties patternProperties dependentSchemas');
const NUMBERS = words(
  'minimum maximum multipleOf minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties',
);
const TYPES: unknown[] = words('string number integer boolean null array object');

export function isSchemaObject(value: unknown): value is SchemaObject {
  return isPlainObject(value);
}

export function isSubschema(value: unknown): value is Subschema {
  return typeof value === 'boolean' || isSchemaObject(value);
}

/** Whether a keyword's value is a list or a map of subschemas, rather than one. */
export function holdsMany(keyword: string, value: unknown): boolean {
  return keyword === 'items' ? Array.isArray(value) : [...LISTS, ...MAPS, 'dependencies'].includes(keyword);
}

export function subschemasOf(schema: SchemaObject): SubschemaEntry[] {
  return Object.entries(schema)
    .flatMap(([keyword, value]): [KeyPath, unknown][] => {
      if (holdsMany(keyword, value))
        return Object.entries(value as object).map(([key, each]) => [[keyword, key], each]);
      return keyword === 'items' || SINGLES.includes(keyword) ? [[[keyword], value]] : [];
    })
    .filter((child): child is [KeyPath, Subschema] => isSubschema(child[1]));
}

export function valueAt(root: unknown, segments: KeyPath): unknown {
  const descend = (parent: unknown, segment: string | number): unknown =>
    typeof parent === 'object' && parent && Object.hasOwn(parent, segment)
      ? (parent as SchemaObject)[segment]
      : undefined;
  return segments.reduce(descend, root);
}

export function parsePointer(pointer: string): string[] {
  const segments = pointer.split('/').slice(1);
  return segments.map((segment) => decodeURIComponent(segment).replaceAll('~1', '/').replaceAll('~0', '~'));
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isNumber = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint';
const isNames = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isSubschema);
const isMapOf = (value: unknown, isValid: (each: unknown) => boolean): boolean =>
  isSchemaObject(value) && Object.values(value).every(isValid);

const FORMS: readonly [keywords: string[], expected: string, isValid: (value: unknown) => boolean][] = [
  [SINGLES, 'a schema', isSubschema],
  [LISTS, 'an array of schemas', isList],
  [MAPS, 'an object of schemas', (value) => isMapOf(value, isSubschema)],
  [['items'], 'a schema', (value) => isSubschema(value) || isList(value)],
  [NUMBERS, 'a number', isNumber],
  [words('exclusiveMinimum exclusiveMaximum'), 'a number', (value) => isNumber(value) || typeof value === 'boolean'],
  [words('$ref $dynamicRef $recursiveRef $id $anchor format'), 'a string', isText],
  [['type'], `one of ${TYPES.join(', ')}`, (value) => [value].flat().every((type) => TYPES.includes(type))],
  [['enum'], 'an array', Array.isArray],
  [['required'], 'an array of keys', isNames],
  [['dependentRequired'], 'an object of arrays of keys', (value) => isMapOf(value, isNames)],
  [['dependencies'], 'an object of schemas', (value) => isMapOf(value, (each) => isNames(each) || isSubschema(each))],
  [['pattern'], 'a regular expression', (value) => isText(value) && Pattern.isValid(value)],
  [
    ['patternProperties'],
    'keys that are regular expressions',
    (value) => Object.keys(value as object).every(Pattern.isValid),
  ],
];

/** What a keyword's value should be, if it is malformed. The validator would ignore it, or throw. */
export function expectedForm(keyword: string, value: unknown): string | undefined {
  return FORMS.find(([keywords, , isValid]) => keywords.includes(keyword) && !isValid(value))?.[1];
}
