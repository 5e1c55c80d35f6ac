import { nodeHost } from '@polyconf/core/internal';
import fc from 'fast-check';
import { ConfigError, parseConfig } from 'polyconf';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { folderWith } from '#test/folder';
import { attempt, parseJsonSchema, readJsonSchema } from '../../src';
import { Pattern } from '../../src/json-schema/patterns';

const schemaOf = (document: object) => parseJsonSchema(JSON.stringify(document));
const load = (schema, value: unknown) =>
  attempt(() => parseConfig(JSON.stringify(value, null, 1), { dialect: 'json', schema, frames: false }));
const reasons = (document: object, value: unknown) => {
  const outcome = load(schemaOf(document), value);
  return outcome instanceof ConfigError ? outcome.issues.map(({ path, reason }) => `${path.join('.')}: ${reason}`) : [];
};
const under = (a: unknown) => ({ properties: { a } });

const store = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('disk'), path: z.string() }),
  z.object({ kind: z.literal('s3'), bucket: z.string(), retries: z.int().default(3) }),
]);

test.each<[z.ZodType, unknown[]]>([
  [z.int().min(1).lt(10), ['x', 1.5, 0, 10, 5, undefined]],
  [z.number().positive().multipleOf(5), [-5, 7, null]],
  [z.string().min(2).max(3), ['x', 'long', 1]],
  [z.string().regex(/^[a-z]+$/), ['X', 'x']],
  [z.url(), ['nope', 'postgres://u:p^w@db/app']],
  [z.email(), ['nope', 'a@example.org']],
  [z.uuid(), ['nope']],
  [z.iso.datetime(), ['nope', '2020-01-01T00:00:00Z']],
  [z.enum(['debug', 'info']), ['inof', 1, 'info']],
  [z.string().nullable(), [1, null]],
  [z.union([z.string(), z.boolean()]), [1, true]],
  [z.array(z.object({ n: z.int().default(1) })).min(1), [[], [{}, { n: 'x' }], [{}], {}]],
  [z.strictObject({ port: z.int().optional() }), [{ other: 1, more: 2 }, { port: 'x' }]],
  [z.strictObject({ port: z.int().optional() }).nullable(), [{ other: 1 }]],
  [z.record(z.string().min(2), z.boolean()), [{ x: true }, { 'a/b~ é': 1 }]],
  [z.object({ n: z.int().default(1) }).prefault({}), [undefined]],
  [store, [{ kind: 's3' }, { kind: 's3', bucket: 'b' }, { kind: 'disk', path: 1 }]],
])('gives what the zod schema that it was made from gives (%#)', (field, values) => {
  const zod = z.object({ a: field });
  const made = schemaOf(z.toJSONSchema(zod, { io: 'input' }));
  const told = (outcome: unknown) => (outcome instanceof ConfigError ? outcome.message : outcome);
  for (const a of values) expect(told(load(made, { a }))).toEqual(told(load(zod, { a })));
});

test.each<[object, unknown, string[]]>([
  [under({ type: ['string', 'array'] }), { a: 1 }, ['a: expected a string or an array, found an integer']],
  [under(false), { a: 1 }, ['a: not allowed here']],
  [
    under({ oneOf: [{ type: 'number' }, { minimum: 0 }] }),
    { a: 1 },
    ['a: matches more than one of the schemas in oneOf'],
  ],
  [under({ uniqueItems: true }), { a: [1, 1] }, ['a: expected no duplicate items']],
  [under({ contains: { const: 1 } }), { a: [2, 3] }, ['a: expected at least 1 matching item']],
  [under({ items: [{ type: 'string' }], additionalItems: false }), { a: ['x', 1] }, ['a.1: not allowed here']],
  [under({ minimum: 1, exclusiveMinimum: true }), { a: 1 }, ['a: expected more than 1']],
  [under({ pattern: '^a\\_$' }), { a: 'a_' }, []],
  [under({ pattern: '^a', format: 'email' }), { a: 'ab' }, ['a: Invalid email address']],
  [under({ pattern: '^a', format: 'email' }), { a: 'b@example.org' }, ['a: the text must match pattern /^a/']],
  [under({ pattern: '^a', format: 'email' }), { a: 'a@example.org' }, []],
  [under({ pattern: '^1', format: 'ipv4' }), { a: '1.2' }, ['a: Invalid IPv4 address']],
  [under({ pattern: '^2', format: 'date-time' }), { a: '2' }, ['a: Invalid ISO datetime']],
  [under({ pattern: '^2', format: 'date-time' }), { a: '2024-02-29T10:00' }, []],
  [under({ pattern: '^(a|b)\\1$' }), { a: 'ab' }, ['a: the text must match pattern /^(a|b)\\1$/']],
  [under({ pattern: '^(a|b)\\1$' }), { a: 'bb' }, []],
  [under({ format: 'constructor' }), { a: '' }, []],
  [{ dependentRequired: { a: ['b'] } }, { a: 1 }, ['b: required, but missing']],
  [{ dependencies: { a: { required: ['b'] } } }, { a: 1 }, ['b: required, but missing']],
  [{ if: under({ const: 1 }), else: { required: ['b'] } }, { a: 2 }, ['b: required, but missing']],
  [{ required: ['constructor'] }, {}, ['constructor: required, but missing']],
  [{ ...under({ default: 1 }), required: ['a'] }, {}, []],
  [
    { patternProperties: { '^x-': { type: 'string' } }, additionalProperties: false },
    { 'x-a': 1, 'x-b': '', y: 1 },
    ['x-a: expected a string, found an integer', 'y: unknown key'],
  ],
  [{ allOf: [under({ type: 'string' })], unevaluatedProperties: false }, { a: '', b: 1 }, ['b: unknown key']],
  [
    { allOf: [under({ type: 'string' })], unevaluatedProperties: false },
    { a: 1 },
    ['a: expected a string, found an integer'],
  ],
  [
    { ...under({ $ref: '#word' }), $defs: { w: { $anchor: 'word', type: 'string' } } },
    { a: 1 },
    ['a: expected a string, found an integer'],
  ],
  [{ ...under({ $ref: '#' }), additionalProperties: false }, { a: { a: { b: 1 } } }, ['a.a.b: unknown key']],
])('%j says of %j: %j', (document, value, expected) => {
  expect(reasons(document, value)).toEqual(expected);
});

test('a large integer is checked as one, and comes out whole', () => {
  const schema = parseJsonSchema('{"properties": {"a": {"type": "integer"}, "b": {"default": 9007199254740993}}}');
  expect(parseConfig('a: 9007199254740995', { dialect: 'gura', schema })).toEqual({
    a: 9007199254740995n,
    b: 9007199254740993n,
  });
});

describe('a schema cannot hang a check', () => {
  test('with a pattern that backtracks', () => {
    const [pattern, text] = ['^(a+)+$', `${'a'.repeat(200)}!`];
    expect(reasons(under({ pattern }), { a: text })).toEqual([`a: the text must match pattern /${pattern}/`]);
    expect(reasons({ patternProperties: { [pattern]: false } }, { [text]: 1 })).toEqual([]);
    expect(reasons(under({ pattern: '(?:){99999999999}' }), { a: '' })).toEqual([expect.stringContaining('too long')]);
  });

  test('with references that double at every step', () => {
    const twice = (step: number) => ({ allOf: [{ $ref: `#/$defs/${step}` }, { $ref: `#/$defs/${step}` }] });
    const $defs = { ...Array.from({ length: 60 }, (_, step) => twice(step + 1)), 60: {} };
    expect(reasons({ ...twice(0), $defs }, {})).toEqual([': the schema takes too long to check this']);
  });

  test('with a default that holds itself', () => {
    expect(load(schemaOf(under({ $ref: '#', default: {} })), {})).toEqual({ a: {} });
  });
});

test('a pattern matches what a RegExp does', () => {
  const { pattern } = fc.letrec<{ pattern: string }>((tie) => ({
    pattern: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('a', 'b', '.', '[^a]', '\\w', '😀', '^', '$', '\\b', ''),
      fc.tuple(tie('pattern'), fc.constantFrom('', '', '|'), tie('pattern')).map((parts) => parts.join('')),
      fc.tuple(tie('pattern'), fc.constantFrom('*', '+', '?', '{2}', '{1,2}?')).map(([x, how]) => `(${x})${how}`),
      fc.tuple(fc.constantFrom('=', '!', '<=', '<!'), tie('pattern')).map(([how, x]) => `(?${how}${x})`),
    ),
  }));
  const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n'), maxLength: 6 });
  const agrees = (source: string, each: string) =>
    new Pattern(source).test(each, () => undefined) === new RegExp(source, 'u').test(each);
  fc.assert(fc.property(pattern, text, agrees), { seed: 17, numRuns: 3000 });
  expect(agrees('^.$', '😀')).toBe(true);
});

test.each([
  '^(a|b)\\1$',
  '^(a*)b\\1$',
  '(?<twice>\\w+) \\k<twice>',
  '^(?:(a)|b)\\1$',
  '^(?!.*(.)\\1).*$',
  '^(?=(.)).+\\1$',
  '(?<=\\1(.))b',
  '^((a|b)\\2)+$',
])('the back-reference in %s matches what a RegExp does', (source) => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', ' '), maxLength: 6 });
  const pattern = new Pattern(source);
  const agrees = (each: string) => pattern.test(each, () => undefined) === new RegExp(source, 'u').test(each);
  fc.assert(fc.property(text, agrees), { seed: 17, numRuns: 400 });
});

test.each<[object, string]>([
  [under({ type: 'strng' }), 'properties.a.type: expected one of string,'],
  [under({ required: true }), 'properties.a.required: expected an array of keys'],
  [under({ pattern: '(' }), 'properties.a.pattern: expected a regular expression'],
  [under({ $ref: '#/$defs/none' }), 'this reference leads to no schema'],
  [under({ $ref: 'https://example.invalid/a.json' }), 'a URL is never fetched'],
  [under({ $ref: 'a.json' }), 'no other file can be read here'],
  [{ anyOf: [{ type: 'string' }, { $ref: '#' }] }, 'in an endless loop'],
])('%j is rejected, with its place', (document, message) => {
  expect(attempt(() => schemaOf(document))).toMatchObject({ line: 1, message: expect.stringContaining(message) });
});

test('files refer to each other, whatever their $id, and become one document', () => {
  const path = folderWith({
    'app.json': JSON.stringify({
      $id: 'https://example.invalid/app',
      ...under({ $ref: 'parts/d%20b.json#/$defs/db' }),
    }),
    'parts/d b.json': JSON.stringify({
      $defs: {
        db: { properties: { port: { $ref: '#/$defs/port' }, app: { $ref: '../app.json' } } },
        port: { default: 1 },
      },
    }),
    'broken.json': '{\n"$ref": "none.json"}',
  });
  const schema = readJsonSchema(path('app.json'), nodeHost);
  const filled = { a: { port: 1, app: { a: { port: 1 } } } };
  expect(load(schema, { a: { app: { a: {} } } })).toEqual(filled);
  expect(load(schemaOf(schema['~standard'].jsonSchema.input()), { a: { app: { a: {} } } })).toEqual(filled);
  expect(attempt(() => readJsonSchema(path('broken.json'), nodeHost))).toMatchObject({
    code: 'file-not-found',
    line: 2,
  });
});

test('a key that only a condition names is no typo', () => {
  const schema = schemaOf({
    properties: { modes: { type: 'array' }, port: { type: 'integer' } },
    if: { properties: { mode: { const: 'tls' }, port: { const: 443 } } },
    else: { required: ['port'] },
  });
  const options = { dialect: 'json', schema, onWarning: 'error', envPrefix: 'APP', env: { APP_PORT: '80' } } as const;
  expect(parseConfig('{"mode": "plain"}', options)).toEqual({ mode: 'plain', port: 80 });
});

test.each([
  ['barkml', "a = b'aGk'"],
  ['gura', 'a: nan'],
  ['gura', 'a: inf'],
  ['gura', 'a: -inf'],
])('%s: the value in %j has no type of JSON, as zod agrees', (dialect, text) => {
  const outcome = (schema) => {
    const found = attempt(() => parseConfig(text, { dialect, schema }));
    return found instanceof ConfigError ? found.message : found;
  };
  const numbers = [z.number(), z.int(), z.number().max(5).multipleOf(2), z.number().nullable()];
  for (const a of [z.string(), z.base64(), z.boolean(), z.unknown(), ...numbers]) {
    const schema = z.object({ a });
    expect(outcome(schemaOf(z.toJSONSchema(schema, { io: 'input' })))).toEqual(outcome(schema));
  }
  // zod is no guide here, since it takes any instance for an object.
  expect(outcome(schemaOf({ properties: { a: { type: 'object' } } }))).toContain('a: expected an object');
});
