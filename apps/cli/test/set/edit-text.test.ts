import { expect, it, vi } from 'vitest';
import { folderWith } from '#test/folder';
import { set as setText } from '../../src/set/edit-text';

const options = { dialect: 'gura' };

it('lets the caller type the text, unless the way to read it is given', async () => {
  const type = vi.fn((text) => text);
  const set = (setting) => setText({ text: 'a: [1]' }, { path: 'a', value: '2', ...setting }, options, { type });
  expect(await set({ append: true })).toEqual({ text: 'a: [1, "2"]' });
  expect(await set({ reading: 'json' })).toEqual({ text: 'a: 2' });
  expect(type.mock.calls).toEqual([[expect.objectContaining({ kind: 'string', value: '2' }), ['a', 1]]]);
});

it('reads the text as usual where the caller has no type for it', async () => {
  const outcome = await setText({ text: 'a: 1' }, { path: 'a', value: '2' }, options, { type: () => undefined });
  expect(outcome).toEqual({ text: 'a: 2' });
});

it.each([
  ['2', 'a: 2\n'],
  [undefined, ''],
])('shows the caller the result of setting %j, to refuse it', async (value, text) => {
  const validateEdit = vi.fn(() => Promise.reject(new Error('no')));
  await expect(setText({ text: 'a: 1\n' }, { path: 'a', value }, options, { validateEdit })).rejects.toThrow('no');
  expect(validateEdit).toHaveBeenCalledWith({ text }, ['a']);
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
])('takes a number as text under a hint of %s that wants it: %j', async (dialect, text, setting, after) => {
  const set = (reading?: 'json') => setText({ text }, { ...setting, value: '80', reading }, { dialect }, {});
  expect(await set()).toEqual({ text: after });
  await expect(set('json')).rejects.toMatchObject({ code: 'type-mismatch' });
});

it('notes an appended number among strings', async () => {
  const { note } = await setText({ text: 'a: ["3.9"]' }, { path: 'a', value: '3.11', append: true }, options, {});
  expect(note).toBe('the value follows a string, and was set as a number: to keep it text, pass --string');
});

it('says that a removed key has its default', async () => {
  const MAIN = 'include { "job.yu" }\njobs ;list[job] = [{ tries = 1 }, {}]\n';
  const FILES = { 'job.yu': '[job] {\n  tries ;int = 3\n  tags ;list = ["a", "b"]\n}\n', 'main.yumly': MAIN };
  const text = { text: MAIN, path: folderWith(FILES)('main.yumly') };
  expect(await setText(text, { path: 'jobs[0].tries', value: undefined }, {}, {})).toEqual({
    text: MAIN.replace('{ tries = 1 }', '{}'),
    note: "jobs[0].tries now has its schema's default",
  });
});
