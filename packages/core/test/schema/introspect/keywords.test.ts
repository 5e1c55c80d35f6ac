// What a schema can say of a key. `secret` has tests of its own.
import { amountPattern } from '@polyconf/core/internal';
import { parse } from '@polyconf/gura';
import { loadConfigSync } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { errorOf } from '#test/errors';
import { folderWith } from '#test/folder';
import { load, open, said } from '#test/loading';

describe('env', () => {
  const env = { env: 'PORT' };

  it.each([
    ['the key', z.object({ a: z.number().meta(env) })],
    ['what is wrapped', z.object({ a: z.number().meta(env).default(1) })],
    ['a wrapper', z.object({ a: z.number().optional().meta(env) })],
    ['zod mini', mini.object({ a: mini.optional(mini.number().check(mini.meta(env))) })],
    [
      'Standard JSON Schema',
      { '~standard': { ...z.object({ a: z.number().meta(env) })['~standard'], vendor: 'other' } },
    ],
  ])('is read from %s, without a prefix', (_, schema) => {
    expect(loadConfigSync([], { schema, env: { PORT: '80' } })).toEqual({ a: 80 });
  });

  const schema = z.object({ db: z.object({ url: z.string().meta({ env: 'APP_DATABASE', description: 'The DSN' }) }) });

  it('may have the prefix itself, and is named when its key is missing', () => {
    expect(load(schema, '', { APP_DATABASE: 'a' })).toEqual({ db: { url: 'a' } });
    expect(errorOf(() => load(schema, '')).hint).toBe('set APP_DATABASE, or write it in a file; url: The DSN');
  });

  it('sets nothing in a branch that is not in use', () => {
    const store = z.discriminatedUnion('type', [
      z.strictObject({ type: z.literal('disk') }),
      z.strictObject({ type: z.literal('s3'), region: z.string().meta({ env: 'REGION' }) }),
    ]);
    const loaded = (tag: string) => load(z.object({ store }), `store:\n    type: "${tag}"`, { REGION: 'eu' }).store;
    expect([loaded('disk'), loaded('s3')]).toEqual([{ type: 'disk' }, { type: 's3', region: 'eu' }]);
  });

  it('sets every key that names the variable', () => {
    const twins = z.object({ a: z.number().meta(env), b: z.object({ c: z.number().meta(env) }) });
    expect(load(twins, '', { PORT: '1' })).toEqual({ a: 1, b: { c: 1 } });
  });
});

describe('unit', () => {
  const read = (unit: string, text: string) => load(z.object({ a: z.number().meta({ unit }) }), `a: "${text}"`).a;

  it.each([
    ['ms', '1m30s', 90_000],
    ['ms', '1.1s', 1100],
    ['ms', '1d 2h', 93_600_000],
    ['ms', '5 minutes', 300_000],
    ['ms', '1 Second', 1000],
    ['s', '1 hour 30 min', 5400],
    ['s', '1 day, 2 hours and 1 sec', 93_601],
    ['s', '2 weeks', 1_209_600],
    ['s', 'PT5M', 300],
    ['ms', 'P1DT1H0.5S', 90_000_500],
    ['bytes', '2 megabytes', 2_000_000],
    ['s', '1500ms', 1.5],
    ['s', '0.07m', 4.2],
    ['bytes', '10 MiB', 10_485_760],
    ['bytes', '1.5kB', 1500],
    ['bytes', '2Gi', 2 ** 31],
  ])('%s reads %s as %d', (unit, text, amount) => {
    expect(read(unit, text)).toBe(amount);
    expect(text).toMatch(new RegExp(amountPattern(unit) as string, 'u'));
  });

  it.each(['1 month', '2 years', '1y', '3mo', 'P1M', 'P1Y2D'])('rejects %s, which has no fixed length', (text) => {
    expect(errorOf(() => read('ms', text)).hint).toBe('months and years have no fixed length: use days');
  });

  it.each([
    ['ms', '5 moments', 'schema'],
    ['ms', '1 min 2 hours', 'schema'],
    ['ms', '1 hour,', 'schema'],
    ['ms', 'PT', 'schema'],
    ['ms', 'P1H', 'schema'],
    ['ms', '1M', 'schema'],
    ['ms', '1m30', 'schema'],
    ['bytes', '10mb', 'schema'],
    ['bytes', '0.5B', 'number-range'],
    ['bytes', '9000000TiB', 'number-range'],
  ])('%s rejects %s', (unit, text, code) => {
    const error = errorOf(() => read(unit, text));
    expect(error.issues).toMatchObject([{ code, line: 1, column: 4, path: ['a'] }]);
    if (code === 'schema') expect(error.hint).toContain(unit === 'ms' ? 'ms s m h d' : 'B kB KB MB');
  });

  it('holds for any source, for the items of a list, and before the checks', () => {
    const ms = z.int().min(1000).meta({ unit: 'ms' });
    const schema = z.object({ a: ms, b: ms, c: ms, d: z.array(ms), e: ms });
    const value = load(schema, 'a: 1000\nd: ["1s"]', { APP_B: '2s', APP_E: '5000' }, { overrides: { c: '3s' } });
    expect(value).toEqual({ a: 1000, b: 2000, c: 3000, d: [1000], e: 5000 });
    expect(parse('a: "1s"', { schema: z.object({ a: ms }) })).toEqual({ a: 1000 });
  });

  it('leaves a word that the schema takes', () => {
    const a = z.union([z.number(), z.literal('never')]).meta({ unit: 's' });
    expect([load(z.object({ a }), 'a: "never"').a, load(z.object({ a }), 'a: "1m"').a]).toEqual(['never', 60]);
  });
});

it('makes a path absolute from the file that wrote it, or else from cwd', () => {
  const at = folderWith({ 'c/app.ura': 'import "d/more.ura"\na: "x"\ne: "/x"\nf: ["../x"]', 'c/d/more.ura': 'b: "x"' });
  const path = z.string().meta({ relativeToFile: true });
  const schema = z.object({ a: path, b: path, c: path, d: path.default('x'), e: path, f: z.array(path) });
  const value = loadConfigSync('c/app.ura', { cwd: at(), schema, envPrefix: 'APP', env: { APP_C: 'x' } });
  expect(value).toEqual({ a: at('c/x'), b: at('c/d/x'), c: at('x'), d: 'x', e: '/x', f: [at('x')] });
});

describe('renamedFrom', () => {
  const db = z.strictObject({
    poolSize: z
      .number()
      .default(1)
      .meta({ renamedFrom: ['pool', 'size'] }),
  });
  const schema = z.object({ db: db.meta({ renamedFrom: 'database' }) });

  it('lets the old name work in each layer, with a warning', () => {
    const config = open(schema, ['db:\n    poolSize: 2', 'database:\n    pool: 3']);
    expect(config.value).toEqual({ db: { poolSize: 3 } });
    expect(said(config)).toEqual([
      'deprecated: database has been renamed to "db" | write "db" instead',
      'deprecated: db.pool has been renamed to "poolSize" | write "poolSize" instead',
    ]);
    expect(open(schema, ['db:\n    pool: 2', 'db:\n    poolSize: 3']).value).toEqual({ db: { poolSize: 3 } });
  });

  it('lets it work in a variable, unless the new name is set too', () => {
    const config = open(schema, '', { APP_DATABASE__POOL: '4' });
    expect([config.value, ...said(config)]).toEqual([
      { db: { poolSize: 4 } },
      'deprecated: the environment variable APP_DATABASE__POOL has an old name of db.poolSize | rename it to APP_DB__POOL_SIZE',
    ]);
    expect(open(schema, '', { APP_DB__SIZE: '4', APP_DB__POOL_SIZE: '5' }).value).toEqual({ db: { poolSize: 5 } });
    expect(open(schema, '', { APP_DB: '{"pool":6}' }).value).toEqual({ db: { poolSize: 6 } });
    expect(open(schema, '', {}, { overrides: { 'db.pool': 7 } }).value).toEqual({ db: { poolSize: 7 } });
  });

  it('rejects both names in one file', () => {
    expect(errorOf(() => open(schema, 'db:\n    poolSize: 1\n    pool: 2'))).toMatchObject({
      code: 'duplicate-key',
      line: 3,
    });
  });

  it('is a TypeError if two keys claim one name', () => {
    const old = z.number().meta({ renamedFrom: 'x' });
    for (const shape of [
      { a: old, b: old },
      { a: old, x: z.number() },
    ]) {
      expect(() => load(z.object(shape), '')).toThrow(TypeError);
    }
  });
});

it('warns where a deprecated key is set, and not of its default', () => {
  const a = z
    .number()
    .default(1)
    .meta({ deprecated: 'It has no effect since 2.0' as never });
  const schema = z.object({ a, b: z.object({ c: z.number() }).optional().meta({ deprecated: true }) });
  expect(said(open(schema, ''))).toEqual([]);
  expect(said(open(schema, 'a: 2', { APP_B__C: '1' }))).toEqual([
    'deprecated: a is deprecated | It has no effect since 2.0',
    'deprecated: b is deprecated (from the environment variable APP_B__C)',
  ]);
});

describe('keywords in company', () => {
  const ms = z.number().meta({ unit: 'ms' });
  const path = z.string().meta({ relativeToFile: true });
  const renamed = z.object({
    db: z.object({ poolSize: z.number().default(1).meta({ renamedFrom: 'pool' }) }).prefault({}),
  });

  it('converts the text of a default before a transform around it', () => {
    const schema = z.object({
      a: ms.default('5s' as never).transform((wait) => wait * 2),
      b: ms.catch('5s' as never).transform((wait) => wait * 2),
      c: z
        .object({ wait: ms })
        .default({ wait: '5s' as never })
        .transform(({ wait }) => wait * 2),
    });
    expect(load(schema, '')).toEqual({ a: 10_000, b: 10_000, c: 10_000 });
  });

  it('converts the text of a default, whose origin stays', () => {
    const http = z.object({ read: ms, idle: ms.prefault('1m' as never) }).prefault({ read: '2s' as never });
    const schema = z.object({ wait: ms.default('1s' as never), http, log: path.prefault('a.log') });
    const config = open(schema, []);
    expect(config.value).toEqual({ wait: 1000, http: { read: 2000, idle: 60_000 }, log: 'a.log' });
    expect(config.origin('http.read')).toEqual({ kind: 'default' });
    expect(load(schema, [], { APP_HTTP__IDLE: '3s' })).toMatchObject({ http: { read: 2000, idle: 3000 } });
  });

  it('leaves text that is no amount to a catch or a coercion', () => {
    const schema = z.object({ a: ms.catch(5), b: z.coerce.number().meta({ unit: 'ms' }) });
    expect(open(schema, '{"a":"soon","b":"500"}').value).toEqual({ a: 5, b: 500 });
  });

  it('makes no path of a literal or a URL', () => {
    const schema = z.object({ log: z.union([z.literal('stdout'), path]), ca: path });
    expect(load(schema, '{"log":"stdout","ca":"https://a/b"}')).toEqual({ log: 'stdout', ca: 'https://a/b' });
  });

  it('heeds what a later stage of a pipe says of the key', () => {
    const port = z
      .string()
      .transform(Number)
      .pipe(z.number().meta({ env: 'PORT' }));
    expect(load(z.object({ port }), [], { PORT: '80' })).toEqual({ port: 80 });
  });

  it('knows an old name in the JSON of a variable that a file reads', () => {
    const config = open(renamed, 'db: $DB', { DB: '{"pool":3}' });
    expect([config.value, config.warnings.map(({ code }) => code)]).toEqual([{ db: { poolSize: 3 } }, ['deprecated']]);
  });

  it('knows an old name that is run together or misspelt', () => {
    expect(said(open(renamed, [], { APP_DB_POOL: '3' }))).toEqual([expect.stringContaining('APP_DB__POOL_SIZE?')]);
    expect(said(open(renamed, '{"db":{"pol":3}}'))).toEqual([expect.stringContaining('"poolSize"?')]);
    const secrets = folderWith({ db_pool: '3' })();
    expect(loadConfigSync({ secrets }, { schema: renamed, onWarning: 'ignore' })).toEqual({ db: { poolSize: 3 } });
  });

  const store = z.object({
    store: z.discriminatedUnion('type', [
      z.object({ type: z.literal('pg'), url: z.string().meta({ env: 'PG_URL', renamedFrom: 'path' }) }),
      z.object({ type: z.literal('s3'), url: z.string().meta({ env: 'S3_URL' }), path: z.string().optional() }),
    ]),
  });

  it('renames by the branch that an earlier layer chose', () => {
    const { value } = open(store, ['{"store":{"type":"pg","url":"a"}}', '{"store":{"path":"b"}}']);
    expect(value).toEqual({ store: { type: 'pg', url: 'b' } });
  });

  it('takes only the variable of the branch in use', () => {
    const urlOf = (env: Record<string, string>) =>
      open(store, '{"store":{"type":"pg","url":"file"}}', env).get('store.url');
    expect(urlOf({ PG_URL: 'pg', S3_URL: 's3' })).toBe('pg');
    expect(urlOf({ S3_URL: 's3' })).toBe('file');
    expect(urlOf({ PG_URL: 'pg', S3_URL: 's3', APP_STORE__TYPE: 's3' })).toBe('s3');
    expect(errorOf(() => load(store, '{"store":{"type":"pg"}}', { S3_URL: 's3' })).hint).toContain('set PG_URL');
  });

  it('asks for the tag of a missing union, and for no variable that would set nothing', () => {
    expect(errorOf(() => load(store, [])).hint).toBe(
      'it is one of "pg", "s3"; set APP_STORE__TYPE, or write it in a file',
    );
    const list = z.object({ list: z.array(z.object({ url: z.string().meta({ env: 'URL' }) })) });
    expect(errorOf(() => load(list, '{"list":[{}]}')).hint).toContain('set APP_LIST__0__URL');
  });
});
