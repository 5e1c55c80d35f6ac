import { dialect as tomlDialect } from '@polyconf/toml';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import { parseConfig } from 'polyconf';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { errorOf } from '#test/errors';
import { load, open, said, ZODS } from '#test/loading';

describe.each(ZODS)('with %s', (_, z) => {
  const read = (x, text: string) => load(z.object({ x }), '', { APP_X: text }).x;
  const [number, boolean, string] = [z.number(), z.boolean(), z.string()];

  it.each([
    ['1', 1, [boolean, number]],
    ['yes', true, [boolean, number]],
    ['0', 0, [z.literal(false), number]],
    ['1', true, [boolean, number.min(5)]],
    ['5', 5, [z.bigint(), number]],
    ['false', false, [z.coerce.number(), z.literal(false)]],
    ['null', null, [z.coerce.number(), z.null()]],
    ['', '', [z.coerce.number(), string]],
    ['5', 5, [z.coerce.boolean(), number]],
    ['true', true, [z.coerce.number().refine((count) => count > 0), boolean]],
    ['false', false, [z.coerce.number().refine((count) => count > 0), boolean]],
    ['[]', [], [z.coerce.number(), z.array(number)]],
    ['[5]', [5], [z.coerce.number(), z.array(number)]],
    ['{}', { a: 1 }, [z.coerce.boolean(), z.object({ a: number.default(1) })]],
    ['off', 'never', [z.coerce.number(), z.literal(false).transform(() => 'never')]],
    ['null', null, [z.coerce.number(), boolean.nullable()]],
    ['5', 5, [string.regex(/s$/).catch('1s'), number]],
    ['a,b', ['a', 'b'], [number.catch(0), z.array(string)]],
    ['1,true', [true, true], [z.array(number), z.array(boolean)]],
    ['{"a":"1","b":"1"}', { a: '1', b: 1 }, [z.object({ a: number, b: string }), z.object({ a: string, b: number })]],
  ])('reads %j as %o in either order of a union', (text, expected, branches) => {
    for (const options of [branches, branches.toReversed()]) {
      expect(read(z.union(options), text)).toStrictEqual(expected);
      expect(load(z.object({ x: z.union(options) }), 'x: $V', { V: text })).toStrictEqual({ x: expected });
    }
  });

  it('prefers a number to a boolean also where the override replaces a boolean', () => {
    expect(read(z.union([boolean, number, string]).default(false), '1')).toBe(1);
  });

  it('warns if a transform hides what z.coerce has made of a later branch', () => {
    const schema = z.object({ x: z.union([z.coerce.number(), z.literal(false)]) }).transform(({ x }) => ({ y: x }));
    expect(said(open(schema, '', { APP_X: 'false' }))).toEqual([expect.stringContaining('put z.coerce last')]);
  });

  it.each([
    ['a, b,', ['a', 'b']],
    ['[::1]:80,[::2]:80', ['[::1]:80', '[::2]:80']],
    ['[::1],[fe80::2]', ['[::1]', '[fe80::2]']],
    ['{id}.log,b', ['{id}.log', 'b']],
  ])('reads %j as a list', (text, items) => {
    expect(read(z.array(string), text)).toEqual(items);
  });

  it.each(['["a","b"', '[a],[b]', '["a"],', ',', 'a,,', '{a:1}'])('reads no list from %j', (text) => {
    expect(errorOf(() => read(z.array(string), text)).hint).toBe('write it as valid JSON');
  });

  it('says how to write an empty list', () => {
    expect(errorOf(() => read(z.array(string), '')).hint).toBe('for an empty list, write []');
  });

  it.each([
    ['2001-12-14 21:59:43.10 -5', '2001-12-15T02:59:43.100Z'],
    ['2030-01-31 12:00:00+00', '2030-01-31T12:00:00.000Z'],
    ['2030-01-31T12:00:00+0530', '2030-01-31T06:30:00.000Z'],
  ])('reads the short offset in %s', (text, instant) => {
    expect(read(z.date(), text)).toEqual(new Date(instant));
  });

  it('reads dates and bigints from files and variables', () => {
    const schema = z.object({ day: z.date(), times: z.array(z.date()), id: z.bigint(), text: z.date().or(string) });
    const expected = { day: new Date('2030-01-31'), times: [new Date(3_600_000)], id: 5n, text: '2030-01-31' };
    const toml = 'day = 2030-01-31\ntimes = [1970-01-01 02:00:00+01:00]\nid = 5\ntext = "2030-01-31"';
    const env = { APP_DAY: '2030-01-31', APP_TIMES: '1970-01-01T01:00Z', APP_ID: '5', APP_TEXT: '2030-01-31' };
    expect(parseConfig(toml, { dialect: 'toml', dialects: [tomlDialect], schema })).toEqual(expected);
    expect(load(schema, '', env)).toEqual(expected);
    for (const text of ['2030-02-30', '2030-01-31T25:00', '5', 'May 5']) {
      expect(errorOf(() => read(z.date(), text)).hint).toContain('2030-01-31');
    }
  });

  it.each([
    [z.coerce.boolean(), 'x: "false"', {}, 'x becomes true'],
    [z.array(z.coerce.boolean()), 'x: ["no"]', {}, 'x[0] becomes true'],
    [z.union([boolean, string]), '', { APP_X: 'false' }, 'x stays text'],
    [z.array(string), '', { APP_X: '"a",b' }, 'the quotes in x[0] are kept'],
  ])('warns of text that was meant as something else, %#', (x, text, env, warning) => {
    expect(said(open(z.object({ x }), text, env))).toEqual([expect.stringContaining(warning)]);
  });

  it.each([
    [z.coerce.boolean(), 'x: "yes"', {}],
    [z.union([boolean, string]), 'x: "false"', {}],
    [z.union([boolean, string]), '', { APP_X: 'no' }],
    [z.array(string), '', { APP_X: '["\\"a\\""]' }],
    [z.array(string), '', { APP_X: `o'clock,5"` }],
  ])('is quiet about ordinary text, %#', (x, text, env) => {
    expect(said(open(z.object({ x }), text, env))).toEqual([]);
  });

  it('runs a transform once, whatever the layers need', () => {
    const spy = vi.fn((value) => value);
    const schema = z.strictObject({
      other: number.transform(spy),
      removed: string.optional(),
      quotas: z.record(string, number),
      wait: z.union([string.regex(/s$/), number]),
      url: string.url().nullable(),
      json: z.union([string, z.array(number)]),
      pair: z.union([z.object({ a: number, b: string.url() }), z.object({ a: string.url(), b: number })]),
    });
    const layers = [
      '{"$schema": "s", "other": 1, "removed": "a", "quotas": {"a": 1}}',
      '{"removed": null, "quotas": {"a": null}}',
    ];
    const env = { APP_WAIT: '5', APP_URL: 'null', APP_JSON: '["a"]', APP_PAIR__A: 'a:b', APP_PAIR__B: '2' };
    expect(load(schema, layers, env)).toEqual({
      other: 1,
      quotas: {},
      wait: 5,
      url: null,
      json: '["a"]',
      pair: { a: 'a:b', b: 2 },
    });
    expect(spy).toHaveBeenCalledOnce();
  });

  it('handles a deep recursive union', () => {
    const branch = (kind: string) => z.object({ kind: z.literal(kind), of: z.array(node) });
    const node = z.lazy(() => z.union([z.object({ n: number }), branch('all'), branch('any')]));
    const nest = (leaf: string) => `${'{"kind":"all","of":['.repeat(16)}${leaf}${']}'.repeat(16)}`;
    expect(read(node, nest('{"n":"1"}'))).toEqual(JSON.parse(nest('{"n":1}')));
    const nested = z.lazy(() => z.union([number, z.array(nested)]));
    expect(errorOf(() => read(nested, 'a')).code).toBe('schema');
  });
});

describe("an amount in a section's default", () => {
  const ms = z.number().meta({ unit: 'ms' });
  const http = z.object({ wait: ms, name: z.string().toUpperCase(), port: z.number() });
  const schema = z.object({ http: http.default({ wait: '5s' as never, name: 'a', port: 1 }) });

  it('is converted, and the rest is spared its transforms', () => {
    expect(load(schema, '')).toEqual({ http: { wait: 5000, name: 'a', port: 1 } });
    expect(load(schema, '', { APP_HTTP__PORT: '2' })).toEqual({ http: { wait: 5000, name: 'a', port: 2 } });
  });

  it('reaches a transform above as a number', () => {
    expect(
      load(
        schema.transform(({ http }) => http.wait + 1),
        '',
      ),
    ).toBe(5001);
  });
});

it('spares the rest of a default without running the schema again', () => {
  const spy = vi.fn((value) => value);
  const db = z.object({ n: z.number().transform(spy), tls: z.stringbool(), url: z.url().optional() });
  const schema = z.object({ db: db.default({ n: 1, tls: true, url: '' }) });
  expect(load(schema, '', { APP_DB__N: '2' })).toEqual({ db: { n: 2, tls: true, url: '' } });
  expect(spy).toHaveBeenCalledOnce();
});

it.each([
  ['arktype', type({ day: 'Date', id: 'bigint' })],
  ['valibot', toStandardJsonSchema(v.object({ day: v.date(), id: v.bigint() }))],
])('reads a date and a bigint for %s', (_, schema) => {
  expect(load(schema, '{"day": "2030-01-31", "id": 5}')).toEqual({ day: new Date('2030-01-31'), id: 5n });
});

it('retries a schema that cannot be introspected', () => {
  const union = v.union([v.object({ a: v.number() }), v.object({ b: v.boolean() })]);
  const schema = v.strictObject({ day: v.date(), gone: v.optional(v.string()), union });
  const layers = ['{"$schema": "s", "gone": "a"}', 'gone: null\nday: $D\nunion:\n    b: $B'];
  expect(load(schema, layers, { D: '2030-01-31', B: 'on' })).toEqual({
    day: new Date('2030-01-31'),
    union: { b: true },
  });
});

it('warns of a typo in a file as well as of the variable that overrides it', () => {
  const { warnings } = open(z.object({ timeout: z.number().default(1) }), 'timeuot: 2', { APP_TIMEUOT: '3' });
  expect(warnings.map(({ code, line }) => `${code} ${line}`).sort()).toEqual([
    'unknown-key 1',
    'unknown-key undefined',
  ]);
});

it('warns of a key that the JSON Schema allows and the validator drops', () => {
  const input = () => ({ type: 'object', properties: { port: { type: 'number' } }, additionalProperties: true });
  const schemaOf = (parse) => ({
    '~standard': { vendor: 'other', validate: (given) => ({ value: parse(given) }), jsonSchema: { input } },
  });
  const warningsOf = (parse) => said(open(schemaOf(parse), 'port: 1\nprot: 2\ncolour: 3', {}, { unknownKeys: 'all' }));
  expect(warningsOf(({ port }) => ({ port }))).toEqual([
    expect.stringContaining('"port"'),
    expect.stringContaining('colour'),
  ]);
  expect(warningsOf((all) => all)).toEqual([]);
});

it.each([toStandardJsonSchema(v.object({ x: v.array(v.string()) })), type({ x: 'string[]' })])(
  'says how to write an empty list for another validator, %#',
  (schema) => {
    expect(errorOf(() => load(schema, '', { APP_X: '' })).hint).toBe('for an empty list, write []');
  },
);
