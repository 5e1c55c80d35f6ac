import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { errorOf } from '#test/errors';
import { load, open, said } from '#test/loading';

const valibot = v.object({ db: v.object({ dsn: v.pipe(v.string(), v.trim()), wait: v.number() }) });

describe.each([
  ['zod 4', z.object({ db: z.object({ dsn: z.string(), wait: z.number() }) })],
  ['zod 3', z3.object({ db: z3.object({ dsn: z3.string(), wait: z3.number() }) })],
  ['arktype', type({ db: { dsn: 'string', wait: 'number' } })],
  ['valibot with a JSON Schema', toStandardJsonSchema(valibot)],
  ['valibot', valibot],
  ['no schema', undefined],
])('the keywords option with %s', (_, schema) => {
  it('names a variable, converts a unit and follows an old name', () => {
    const keywords = { 'db.dsn': { env: 'DSN' }, 'db.wait': { unit: 's', renamedFrom: 'delay' } } as const;
    const config = open(schema, '{"db": {"delay": "2m"}}', { DSN: 'pg' }, { keywords, envPrefix: undefined });
    expect(config.value).toEqual({ db: { dsn: 'pg', wait: 120 } });
    expect(said(config)).toEqual([expect.stringMatching(/^deprecated: db.delay has been renamed/)]);
  });

  it.each(['db.dsn', '*.dsn'])('hides the secret at %s, also in a syntax error', (path) => {
    const options = { keywords: { [path]: { secret: true } } };
    const config = open(schema, '{"db": {"dsn": "hunter2", "wait": 1}}', { APP_DB__WAIT: '2' }, options);
    expect(config.redacted()).toEqual({ db: { dsn: '[hidden]', wait: 2 } });
    expect(errorOf(() => load(schema, 'db:\n    dsn: "hunter2" x', {}, options)).message).not.toContain('hunter2');
  });
});

describe('the keywords option', () => {
  const schema = z.object({
    dsn: z.string().meta({ env: 'OLD', secret: true, deprecated: true }).optional(),
    users: z.array(z.object({ pin: z.string() })).optional(),
    waits: z.record(z.string(), z.number()).optional(),
    'a.b': z.string().optional(),
  });

  it('wins over metadata, and leaves the schema as it was', () => {
    const env = { OLD: 'old', NEW: 'new' };
    const config = open(schema, '', env, { keywords: { dsn: { env: 'NEW', secret: false, deprecated: false } } });
    expect([config.redacted(), said(config)]).toEqual([{ dsn: 'new' }, []]);
    expect(open(schema, '', env).value).toEqual({ dsn: 'old' });
  });

  it('reaches items, keys of a record and keys with dots, and an exact path wins over *', () => {
    const keywords = {
      'waits.b': { unit: 's', env: 'B' },
      'waits.*': { unit: 'ms' },
      'users[1].pin': { secret: true },
      'a.b': { secret: true },
    } as const;
    const text = '{"users": [{"pin": "1"}, {"pin": "2"}], "waits": {"a": "1s"}, "a.b": "x"}';
    expect(open(schema, text, { B: '1m' }, { keywords }).redacted()).toEqual({
      users: [{ pin: '1' }, { pin: '[hidden]' }],
      waits: { a: 1000, b: 60 },
      'a.b': '[hidden]',
    });
  });

  it.each([
    [{ 'users.*.pni': {} }, 'keywords["users.*.pni"]: the schema has no key "pni" there; did you mean "pin"?'],
    [{ 'dsn.host': {} }, 'the schema has no key "host"'],
    [{ '*.nope.nope': {} }, 'the schema has no key "nope"'],
    [{ dsn: { secrte: true } }, 'the keyword "secrte" is not valid; did you mean "secret"?'],
    [{ dsn: { unit: 'minutes' } }, "it must be 'ms', 's' or 'bytes'"],
    [{ dsn: true }, 'expected an object'],
    [{ 'users.0.pin': { env: 'PIN' } }, 'env and flag need a path without * or an index'],
    [[], 'the keywords option is an object'],
  ])('rejects %j', (keywords, message) => {
    const run = () => load(schema, '', {}, { keywords: keywords as never });
    expect(run).toThrow(TypeError);
    expect(run).toThrow(message);
  });

  it('changes nothing else in a load without a schema', () => {
    const args = ['{"a": {"n": 1, "s": "x"}, "z": 1}', { APP_A__N: '2', APP_A__S: '3', APP_B__C: '4' }] as const;
    const keywords = { 'a.s': { secret: true }, 'b.other': { secret: true } };
    expect(load(undefined, ...args, { keywords })).toEqual(load(undefined, ...args));
  });
});

describe('a mistake in metadata', () => {
  const warningsFor = (meta: Record<string, unknown>) =>
    said(open(z.object({ db: z.object({ a: z.number().meta(meta).default(1).describe('A') }).prefault({}) }), ''));

  it.each([
    [{ secrte: true }, 'the keyword "secrte" of db.a has no effect | did you mean "secret"?'],
    [{ ENV: 'A' }, 'the keyword "ENV" of db.a has no effect | did you mean "env"?'],
    [{ env: 5 }, 'the keyword "env" of db.a has no effect | it must be a name or a list of names'],
    [{ unit: 'minutes' }, `the keyword "unit" of db.a has no effect | it must be 'ms', 's' or 'bytes'`],
    [{ secret: 'true' }, 'the keyword "secret" of db.a is no boolean, and is taken as true | it must be true or false'],
  ])('%j gives a warning', (meta, warning) => {
    expect(warningsFor(meta)).toEqual([`suspicious: ${warning}`]);
  });

  it('is not seen in unrelated metadata', () => {
    const meta = { example: 1, examples: {}, init: 1, enum: [], 'x-env': 1, section: 'a', flat: true, env: undefined };
    expect(warningsFor(meta)).toEqual([]);
    expect(warningsFor({ units: 'kg', flags: 3, envs: { prod: 1 } })).toEqual([]);
  });
});

it('takes the hint for a deprecated key from deprecationMessage', () => {
  const schema = z.object({ a: z.number().meta({ deprecationMessage: 'Use b.' }) });
  expect(said(open(schema, 'a: 1'))).toEqual(['deprecated: a is deprecated | Use b.']);
});

it("reads valibot's keywords although JSON Schema cannot express a check", () => {
  const dsn = v.pipe(v.string(), v.trim(), v.check(Boolean), v.metadata({ env: 'DSN' }));
  const schema = toStandardJsonSchema(v.object({ dsn, id: v.bigint() }));
  expect(load(schema, '', { DSN: ' a ', APP_ID: '5' })).toEqual({ dsn: 'a', id: 5n });
});

it('warns when a schema fails to describe itself', () => {
  const input = () => JSON.parse('{');
  const schema = { '~standard': { vendor: 'other', validate: (value) => ({ value }), jsonSchema: { input } } };
  expect(said(open(schema, 'a: 1'))).toEqual([expect.stringContaining('its own keywords have no effect')]);
});

it("warns of every dropped key with unknownKeys: 'all'", () => {
  const warningsWith = (unknownKeys) => said(open(z.object({ a: z.number() }), 'a: 1\ncolour: 2', {}, { unknownKeys }));
  expect(warningsWith('typos')).toEqual([]);
  expect(warningsWith('all')).toEqual(['unknown-key: the schema has no key colour, so it has no effect']);
  expect(() => warningsWith('none')).toThrow(TypeError);
});

it("reads valibot's metadata after a transform", () => {
  const dsn = v.pipe(v.string(), v.transform(decodeURI), v.metadata({ env: ['DSN', 'URL'], secret: true }));
  const wait = v.optional(v.pipe(v.number(), v.transform(Math.abs), v.metadata({ unit: 's' })));
  const schema = toStandardJsonSchema(v.object({ db: v.object({ dsn, wait }) }));
  const config = open(schema, '{"db": {"dsn": "a%20b", "wait": "1m"}}');
  expect(config.redacted()).toEqual({ db: { dsn: '[hidden]', wait: 60 } });
  expect(load(schema, '', { URL: 'c' })).toEqual({ db: { dsn: 'c' } });
});

it('says that a variable of the option can set a missing key of an opaque schema', () => {
  const error = errorOf(() => load(v.object({ n: v.number() }), '', {}, { keywords: { n: { env: 'N' } } }));
  expect(error.hint).toBe('set N, or write it in a file');
});
