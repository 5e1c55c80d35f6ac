// A definition, and the options and sources that read no variable.
import { dialect as yaml } from '@polyconf/yaml';
import { defineConfig, loadConfig, loadConfigSync, openConfigSync } from 'polyconf';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { errorOf, rejectionOf } from '#test/errors';
import { folderWith } from '#test/folder';
import { load, OPENERS, open, said } from '#test/loading';

describe('a definition', () => {
  const definition = defineConfig({
    schema: z.object({ port: z.number().default(1) }),
    sources: [{ values: {} }],
    envPrefix: 'APP',
    env: { APP_PORT: '2', OTHER_PORT: '3' },
  });

  it('is not the module that exports it', () => {
    expect(() => loadConfigSync({ default: definition } as never)).toThrow('pass its default export');
  });

  it('stands in place of the sources', async () => {
    expect([await loadConfig(definition), loadConfigSync(definition)]).toEqual([{ port: 2 }, { port: 2 }]);
  });

  it('yields to the options of the call, unless they are undefined', () => {
    expect(loadConfigSync(definition, { envPrefix: 'OTHER' })).toEqual({ port: 3 });
    expect(loadConfigSync(definition, { envPrefix: undefined, schema: undefined })).toEqual({ port: 2 });
  });

  it('is a TypeError without sources', () => {
    expect(() => loadConfigSync({ schema: definition.schema } as never)).toThrow(/a definition has sources/);
  });
});

it('ranks defaults, files, profiles, named variables, prefixed ones and overrides', () => {
  const keys = ['a', 'b', 'c', 'd', 'e', 'f', 'g'];
  const set = (from: number, line: (key: string) => string) => keys.slice(from).map(line).join('\n');
  const at = folderWith({
    'app.ura': set(1, (key) => `${key}: "file"`),
    'app.prod.ura': set(2, (key) => `${key}: "profile"`),
    '.env': [set(3, (key) => `N${key}=named`), set(4, (key) => `APP_${key}=dotenv`)].join('\n'),
  });
  const schema = z.object(
    Object.fromEntries(
      keys.map((key) => [
        key,
        z
          .string()
          .default('default')
          .meta({ env: `N${key}` }),
      ]),
    ),
  );
  const env = { APP_f: 'real', APP_g: 'real' };
  const options = { cwd: at(), schema, profile: 'prod', dotenv: true, envPrefix: 'APP', env, overrides: { g: 'flag' } };
  expect(Object.values(loadConfigSync('app.ura', options))).toEqual(
    'default file profile named dotenv real flag'.split(' '),
  );
});

describe.each(OPENERS)('profile, %s', (_, open) => {
  const opened = (files: Record<string, string>, sources: Parameters<typeof open>[0], options: object) =>
    open(sources, { cwd: folderWith(files)(), arrays: 'append', onWarning: 'ignore', ...options });

  it('follows each file with the files of its profiles, in any dialect', async () => {
    const files = {
      'app.ura': 'a: ["app"]',
      'app.eu.JSON': '{"a":["eu"]}',
      'app.prod.yaml': 'a: [prod]',
      'more.prod.ura': 'a: ["more"]',
      'd/x.ura': 'a: ["x"]',
      'd.prod.ura': 'a: ["never"]',
    };
    const sources = ['app.ura', { path: 'more.ura', optional: true }, 'd'];
    const config = await opened(files, sources, { profile: ['prod', undefined, 'eu'], dialects: [yaml] });
    expect([config.value, config.warnings]).toEqual([{ a: ['app', 'prod', 'eu', 'more', 'x'] }, []]);
  });

  it("reads a profile's file in the dialect that is named for its base", async () => {
    const files = { 'app.cfg': 'a: [1]', 'app.prod.cfg': 'a: [2]', 'app.eu.json': '{"a":[3]}' };
    const config = await opened(files, { path: 'app.cfg', dialect: 'gura' }, { profile: ['prod', 'eu'] });
    expect(config.value).toEqual({ a: [1, 2, 3] });
  });

  it('rejects two files for one profile, and a name with a separator', async () => {
    const files = { 'app.ura': '', 'app.prod.ura': '', 'app.prod.json': '{}' };
    expect((await rejectionOf(opened(files, 'app.ura', { profile: 'prod' }))).code).toBe('ambiguous-config');
    for (const profile of ['../prod', 'a\\b']) {
      expect((await rejectionOf(opened(files, 'app.ura', { profile }))).reason).toContain('path separator');
    }
  });

  it('warns of a profile that finds no file, or none that can be read', async () => {
    const files = { 'app.ura': '', 'app.eu.yaml': '', '.env.us': '' };
    const profile = ['development', 'test', 'local', 'prod', 'eu', 'us'];
    const { warnings } = await opened(files, 'app.ura', { profile, dotenv: true });
    expect(warnings.map(({ code, reason }) => [code, reason.replace(/\S*app/, 'app')])).toEqual([
      ['skipped-file', 'app.eu.yaml is skipped: no dialect has its extension'],
      ['skipped-file', 'no file was found for the profile "prod"'],
    ]);
  });
});

describe('a text source', () => {
  it('is a layer that errors and origins call by its name', () => {
    const config = openConfigSync([{ values: { a: 1 } }, { text: 'b: 2', dialect: 'gura', name: 'vault' }]);
    expect([config.value, config.origin('b')]).toEqual([
      { a: 1, b: 2 },
      { kind: 'file', file: 'vault', line: 1, column: 4 },
    ]);
    expect(errorOf(() => loadConfigSync({ text: '{', name: 'remote.json' })).message).toMatch(/^remote\.json:1:/);
    expect(errorOf(() => loadConfigSync({ text: '' })).code).toBe('unknown-dialect');
  });

  it('reads no variable and no file unless the options say so', () => {
    vi.stubEnv('POLYCONF_TEST_X', 'x');
    const at = folderWith({ 'b.ura': 'b: 1' });
    const [reading, importing] = ['a: $POLYCONF_TEST_X', 'import "b.ura"'].map((text) => ({ text, dialect: 'gura' }));
    expect(errorOf(() => loadConfigSync(reading)).code).toBe('undefined-variable');
    expect(errorOf(() => loadConfigSync(importing, { cwd: at() })).code).toBe('import-denied');
    expect(loadConfigSync([reading, importing], { cwd: at(), env: process.env, imports: true })).toEqual({
      a: 'x',
      b: 1,
    });
  });

  it('counts against the limits', () => {
    expect(errorOf(() => loadConfigSync({ text: 'a: 12345', dialect: 'gura' }, { limits: { maxBytes: 4 } })).code).toBe(
      'limit',
    );
  });
});

describe('overrides', () => {
  const db = z.object({ port: z.number().default(1), name: z.string().default('a') });
  const schema = z.object({
    db: db.default({ port: 2, name: 'b' }),
    hosts: z.record(z.string(), z.array(z.string())).optional(),
  });
  const overridden = (overrides: Record<string, unknown>, text = '') => open(schema, text, {}, { overrides });

  it('converts text, keeps other values, and skips undefined', () => {
    expect(overridden({ 'db.port': '80', 'db.name': undefined }).value).toEqual({ db: { port: 80, name: 'b' } });
    expect(overridden({ db: { name: '7', port: undefined } }).value).toEqual({ db: { port: 2, name: '7' } });
    expect(overridden({ db: { port: undefined } }).origin('db')).toEqual({ kind: 'default' });
    expect(errorOf(() => overridden({ 'db.name': 7 })).code).toBe('schema');
    expect(overridden({ 'db.port': '80' }).origin('db.port')).toEqual({ kind: 'values' });
  });

  it('takes the paths that errors print', () => {
    const text = '{"hosts": {"a.example": ["x"]}}';
    const { hosts } = overridden({ 'hosts.a.example[0]': 'y', 'hosts["B.example"]': 'p, q' }, text).value;
    expect(hosts).toEqual({ 'a.example': ['y'], 'B.example': ['p', 'q'] });
  });

  it('rejects each path that the schema has no place for', () => {
    const error = errorOf(() => overridden({ 'db.prot': 1, db_name: 'x', shared: 1, 'db.port.x': 1 }, 'shared: 0'));
    expect(error.issues.map(({ code }) => code)).toEqual(Array(4).fill('missing-key'));
    expect(error.message).toContain('did you mean "port"?');
    expect(error.message).toContain('did you mean db.name?');
  });

  it('hides text as it does a variable', () => {
    expect(errorOf(() => overridden({ 'db.port': 'hunter2' })).message).toBe(
      'db.port: expected a number (from the override "db.port")',
    );
    expect(overridden({ 'db.name': 'hunter2' }).redacted()).toEqual({ db: { port: 2, name: '[hidden]' } });
  });

  it('needs no schema, and touches no prototype', () => {
    const value = load(undefined, 'port: 1', {}, { overrides: { port: '2', 'newKey.a': true, '__proto__.x': 1 } });
    expect(Object.entries(value)).toEqual([
      ['port', 2],
      ['newKey', { a: true }],
      ['__proto__', { x: 1 }],
    ]);
    expect(Object({}).x).toBeUndefined();
  });
});

it('freezes plain objects and arrays, and nothing else', () => {
  const schema = z.object({
    db: z.object({ hosts: z.array(z.object({})) }),
    url: z.string().transform((url) => new URL(url)),
  });
  const text = '{"db": {"hosts": [{}]}, "url": "http://a"}';
  const value = load(schema, text, {}, { freeze: true });
  expect([value, value.db, value.db.hosts, value.db.hosts[0], value.url].map(Object.isFrozen)).toEqual([
    true,
    true,
    true,
    true,
    false,
  ]);
  expect(Object.isFrozen(load(schema, text))).toBe(false);
});

describe('explain', () => {
  const schema = z.object({ port: z.number(), token: z.string(), size: z.number().default(1), name: z.string() });
  const config = open(schema, ['port: 1\ntoken: "t"', 'port: 2'], { APP_PORT: '3' }, { overrides: { name: 'n' } });
  const at = (file: string, line: number, column: number) => ({ file, line, column });

  it('gives each value with its origin and what it overrode', () => {
    const overrode = [
      { value: 2, origin: at('2.ura', 1, 7) },
      { value: 1, origin: at('1.ura', 1, 7) },
    ];
    expect(config.explain()).toStrictEqual([
      { path: ['port'], value: 3, origin: { env: 'APP_PORT' }, overrode },
      { path: ['token'], value: '[hidden]', origin: at('1.ura', 2, 8), overrode: [] },
      { path: ['size'], value: 1, origin: { kind: 'default' }, overrode: [] },
      { path: ['name'], value: '[hidden]', origin: { kind: 'values' }, overrode: [] },
    ]);
    expect(said(config)).toEqual([]);
  });

  it('keeps to a path, and reveals on request', () => {
    expect(config.explain({ path: 'token', reveal: true }).map(({ value }) => value)).toEqual(['t']);
    expect(errorOf(() => config.explain({ path: 'prot' })).code).toBe('missing-key');
  });
});
