import { introspectSchema } from '@polyconf/core/internal';
import { openDocument } from 'polyconf/internal';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { folderWith } from '#test/folder';
import { editText } from '../../src/set/edit-text';

const options = { dialect: 'gura' };

function setText(file, { path, value: text, ...flags }, options, shape?) {
  const value = text === undefined ? undefined : { text, ...flags };
  const schemaNode = shape && introspectSchema(z.object(shape));
  const { path: _, ...edited } = editText(openDocument(file, options), { path, value }, schemaNode);
  return edited;
}

it('lets the schema type the text, unless a flag does', () => {
  const set = (flags) =>
    setText({ text: 'a: [1]' }, { path: 'a', value: '2', ...flags }, options, { a: z.array(z.string()) });
  expect(set({ append: true })).toEqual({ text: 'a: [1, "2"]' });
  expect(set({ as: 'json' })).toEqual({ text: 'a: 2' });
});

it('reads the text as usual where the schema has no type for it', () => {
  expect(setText({ text: 'a: 1' }, { path: 'a', value: '2' }, options, { b: z.string() })).toEqual({ text: 'a: 2' });
});

it.each([
  [{ text: '2' }, 'a: 2\n'],
  [undefined, ''],
])('returns the text and the path after setting %j', (value, text) => {
  expect(editText(openDocument({ text: 'a: 1\n' }, options), { path: 'a', value })).toEqual({ text, path: ['a'] });
});

it.each([
  ['barkml', 'a: string = "x"', { path: 'a' }, 'a: string = "80"'],
  ['yumly', 'a ;list[string] = []', { path: 'a', append: true }, 'a ;list[string] = ["80"]'],
  [
    'yumly',
    '[s] { k ;string = "" }\na = [<s> {}]',
    { path: 'a[0].k' },
    '[s] { k ;string = "" }\na = [<s> { k = "80" }]',
  ],
])('takes a number as text under a hint of %s that wants it: %j', (dialect, text, setting, after) => {
  const set = (as?: 'json') => setText({ text }, { ...setting, value: '80', as }, { dialect });
  expect(set()).toEqual({ text: after });
  expect(() => set('json')).toThrow(expect.objectContaining({ code: 'type-mismatch' }));
});

it('notes an appended number among strings', () => {
  const { note } = setText({ text: 'a: ["3.9"]' }, { path: 'a', value: '3.11', append: true }, options);
  expect(note).toBe('the value follows a string, and was set as a number: to keep it text, pass --string');
});

it('says that a removed key has its default', () => {
  const MAIN = 'include { "job.yu" }\njobs ;list[job] = [{ tries = 1 }, {}]\n';
  const FILES = { 'job.yu': '[job] {\n  tries ;int = 3\n  tags ;list = ["a", "b"]\n}\n', 'main.yumly': MAIN };
  const text = { text: MAIN, path: folderWith(FILES)('main.yumly') };
  expect(setText(text, { path: 'jobs[0].tries', value: undefined }, {})).toEqual({
    text: MAIN.replace('{ tries = 1 }', '{}'),
    note: "jobs[0].tries now has its schema's default",
  });
});
