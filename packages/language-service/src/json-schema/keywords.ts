// The form of a JSON Schema, in every draft from 4 to 2020-12.
import type { KeyPath } from '@polyconf/core';
import { isPlainObject } from '@polyconf/core/internal';
import { Pattern } from './patterns';

export type Keywords = Record<string, unknown>;
export type Subschema = Keywords | boolean;

/** A subschema, and the steps that lead to it from its parent. */
export type Child = readonly [steps: KeyPath, schema: Subschema];

const words = (text: string): string[] => text.split(' ');

/** Those whose subschemas judge the same value as their parent. */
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

export function isKeywords(value: unknown): value is Keywords {
  return isPlainObject(value);
}

export function isSubschema(value: unknown): value is Subschema {
  return typeof value === 'boolean' || isKeywords(value);
}

/** Whether a keyword's value is a list or a map of subschemas, rather than one. */
export function holdsMany(keyword: string, value: unknown): boolean {
  return keyword === 'items' ? Array.isArray(value) : [...LISTS, ...MAPS, 'dependencies'].includes(keyword);
}

export function childrenOf(schema: Keywords): Child[] {
  return Object.entries(schema)
    .flatMap(([keyword, value]): [KeyPath, unknown][] => {
      if (holdsMany(keyword, value))
        return Object.entries(value as object).map(([key, each]) => [[keyword, key], each]);
      return keyword === 'items' || SINGLES.includes(keyword) ? [[[keyword], value]] : [];
    })
    .filter((child): child is [KeyPath, Subschema] => isSubschema(child[1]));
}

export function valueAt(root: unknown, steps: KeyPath): unknown {
  const descend = (holder: unknown, step: string | number): unknown =>
    typeof holder === 'object' && holder && Object.hasOwn(holder, step) ? (holder as Keywords)[step] : undefined;
  return steps.reduce(descend, root);
}

export function stepsOf(pointer: string): string[] {
  const steps = pointer.split('/').slice(1);
  return steps.map((step) => decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~'));
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isNumber = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint';
const isNames = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isSubschema);
const isMapOf = (value: unknown, fits: (each: unknown) => boolean): boolean =>
  isKeywords(value) && Object.values(value).every(fits);

const FORMS: readonly [keywords: string[], wanted: string, fits: (value: unknown) => boolean][] = [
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

/** What a keyword should hold, if it holds something else. The validator would pass over it, or throw. */
export function formWanted(keyword: string, value: unknown): string | undefined {
  return FORMS.find(([keywords, , fits]) => keywords.includes(keyword) && !fits(value))?.[1];
}
