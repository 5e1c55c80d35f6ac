import { type LoadOptions, loadConfigSync, parseConfig } from 'polyconf';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { z as z4 } from 'zod';
import { z as z3 } from 'zod3';
import { errorOf } from '#test/errors';

const load = (values: object, env: Record<string, string>, schema?: LoadOptions['schema']) =>
  loadConfigSync({ values }, { envPrefix: 'APP', env, schema });

afterEach(() => vi.unstubAllEnvs());

describe('without a schema', () => {
  it.each(['max_size', 'maxSize', 'max-size', 'MaxSize'])('finds %s', (key) => {
    expect(load({ db: { [key]: 1, b: 2 } }, { APP_DB__MAX_SIZE: '5' })).toStrictEqual({ db: { [key]: 5, b: 2 } });
  });

  it('applies an object before its keys, however each name is written', () => {
    expect(load({ my_db: { p: 1 } }, { APP_MY_DB: '{"p":9}', APP_MYDB__P: '2' })).toStrictEqual({ my_db: { p: 2 } });
  });

  it('rejects a name that matches two keys', () => {
    expect(errorOf(() => load({ max_size: 1, maxSize: 2 }, { APP_MAX_SIZE: '5' }))).toMatchObject({
      code: 'ambiguous-config',
      reason: 'the environment variable APP_MAX_SIZE matches both "max_size" and "maxSize"',
    });
  });

  it('makes a lower-case key of a name that matches nothing, and passes other prefixes by', () => {
    const env = { APP_NEW__MAX_SIZE: '5', APPLE: '1', APP: '1', APP_: '1', OTHER_A: '1' };
    expect(load({}, env)).toStrictEqual({ new: { max_size: '5' } });
  });

  it.each([
    [1, '-2', -2],
    [1, '2.5', 2.5],
    [1, '9007199254740993', 9007199254740993n],
    [0.5, '1e3', 1000],
    [true, 'off', false],
    ['a', '007', '007'],
    ['a', '[1]', '[1]'],
    ['a', '', ''],
    [null, '1', '1'],
    [[1, 2], '["a"]', ['a']],
    [{ a: 1 }, '{"b":2}', { a: 1, b: 2 }],
  ])('in place of %o reads %j as %o', (key, text, expected) => {
    expect(load({ key }, { APP_KEY: text })).toStrictEqual({ key: expected });
  });

  it.each([
    [1, ''],
    [1, '0x10'],
    [true, 'maybe'],
    [[1], 'a,b'],
    [[1], '[1], "b": 2'],
    [{}, '[1]'],
  ])('in place of %j rejects %j', (key, text) => {
    const error = errorOf(() => load({ key }, { APP_KEY: text }));
    expect(error).toMatchObject({ code: 'type-mismatch', issues: [{ path: ['key'] }] });
    expect(error.reason).toContain('APP_KEY');
  });

  it('indexes an array by a numeric segment, and an object by its numeric key', () => {
    const env = { APP_DBS__1__PORT: '5', APP_PAGES__404: 'b' };
    expect(load({ dbs: [{ port: 1 }, { port: 2 }], pages: { 404: 'a' } }, env)).toStrictEqual({
      dbs: [{ port: 1 }, { port: 5 }],
      pages: { 404: 'b' },
    });
  });

  it('adds items in numeric order, but leaves no gap', () => {
    const hosts = Array.from({ length: 12 }, (_, index) => `h${index}`);
    const env = Object.fromEntries(hosts.map((host, index) => [`APP_HOSTS__${index}`, host]).reverse());
    expect(load({ hosts: [] }, env)).toStrictEqual({ hosts });
    expect(errorOf(() => load({ hosts: [] }, { APP_HOSTS__1: 'a' })).hint).toBe('the next free index is 0');
  });

  it("takes SCF's {} for an array if a segment is numeric", () => {
    const env = { APP_HOSTS__0: 'a', APP_DB__HOST: 'b' };
    const value = parseConfig('hosts {} db {}', { dialect: 'scf', envPrefix: 'APP', env });
    expect(value).toStrictEqual({ hosts: ['a'], db: { host: 'b' } });
  });

  it('applies the override of an object before those of its keys', () => {
    expect(load({ db: {} }, { APP_DB__PORT: '2', APP_DB: '{"port":1}' })).toStrictEqual({ db: { port: 2 } });
  });

  it('rejects a key inside a scalar', () => {
    expect(errorOf(() => load({ port: 1 }, { APP_PORT__A: '1' })).code).toBe('type-mismatch');
  });

  it('reads process.env for files, but not for text, without a prefix, or with env: false', () => {
    vi.stubEnv('POLYCONF_TEST_PORT', '2');
    const [source, envPrefix] = [{ values: { port: 1 } }, 'POLYCONF_TEST_'];
    expect(loadConfigSync(source, { envPrefix })).toStrictEqual({ port: 2 });
    expect(loadConfigSync(source)).toStrictEqual({ port: 1 });
    expect(loadConfigSync(source, { envPrefix, env: false })).toStrictEqual({ port: 1 });
    expect(parseConfig('port: 1', { envPrefix, dialect: 'gura' })).toStrictEqual({ port: 1 });
  });
});

describe.each([
  ['zod 4', z4],
  ['zod 3', z3 as unknown as typeof z4],
])('with %s', (_, z) => {
  it("finds the schema's keys where no layer has them", () => {
    const schema = z.object({ db: z.object({ maxSize: z.number().default(1) }).optional() });
    expect(load({}, { APP_DB__MAX_SIZE: '5' }, schema)).toStrictEqual({ db: { maxSize: 5 } });
  });

  it("rejects a name that matches a loaded key and another of the schema's", () => {
    const schema = z.object({ maxSize: z.number() });
    expect(errorOf(() => load({ max_size: 1 }, { APP_MAX_SIZE: '5' }, schema)).code).toBe('ambiguous-config');
  });

  it('ignores a name that matches nothing, unless it is under a record', () => {
    const schema = z.strictObject({ quotas: z.record(z.string(), z.number()), db: z.strictObject({}).optional() });
    const env = { APP_SERVICE_HOST: '10.0.0.1', APP_DB__NOPE: '1', APP_QUOTAS__FREE_TIER: '5', APP_QUOTAS__PRO: '7' };
    expect(load({ quotas: { Pro: 1 } }, env, schema)).toStrictEqual({ quotas: { Pro: 7, free_tier: 5 } });
  });

  it.each([
    ['007', '007', z.string()],
    ['8080', 8080, z.number().int()],
    ['5', 5n, z.bigint()],
    ['false', false, z.coerce.boolean()],
    ['2', 2, z.union([z.literal('auto'), z.number()])],
    ['[1, 2]', [1, 2], z.array(z.number())],
    ['{"a":true}', { a: true }, z.object({ a: z.boolean() })],
    ['[::1],b', ['[::1]', 'b'], z.preprocess((text) => `${text}`.split(','), z.array(z.string()))],
  ])('reads %j as %o, whatever it replaces', (text, expected, key) => {
    expect(load({ key: true }, { APP_KEY: text }, z.object({ key }))).toStrictEqual({ key: expected });
  });

  it('builds an array that only the schema knows', () => {
    const schema = z.object({ dbs: z.array(z.object({ maxSize: z.number() })) });
    expect(load({}, { APP_DBS__0__MAX_SIZE: '1' }, schema)).toStrictEqual({ dbs: [{ maxSize: 1 }] });
  });

  it('switches a union to another branch, and fills the keys of that one', () => {
    const store = z.discriminatedUnion('type', [
      z.object({ type: z.literal('disk'), path: z.string() }),
      z.object({ type: z.literal('s3'), bucketName: z.string(), retries: z.number() }),
    ]);
    const env = { APP_STORE__BUCKET_NAME: 'b', APP_STORE__RETRIES: '3', APP_STORE__TYPE: 's3' };
    expect(load({ store: { type: 'disk', path: '/a' } }, env, z.object({ store }))).toStrictEqual({
      store: { type: 's3', bucketName: 'b', retries: 3 },
    });
  });

  it('names each variable that fails the schema', () => {
    const schema = z.object({ port: z.number(), debug: z.boolean() });
    const { code, issues } = errorOf(() => load({}, { APP_PORT: 'x', APP_DEBUG: '' }, schema));
    expect(code).toBe('schema');
    expect(issues.map(({ reason }) => reason).sort()).toStrictEqual([
      'expected a boolean (from the environment variable APP_DEBUG, which is empty)',
      'expected a number (from the environment variable APP_PORT)',
    ]);
  });
});

it('goes by the loaded keys and types with a schema of another library', () => {
  const schema = { '~standard': { vendor: 'other', validate: (value: unknown) => ({ value }) } };
  const env = { APP_DB__MAX_SIZE: '5', APP_SERVICE_HOST: 'a' };
  expect(load({ db: { maxSize: 1 } }, env, schema)).toStrictEqual({ db: { maxSize: 5 } });
});

it('reports text that is not JSON beside the other issues', () => {
  const schema = z4.object({ a: z4.array(z4.number()), b: z4.number() });
  const error = errorOf(() => load({}, { APP_A: '[1', APP_B: 'x' }, schema));
  expect(error.hint).toBe('write it as valid JSON');
  expect(error.issues.map(({ reason }) => reason)).toEqual([
    'expected an array (from the environment variable APP_A)',
    'expected a number (from the environment variable APP_B)',
  ]);
});
