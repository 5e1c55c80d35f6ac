import { openConfig, openConfigSync } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf, lines } from '#test/errors';
import { folderWith } from '#test/folder';

const schema = z.object({
  name: z.string().transform((name) => name.toUpperCase()),
  db: z.object({ host: z.string(), port: z.number(), user: z.string(), pool: z.number().default(4) }),
  hosts: z.array(z.string()),
});

async function openService() {
  const at = folderWith({
    'app.ura': lines('import "name.ura"', 'db:', '    host: "a"', '    port: 1', 'extra: 1'),
    'name.ura': 'name: "shop"',
    'prod.json': '{ "hosts": ["x", "y"] }',
  });
  const sources = ['app.ura', 'prod.json', { path: 'no.ura', optional: true }, { values: { db: { user: 'u' } } }];
  return { at, config: await openConfig(sources, { schema, cwd: at(), envPrefix: 'APP', env: { APP_DB__PORT: '2' } }) };
}

describe('an open config', () => {
  it('has the value and every file read', async () => {
    const { at, config } = await openService();
    expect(config.value).toEqual({ name: 'SHOP', db: { host: 'a', port: 2, user: 'u', pool: 4 }, hosts: ['x', 'y'] });
    expect(config.files).toStrictEqual([at('app.ura'), at('name.ura'), at('prod.json')]);
  });

  it('knows the origin of each value', async () => {
    const { at, config } = await openService();
    expect(['name', 'db.host', 'hosts[1]', 'db.port', 'db.user', 'db.pool'].map(config.origin)).toStrictEqual([
      { kind: 'file', file: at('name.ura'), line: 1, column: 7 },
      { kind: 'file', file: at('app.ura'), line: 3, column: 11 },
      { kind: 'file', file: at('prod.json'), line: 1, column: 18 },
      { kind: 'env', name: 'APP_DB__PORT' },
      { kind: 'values' },
      { kind: 'default' },
    ]);
    expect(errorOf(() => config.origin('db.nope')).code).toBe('missing-key');
  });

  it('gives the validated value through getters, and the written one through node', async () => {
    const { config } = await openService();
    expect([config.getString('name'), config.getInt('db.pool'), config.has('extra')]).toEqual(['SHOP', 4, false]);
    expect(config.node('name')).toMatchObject({ kind: 'string', value: 'shop' });
    expect(config.node('db.port')).toMatchObject({ kind: 'integer', value: 2 });
    expect(config.node('db.pool')).toBeUndefined();
  });

  it('says where the value of a failing getter was written', async () => {
    const { at, config } = await openService();
    const error = errorOf(() => config.getInt('db.host'));
    expect(error).toMatchObject({ code: 'type-mismatch', file: at('app.ura'), line: 3, column: 11 });
    expect(error.message).toContain('db.host is a string, not an integer\n  3 |     host: "a"');
    expect(errorOf(() => config.getBool('db.port')).message).toContain('the environment variable APP_DB__PORT');
    expect(errorOf(() => config.getBool('db.user')).message).toMatch(/^<values>: /);
    expect(errorOf(() => config.getBool('db.pool')).message).toContain("the schema's default");
    expect(errorOf(() => config.get('db.prot'))).toMatchObject({ code: 'missing-key', hint: 'did you mean "port"?' });
  });
});

describe('what a plain value cannot hold', () => {
  const open = (files: Record<string, string>) => openConfigSync(folderWith(files)());

  it("includes BarkML's labels and types, which a layer that adds to a block leaves in place", () => {
    const { node } = open({
      'a.bml': lines('!Primary db { port = !Tcp 80u16 }', '!Old size = 1', '!Main [log]', 'level = 1'),
      'b.json': '{ "db": { "host": "a" } }',
    });
    expect(node('db.port')).toMatchObject({ kind: 'integer', type: 'u16', label: { text: 'Tcp' } });
    expect(['db', 'size', 'log'].map((path) => node(path)?.label?.text)).toStrictEqual(['Primary', 'Old', 'Main']);
  });

  it("includes Yumly's hints", () => {
    const { node } = open({ 'a.yumly': lines('ratio ;float = 1.0', 'ports ;list[int] = [1]'), 'b.json': '{}' });
    expect(node('ratio')).toMatchObject({ kind: 'float', value: 1, hint: { text: 'float' } });
    expect(node('ports')?.hint?.text).toBe('list[int]');
  });

  it("includes that SCF's {} and a childless CLEO key may be arrays", () => {
    const { getArray, getObject } = open({ 'a.scf': 'a {}', 'b.cleo': 'b' });
    expect([getArray('a'), getArray('b'), getObject('a')]).toStrictEqual([[], [], {}]);
  });
});

describe('paths', () => {
  const config = openConfigSync({ values: { grid: [[1, { a: 2 }]], 'a.b': { c: 3 }, none: null, text: 'abc' } });

  it.each([
    ['grid.0.1.a', 2],
    ['grid[0][1].a', 2],
    [['grid', 0, '0'], 1],
    [['a.b', 'c'], 3],
    ['a.b.c', 3],
    ['none', null],
  ])('%j leads to %j', (path, value) => {
    expect([config.has(path), config.get(path, 'fallback')]).toStrictEqual([true, value]);
  });

  it.each(['a.b.d', 'grid.1', 'grid.00', 'grid.-1', 'grid.length', 'text.0', 'none.a', 'grid.'])(
    '%j leads nowhere',
    (path) => {
      expect([config.has(path), config.getInt(path, 7), config.get(path, undefined)]).toEqual([false, 7, undefined]);
      expect(errorOf(() => config.get(path)).code).toBe('missing-key');
    },
  );
});

describe('conversions', () => {
  it.each([
    ['getString', 1.5, '1.5'],
    ['getString', 2n ** 64n, '18446744073709551616'],
    ['getString', false, 'false'],
    ['getInt', '-12', -12],
    ['getInt', '-0', 0],
    ['getInt', '9007199254740993', 9007199254740993n],
    ['getInt', 2n ** 64n, 2n ** 64n],
    ['getFloat', 3, 3],
    ['getFloat', '-1.5e3', -1500],
    ['getBool', 'true', true],
    ['getBool', false, false],
    ['getArray', [1], [1]],
    ['getObject', { a: 1 }, { a: 1 }],
  ] as const)('%s reads %o as %o', (getter, key, expected) => {
    expect(openConfigSync({ values: { key } })[getter]('key')).toStrictEqual(expected);
  });

  it.each([
    ['getString', [null, [], {}, new Uint8Array(1)], 'type-mismatch'],
    ['getInt', [1.5, '1.0', '007', '+1', ' 1', '1\n', '', true, Infinity], 'type-mismatch'],
    ['getFloat', ['.5', '5.', 'NaN', '0x10', null], 'type-mismatch'],
    ['getFloat', [2n ** 53n, '9007199254740993', '1e999', '1e-999'], 'number-range'],
    ['getBool', [1, 'yes', 'True'], 'type-mismatch'],
    ['getArray', [{}, 'a'], 'type-mismatch'],
    ['getObject', [[], null, new Uint8Array(1)], 'type-mismatch'],
  ] as const)('%s refuses %o as %s, even with a fallback', (getter, keys, code) => {
    for (const key of keys)
      expect(errorOf(() => openConfigSync({ values: { key } })[getter]('key', 0)).code).toBe(code);
  });
});
