import { loadConfigSync, openConfigSync, parseConfig } from 'polyconf';
import { afterEach, expect, it } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { errorOf } from '#test/errors';
import { folderWith } from '#test/folder';

const keyed = (key: string) => `{"__proto__":{"${key}":1},"constructor":{"prototype":{"${key}":1}}}`;

afterEach(() => {
  for (const shared of [Object, Object.prototype, Array.prototype, Function.prototype]) {
    expect(Object.keys(shared)).toStrictEqual([]);
  }
});

it('merges __proto__ and constructor as own keys, from files and from code', () => {
  const at = folderWith({ 'a.json': keyed('a'), 'b.ura': '__proto__:\n    b: 1' });
  const value = loadConfigSync([at(), { values: JSON.parse(keyed('c')) }]);
  expect(JSON.stringify(value)).toBe('{"__proto__":{"a":1,"b":1,"c":1},"constructor":{"prototype":{"a":1,"c":1}}}');
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
});

it('keeps __proto__ as an own key of a large object', () => {
  const keys = Array.from({ length: 1000 }, (_, index) => `"k${index}":${index}`);
  const text = `{${keys},"__proto__":{"a":1},"toString":2}`;
  const value = parseConfig(text, { dialect: 'json' });
  expect(JSON.stringify(value)).toBe(text);
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
});

it('overrides them as own keys, by name and through JSON text', () => {
  const env = { APP_CONSTRUCTOR__PROTOTYPE__A: 'x', APP___PROTO____A: 'x', APP_DB: keyed('a'), APP_DB__PROTO__A: '2' };
  const value = loadConfigSync({ values: { db: {} } }, { envPrefix: 'APP', env });
  expect(JSON.stringify(value)).toBe(
    '{"db":{"__proto__":{"a":2},"constructor":{"prototype":{"a":1}}},"constructor":{"prototype":{"a":"x"}}}',
  );
  expect(Object.getPrototypeOf(value.db)).toBe(Object.prototype);
});

it.each([
  ['a record', z.record(z.string(), z.any())],
  ['a loose object', z.looseObject({})],
  ["zod 3's record", z3.record(z3.any())],
  ["zod 3's loose object", z3.object({}).passthrough()],
])('changes no prototype through %s', (_, schema) => {
  const env = { APP_CONSTRUCTOR__PROTOTYPE__B: 'x', APP_TO_STRING__B: 'x' };
  const value = loadConfigSync({ values: JSON.parse(keyed('a')) }, { schema, envPrefix: 'APP', env });
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
});

it.each(['__proto__', 'constructor', 'constructor.prototype', 'toString', 'list.__proto__', 'list.map'])(
  'reaches nothing inherited at %s',
  (path) => {
    const config = openConfigSync({ values: { list: [] } });
    expect([config.has(path), config.node(path), config.getObject(path, null)]).toStrictEqual([false, undefined, null]);
    expect(errorOf(() => config.origin(path)).code).toBe('missing-key');
  },
);

it('reads own keys of those names', () => {
  const config = openConfigSync({ values: JSON.parse(keyed('a')) });
  expect([config.getInt('__proto__.a'), config.getInt('constructor.prototype.a')]).toStrictEqual([1, 1]);
});
