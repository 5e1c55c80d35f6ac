// The messages for failed keywords. A file gets the same report from a zod schema and from its JSON Schema.
import type { KeyPath } from '@polyconf/core';
import { formatTest, hasFormat } from './formats';
import type { SchemaObject } from './keywords';

/** An issue in the form of zod 4. */
export interface SchemaIssue {
  readonly message: string;
  readonly code?: string;
  readonly path?: KeyPath;
  readonly expected?: string;
  readonly values?: readonly unknown[];
  readonly keys?: readonly string[];
  readonly issues?: readonly SchemaIssue[];
  readonly errors?: readonly (readonly SchemaIssue[])[];
}

/** Core replaces this message with its own, which it builds from the issue's other fields. */
export const GENERIC_MESSAGE = 'Invalid input';

/** The message for each bound. `#` stands for the bound, and `(s)` for the plural ending. */
const BOUNDS: Readonly<Record<string, string>> = {
  minimum: 'at least #',
  maximum: 'at most #',
  exclusiveMinimum: 'more than #',
  exclusiveMaximum: 'less than #',
  minLength: 'at least # character(s)',
  maxLength: 'at most # character(s)',
  minItems: 'at least # item(s)',
  maxItems: 'at most # item(s)',
  minProperties: 'at least # key(s)',
  maxProperties: 'at most # key(s)',
  minContains: 'at least # matching item(s)',
  maxContains: 'at most # matching item(s)',
};

const FORMATS = new Map<unknown, string>(
  Object.entries({
    email: 'email address',
    uri: 'URL',
    url: 'URL',
    uuid: 'UUID',
    ulid: 'ULID',
    'date-time': 'ISO datetime',
    date: 'ISO date',
    time: 'ISO time',
    duration: 'ISO duration',
    hostname: 'hostname',
    ipv4: 'IPv4 address',
    ipv6: 'IPv6 address',
    cidrv4: 'IPv4 range',
    cidrv6: 'IPv6 range',
    base64: 'base64-encoded string',
    base64url: 'base64url-encoded string',
  }),
);

const OTHERS: Readonly<Record<string, string>> = {
  uniqueItems: 'expected no duplicate items',
  contains: 'expected at least 1 matching item',
};

/** The issue of a value that fails one keyword of a schema. */
export function messageOf(keyword: string, schema: SchemaObject, value: unknown): SchemaIssue {
  const keywordValue = schema[keyword];
  if (keyword === 'type') {
    const types = [keywordValue].flat();
    if (types.length === 1 || (types.length === 2 && types[1] === 'null')) return wrongType(`${types[0]}`, value);
    return {
      code: 'invalid_union',
      message: GENERIC_MESSAGE,
      errors: types.map((type) => [wrongType(`${type}`, value)]),
    };
  }
  if (keyword === 'const' || keyword === 'enum') {
    const values = keyword === 'const' ? [keywordValue] : (keywordValue as unknown[]);
    const isPlain = values.length > 0 && values.every((each) => typeof each !== 'object' || each === null);
    const message = isPlain ? GENERIC_MESSAGE : `expected one of ${JSON.stringify(values)}`;
    return { code: 'invalid_value', message, values };
  }
  if (keyword === 'format') return { code: 'invalid_format', message: formatMessage(schema, `${value}`) };
  if (keyword === 'multipleOf') {
    return { code: 'not_multiple_of', message: `expected a multiple of ${keywordValue}` };
  }
  const bound = BOUNDS[keyword]?.replace('#', `${keywordValue}`).replace('(s)', keywordValue === 1 ? '' : 's');
  if (!bound) return { code: 'invalid_value', message: OTHERS[keyword] ?? 'not allowed here' };
  return { code: /min/i.test(keyword) ? 'too_small' : 'too_big', message: `expected ${bound}` };
}

/** `format` and `pattern` are checked together. The format is named unless the text has it. */
function formatMessage({ format, pattern }: SchemaObject, text: string): string {
  const name = FORMATS.get(format);
  const failsFormat = name ? !hasFormat(format, text) : !formatTest(format)(text);
  return failsFormat || pattern === undefined
    ? `Invalid ${name ?? format}`
    : `the text must match pattern /${pattern}/`;
}

function wrongType(type: string, value: unknown): SchemaIssue {
  const expected = type !== 'integer' ? type : Number.isFinite(value) ? 'int' : 'number';
  return { code: 'invalid_type', message: GENERIC_MESSAGE, expected };
}
