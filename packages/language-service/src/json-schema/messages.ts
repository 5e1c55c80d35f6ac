// zod's words, so that a file gets the same report from a zod schema and from the JSON Schema made of it.
import type { KeyPath } from '@polyconf/core';
import type { Keywords } from './keywords';

/** An issue in the form of zod 4. */
export interface Issue {
  readonly message: string;
  readonly code?: string;
  readonly path?: KeyPath;
  readonly expected?: string;
  readonly values?: readonly unknown[];
  readonly keys?: readonly string[];
  readonly issues?: readonly Issue[];
  readonly errors?: readonly (readonly Issue[])[];
}

/** Core words an issue with this message itself, from its other fields. */
export const MISMATCH = 'Invalid input';

const BOUNDS: Readonly<Record<string, string>> = {
  minimum: 'number to be >=#',
  maximum: 'number to be <=#',
  exclusiveMinimum: 'number to be >#',
  exclusiveMaximum: 'number to be <#',
  minLength: 'string to have >=# characters',
  maxLength: 'string to have <=# characters',
  minItems: 'array to have >=# items',
  maxItems: 'array to have <=# items',
  minProperties: 'object to have >=# keys',
  maxProperties: 'object to have <=# keys',
  minContains: 'array to have >=# items of the form that it must contain',
  maxContains: 'array to have <=# items of the form that it must contain',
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
  uniqueItems: 'expected no item to stand twice',
  contains: 'expected an item of the form that this array must contain',
};

/** The issue of a value that fails one keyword of a schema. */
export function messageOf(keyword: string, schema: Keywords, value: unknown): Issue {
  const wanted = schema[keyword];
  if (keyword === 'type') {
    const types = [wanted].flat();
    if (types.length === 1 || (types.length === 2 && types[1] === 'null')) return wrongType(`${types[0]}`, value);
    return { code: 'invalid_union', message: MISMATCH, errors: types.map((type) => [wrongType(`${type}`, value)]) };
  }
  if (keyword === 'const' || keyword === 'enum') {
    const values = keyword === 'const' ? [wanted] : (wanted as unknown[]);
    const isPlain = values.length > 0 && values.every((each) => typeof each !== 'object' || each === null);
    const message = isPlain ? MISMATCH : `expected one of ${JSON.stringify(values)}`;
    return { code: 'invalid_value', message, values };
  }
  if (keyword === 'format') {
    const name = FORMATS.get(wanted) ?? (schema.pattern === undefined && wanted);
    const pattern = `string: must match pattern /${schema.pattern}/`;
    return { code: 'invalid_format', message: `Invalid ${name || pattern}` };
  }
  if (keyword === 'multipleOf') {
    return { code: 'not_multiple_of', message: `Invalid number: must be a multiple of ${wanted}` };
  }
  const bound = BOUNDS[keyword]?.replace('#', `${wanted}`);
  if (!bound) return { code: 'invalid_value', message: OTHERS[keyword] ?? 'not allowed here' };
  const size = bound.includes('>') ? 'small' : 'big';
  return { code: `too_${size}`, message: `Too ${size}: expected ${bound}` };
}

function wrongType(type: string, value: unknown): Issue {
  const expected = type !== 'integer' ? type : Number.isFinite(value) ? 'int' : 'number';
  return { code: 'invalid_type', message: MISMATCH, expected };
}
