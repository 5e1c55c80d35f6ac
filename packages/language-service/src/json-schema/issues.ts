// Turns the validator's flat list of errors into issues in zod 4's format, which core can locate.
import type { OutputUnit } from '@cfworker/json-schema';
import type { KeyPath } from '@polyconf/core';
import { holdsMany, parsePointer, type SchemaObject, valueAt } from './keywords';
import { GENERIC_MESSAGE, messageOf, type SchemaIssue } from './messages';
import type { Validator } from './validator';

/** An error of the validator, with what its two pointers lead to. */
interface Failure {
  readonly keyword: string;
  readonly schema: SchemaObject;
  /** The keyword that contains `schema`. */
  readonly under: string | undefined;
  readonly path: KeyPath;
  readonly value: unknown;
  /** The errors of its subschemas. */
  readonly causes: readonly OutputUnit[];
  readonly location: string;
}

/** The errors of these keywords only introduce the errors of their subschemas. */
const WRAPPERS =
  /^(?:\$ref|allOf|if|dependentSchemas|(?:additional|unevaluated)(?:Properties|Items)|properties|prefixItems|items)$/;

export function issuesOf(validator: Validator, json: unknown): SchemaIssue[] {
  const translate = (errors: readonly OutputUnit[], depth: number): SchemaIssue[] => {
    const failures = failuresIn(errors, validator, json);
    return withoutConsequences(failures).flatMap((failure) =>
      toIssues(failure).map((issue) => {
        // An unknown key is an issue of its object.
        const base = issue.keys && !issue.path ? failure.path.slice(0, -1) : failure.path;
        return { ...issue, path: [...base, ...(issue.path ?? [])].slice(depth) };
      }),
    );
  };

  const toIssues = (failure: Failure): SchemaIssue[] => {
    const { keyword, schema, path, causes, location } = failure;
    if (keyword === 'propertyNames') {
      const key = parsePointer(causes[0]?.instanceLocation ?? '').slice(-1);
      return [
        {
          code: 'invalid_key',
          message: 'Invalid key in record',
          path: key,
          issues: translate(causes, path.length + 1),
        },
      ];
    }
    if (keyword !== 'anyOf' && keyword !== 'oneOf') return ownIssues(failure, validator.forms.get(schema));
    const options = schema[keyword] as SchemaObject[];
    const errors = options.map((_, index) =>
      translate(
        causes.filter((each) => each.keywordLocation.startsWith(`${location}/${index}/`)),
        path.length,
      ),
    );
    if (errors.some(({ length }) => length === 0))
      return [{ message: 'matches more than one of the schemas in oneOf' }];
    // This is how zod writes `.nullable()`, whose issues are those of what it wraps.
    const isNullable = options.length === 2 && options[1]?.type === 'null';
    return isNullable ? (errors[0] as SchemaIssue[]) : [{ code: 'invalid_union', message: GENERIC_MESSAGE, errors }];
  };

  return translate(validator.errorsOf(json, validator.root), 0);
}

function failuresIn(errors: readonly OutputUnit[], validator: Validator, json: unknown): Failure[] {
  const failures: Failure[] = [];
  const seen = new Set<string>();
  for (let index = 0; index < errors.length; ) {
    const { keyword, keywordLocation: location, instanceLocation } = errors[index++] as OutputUnit;
    const first = index;
    if (/^(?:anyOf|oneOf|propertyNames)$/.test(keyword)) {
      while (errors[index]?.keywordLocation.startsWith(`${location}/`)) index++;
    }
    const causes = errors.slice(first, index);
    const id = `${keyword} ${location} ${causes[0]?.instanceLocation ?? instanceLocation}`;
    const found = WRAPPERS.test(keyword) || seen.has(id) ? undefined : schemaAt(location, validator);
    seen.add(id);
    if (found) failures.push({ keyword, location, causes, ...found, ...followPointer(instanceLocation, json) });
  }
  return failures;
}

/** The schema that has the last keyword of a location. An item that does not match `contains` is not an error. */
function schemaAt(location: string, validator: Validator): Pick<Failure, 'schema' | 'under'> | undefined {
  const segments = parsePointer(location);
  let [schema, under]: [SchemaObject, string?] = [validator.root];
  for (let index = 0; index < segments.length - 1; index++) {
    const keyword = segments[index] as string;
    if (keyword === 'contains') return undefined;
    const content = keyword === '$ref' ? validator.follow(schema.$ref as string) : schema[keyword];
    schema = (holdsMany(keyword, content) ? valueAt(content, [segments[++index] as string]) : content) as SchemaObject;
    if (keyword !== '$ref' && keyword !== 'allOf') under = keyword;
  }
  return { schema, under };
}

function followPointer(pointer: string, json: unknown): Pick<Failure, 'path' | 'value'> {
  let value = json;
  const path = parsePointer(pointer).map((segment) => {
    const isIndex = Array.isArray(value);
    value = valueAt(value, [segment]);
    return isIndex ? Number(segment) : segment;
  });
  return { path, value };
}

/** Leaves out failures that are only a consequence of another one. */
function withoutConsequences(failures: readonly Failure[]): Failure[] {
  const isUnevaluated = ({ keyword, under }: Failure): boolean =>
    keyword === 'not' && !!under?.startsWith('unevaluated');
  const failedPaths = new Set<string>();
  for (const { path } of failures.filter((each) => !isUnevaluated(each))) {
    for (let length = 0; length <= path.length; length++) failedPaths.add(JSON.stringify(path.slice(0, length)));
  }
  return failures.filter((failure) => {
    const { keyword, schema, path, value } = failure;
    if (keyword === 'multipleOf') return !Number.isNaN(value);
    // The keys of a subschema that fails count as not evaluated.
    if (isUnevaluated(failure)) return !failedPaths.has(JSON.stringify(path.slice(0, -1)));
    return keyword !== 'type' || (schema.const === undefined && schema.enum === undefined);
  });
}

function ownIssues({ keyword, schema, under, path, value }: Failure, form: SchemaObject | undefined): SchemaIssue[] {
  const missing = (keys: readonly string[]): SchemaIssue[] =>
    [...new Set(keys)]
      .filter((key) => !Object.hasOwn(value as object, key))
      .map((key) => ({ code: 'invalid_type', expected: 'value', message: GENERIC_MESSAGE, path: [key] }));
  if (keyword === 'required') return missing(schema.required as string[]);
  if (keyword === 'dependentRequired' || keyword === 'dependencies') {
    const rules = Object.entries(schema[keyword] as object).filter(([key]) => Object.hasOwn(value as object, key));
    return missing(rules.flatMap(([, keys]) => (Array.isArray(keys) ? keys : [])));
  }
  const isUnknownKey = keyword === 'not' && schema.not === true && /^(?:additional|unevaluated)Prop/.test(under ?? '');
  if (isUnknownKey) return [{ code: 'unrecognized_keys', message: 'Unrecognized key', keys: [`${path.at(-1)}`] }];
  return [messageOf(keyword, { ...schema, ...form }, value)];
}
