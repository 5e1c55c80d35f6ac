import { symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { loadConfig, loadConfigSync } from 'polyconf';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { errorOf, lines, rejectionOf } from '#test/errors';
import { folderWith } from '#test/folder';

describe('merging', () => {
  it('lets an object of only undefined values override nothing, unlike an empty one', () => {
    const base = { values: { tls: false, cache: false } };
    const flags = { values: { tls: { cert: undefined }, db: { pool: { size: undefined } }, cache: {} } };
    expect(loadConfigSync([base, flags])).toStrictEqual({ tls: false, cache: {} });
  });

  it('takes an unknown way to merge arrays, or a source without its path, for wrong usage', () => {
    expect(() => loadConfigSync([], { arrays: 'concat' })).toThrow(TypeError);
    expect(() => loadConfigSync({ path: undefined })).toThrow(TypeError);
  });

  it('takes files, file URLs, folders, optional files and values, and later ones win', async () => {
    const at = folderWith({
      'base.ura': lines('db:', '    host: "base"', '    port: 1', 'a: 1', 'b: 1', 'c: 1'),
      'prod.json': '{ "db": { "port": 2 }, "a": 2 }',
      'conf.d/b.ura': 'b: 3',
      'local.txt': 'c: 4',
    });
    const sources = [
      'base.ura',
      pathToFileURL(at('prod.json')),
      pathToFileURL(at('conf.d')).href,
      { path: 'absent.ura', optional: true },
      { path: 'local.txt', optional: true, dialect: 'gura' },
      { values: { db: { host: 'code', port: undefined } } },
    ];
    const expected = { db: { host: 'code', port: 2 }, a: 2, b: 3, c: 4 };
    expect(await loadConfig(sources, { cwd: at() })).toStrictEqual(expected);
    expect(loadConfigSync(sources, { cwd: at() })).toStrictEqual(expected);
  });

  it.each([
    ['replace', [{ a: 1 }, null], null],
    ['replace', [null, { a: 1 }], { a: 1 }],
    ['replace', [{ a: 1 }, 0, { b: 2 }], { b: 2 }],
    ['replace', [{ a: 1 }, {}], { a: 1 }],
    ['replace', [[1, 2], [3]], [3]],
    ['replace', [[1], []], []],
    ['append', [[1], [2], [3]], [1, 2, 3]],
    ['append', [{ a: [1] }, { a: [2] }], { a: [1, 2] }],
    ['append', [[1], null, [2]], [2]],
  ] as const)('with arrays: %s, merges %j into %j', (arrays, values, key) => {
    const sources = values.map((each) => ({ values: { key: each } }));
    expect(loadConfigSync(sources, { arrays })).toStrictEqual({ key });
  });

  it('gives an empty object when no source is there', () => {
    expect(loadConfigSync([])).toStrictEqual({});
  });

  it("neither changes nor shares the caller's objects", () => {
    const values = Object.freeze({ db: Object.freeze({ hosts: Object.freeze(['a']) }), pool: Object.freeze({}) });
    const env = Object.freeze({ APP_DB__HOSTS__0: 'c' });
    const sources = Object.freeze([{ values }, { values: { db: { hosts: ['b'] } } }]);
    const loaded = loadConfigSync(sources, Object.freeze({ arrays: 'append', envPrefix: 'APP', env }));
    expect(loaded).toStrictEqual({ db: { hosts: ['c', 'b'] }, pool: {} });
    expect(loaded.pool).not.toBe(values.pool);
  });

  it('rejects values that are not plain', () => {
    expect(errorOf(() => loadConfigSync({ values: { log: { since: new Date() } } }))).toMatchObject({
      code: 'unrepresentable',
      issues: [{ path: ['log', 'since'] }],
    });
  });
});

describe('dialects', () => {
  it('merge with each other', () => {
    const at = folderWith({
      '1.bml': 'db { a = 1 last = 1 }',
      '2.yumly': '(db) { b = 2, last = 2 }',
      '3.ura': lines('db:', '    c: 3', '    last: 3'),
      '4.cleo': lines('db', '    d 4', '    last 4'),
      '5.scf': 'db { e 5 last 5 }',
      '6.vibe': 'db { f 6 last 6 }',
    });
    expect(loadConfigSync(at())).toStrictEqual({ db: { a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, last: 6 } });
  });

  it("take SCF's {} for an empty array where there is one to append to, or the schema wants one", () => {
    const sources = [{ values: { hosts: ['a'] } }, folderWith({ 'a.scf': 'hosts {}' })('a.scf')];
    expect(loadConfigSync(sources, { arrays: 'append' })).toStrictEqual({ hosts: ['a'] });
    expect(loadConfigSync(sources, { schema: z.object({ hosts: z.array(z.string()) }) })).toStrictEqual({ hosts: [] });
  });

  it('let a BarkML macro see its own file, then the earlier layers, and never a later one', () => {
    const at = folderWith({
      'a.json': '{ "db": { "host": "a", "port": 1 } }',
      'b.bml': "db { port = 2 } url = m'{db.user}@{db.host}:{db.port}'",
    });
    const user = { values: { db: { user: 'u' } } };
    expect(loadConfigSync([at('a.json'), user, at('b.bml')]).url).toBe('u@a:2');
    expect(errorOf(() => loadConfigSync([at('a.json'), at('b.bml'), user]))).toMatchObject({
      code: 'undefined-reference',
      file: at('b.bml'),
    });
  });
});

describe('the schema', () => {
  it('runs once, on the result', async () => {
    const check = vi.fn(async () => true);
    const schema = z.object({ host: z.string(), port: z.number() }).refine(check);
    const sources = [{ values: { host: 'a', port: 'wrong' } }, { values: { port: 1 } }];
    expect(await loadConfig(sources, { schema })).toStrictEqual({ host: 'a', port: 1 });
    expect(check).toHaveBeenCalledTimes(1);
  });

  it('blames the layer that supplied each value, appended items too', () => {
    const at = folderWith({
      'a.ura': lines('db:', '    host: 1', '    ports: [1, "x"]'),
      'b.json': lines('{ "db": {', '  "ports": [true] } }'),
    });
    const schema = z.object({ db: z.object({ host: z.string(), ports: z.array(z.number()), user: z.string() }) });
    const sources = [at('a.ura'), at('b.json'), { values: { db: { user: 1 } } }];
    const error = errorOf(() => loadConfigSync(sources, { schema, arrays: 'append' }));
    expect(error.issues).toMatchObject([
      { path: ['db', 'host'], file: at('a.ura'), line: 2, column: 11 },
      { path: ['db', 'ports', 1], file: at('a.ura'), line: 3, column: 16 },
      { path: ['db', 'ports', 2], file: at('b.json'), line: 2, column: 13 },
      { path: ['db', 'user'], file: undefined },
    ]);
    expect(error.message).toContain('<values>: db.user');
  });
});

describe('a broken layer', () => {
  it.each([
    ['bad.json', 'syntax'],
    ['importer.ura', 'file-not-found'],
    ['dangling.ura', 'file-not-found'],
    ['loop.ura', 'io'],
    ['notes.txt', 'unknown-dialect'],
    ['conf.d', 'syntax'],
  ])('is an error even if optional: %s', async (name, code) => {
    const at = folderWith({
      'bad.json': '{',
      'importer.ura': 'import "no.ura"',
      'notes.txt': '',
      'conf.d/a.json': '{',
    });
    symlinkSync('nowhere', at('dangling.ura'));
    symlinkSync('loop.ura', at('loop.ura'));
    expect((await rejectionOf(loadConfig([{ path: at(name), optional: true }, { values: {} }]))).code).toBe(code);
  });

  it.each(['absent.ura', 'absent.d', ''])('%j is missing, which only optional forgives', (path) => {
    const cwd = folderWith({ 'package.json': '{ "name": "a" }' })();
    expect(errorOf(() => loadConfigSync(path, { cwd })).code).toBe('file-not-found');
    expect(loadConfigSync({ path, optional: true }, { cwd })).toStrictEqual({});
  });

  it('is an error if it is a URL of no file, even if optional', () => {
    expect(errorOf(() => loadConfigSync({ path: 'https://example.invalid/a.json', optional: true })).code).toBe('io');
  });
});

describe('a folder', () => {
  it('gives its files in name order, without hidden files, unknown extensions and folders', () => {
    const at = folderWith({
      '20-b.JSON': '{ "order": [20] }',
      '10-a.ura': 'order: [10]',
      '.hidden.ura': '!',
      '10-a.ura~': '!',
      'README.md': '!',
      'nested.ura/a.ura': '!',
    });
    expect(loadConfigSync(at(), { arrays: 'append' })).toStrictEqual({ order: [10, 20] });
  });

  it('follows the links of a mounted ConfigMap, and reads each file once', () => {
    const at = folderWith({ '..2026_01/app.ura': 'hosts: ["a"]' });
    symlinkSync('..2026_01', at('..data'));
    symlinkSync('..data/app.ura', at('app.ura'));
    expect(loadConfigSync(at(), { arrays: 'append' })).toStrictEqual({ hosts: ['a'] });
  });

  it('counts its files against maxFiles', () => {
    const at = folderWith({ 'a.ura': '', 'b.ura': '' });
    expect(errorOf(() => loadConfigSync(at(), { limits: { maxFiles: 1 } })).code).toBe('limit');
  });
});

it('loads an absolute path when the working directory has been deleted', () => {
  const path = folderWith({ 'a.ura': 'a: 1' })('a.ura');
  const cwd = vi.spyOn(process, 'cwd').mockImplementation(() => {
    throw new Error('ENOENT');
  });
  onTestFinished(() => cwd.mockRestore());
  expect(loadConfigSync(path)).toEqual({ a: 1 });
});
