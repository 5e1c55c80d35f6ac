import { formatPath } from '@polyconf/core/internal';
import { editConfig, openConfigSync } from 'polyconf';
import { describe, expect, it } from 'vitest';

const open = (values: Record<string, unknown>) => openConfigSync([{ values }]);
const edit = (value: object, path: string, next: unknown) =>
  JSON.parse(editConfig(JSON.stringify(value), path, next, { dialect: 'json' }));

describe('a path', () => {
  it.each(['a.example', '', 'a"]b', 'x[0]', 'two words', 'é\n\\'])('finds the key %j as errors print it', (key) => {
    const path = formatPath(['hosts', key, 0]);
    expect(open({ hosts: { [key]: [7] } }).get(path, 'fallback')).toBe(7);
    expect(edit({ hosts: { [key]: [7] } }, path, 8)).toEqual({ hosts: { [key]: [8] } });
  });

  it('finds keys that hold dots, at any level', () => {
    const config = open({ editor: { font: 1 }, 'editor.tabSize': 2, log: { 'shop.db': [{ 'a.b.c': 3 }] } });
    expect(config.get('editor.tabSize')).toBe(2);
    expect(config.getInt('log.shop.db[0].a.b.c')).toBe(3);
    expect(config.node('log.shop.db.0.a.b.c')).toMatchObject({ value: 3 });
  });

  it('prefers the nested path', () => {
    expect(open({ 'a.b': 1, a: { b: 2 } }).get('a.b')).toBe(2);
    expect(edit({ 'a.b': 1, a: { b: 2 } }, 'a.b', 3)).toEqual({ 'a.b': 1, a: { b: 3 } });
  });

  it('never joins segments that are given one by one or in brackets', () => {
    const config = open({ 'a.b': 1, 'a.0': 1 });
    expect([config.has(['a', 'b']), config.has('a["b"]'), config.has('a[0]')]).toEqual([false, false, false]);
  });

  it('takes empty segments and stray brackets as they are written', () => {
    const config = open({ a: { '': { b: 1 } }, 'c[x]': 2, 'd["e"]': 3, '[0]': 4, '.env': 5 });
    expect(['a..b', 'c[x]', 'd["e"]', '[0]', '.env'].map((path) => config.get(path))).toEqual([1, 2, 3, 4, 5]);
  });

  it('sets and removes a key that holds dots', () => {
    expect(edit({ 'editor.tabSize': 2 }, 'editor.tabSize', 4)).toEqual({ 'editor.tabSize': 4 });
    expect(edit({ 'editor.tabSize': 2 }, 'editor.tabSize', undefined)).toEqual({});
  });

  it('adds below a key that holds dots only if that is a container', () => {
    expect(edit({ 'a.example': {} }, 'a.example.port', 1)).toEqual({ 'a.example': { port: 1 } });
    expect(edit({ 'a.b': 1 }, 'a.b.c', 2)).toEqual({ 'a.b': 1, a: { b: { c: 2 } } });
  });
});
