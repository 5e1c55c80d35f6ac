import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { dialect as gura } from '@polyconf/gura';
import { loadConfig, loadConfigSync, parseConfig, stringifyConfig } from 'polyconf';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { errorOf, rejectionOf } from '#test/errors';
import { folderWith } from '#test/folder';

const zodLoaded = vi.hoisted(() => vi.fn(() => ({})));
vi.mock('zod', zodLoaded);
vi.mock('zod/v4/core', zodLoaded);

const fileWith = (name, text = 'a: 1') => folderWith({ [name]: text })(name);

/** A dialect as an outside author would write it: the whole text is the value of one key. */
const note = {
  name: 'note',
  extensions: ['.note'],
  grammar: {
    parse(scanner) {
      scanner.offset = scanner.text.length;
      const entry = scanner.entry('note', 0, 0, scanner.scalar('string', scanner.text, 0));
      return scanner.document(scanner.object([entry], 0));
    },
  },
  write: (root) => root.entries[0].value.value,
};

it.each([
  ['by extension', 'app.ura', {}, { a: 1 }],
  ['by extension in any case', 'APP.URA', {}, { a: 1 }],
  ['by the last extension', 'app.json.ura', {}, { a: 1 }],
  ['by name, over the extension', 'app.json', { dialect: 'gura' }, { a: 1 }],
  ['as an object', 'app', { dialect: gura }, { a: 1 }],
  ['plugged in, by extension', 'app.note', { dialects: [note] }, { note: 'a: 1' }],
  ['plugged in, by name', 'app.ura', { dialect: 'note', dialects: [note] }, { note: 'a: 1' }],
  ['plugged in, before a built-in one', 'app.ura', { dialects: [{ ...note, extensions: ['.ura'] }] }, { note: 'a: 1' }],
])('chooses a dialect %s', async (_, name, options, value) => {
  const file = fileWith(name);
  expect(loadConfigSync(file, options)).toEqual(value);
  expect(await loadConfig(pathToFileURL(file), options)).toEqual(value);
});

it('reads and writes text in a named or plugged-in dialect', () => {
  expect(parseConfig('a: 1', { dialect: 'gura' })).toEqual({ a: 1 });
  expect(stringifyConfig({ a: 1 }, { dialect: 'gura' })).toBe('a: 1\n');
  expect(stringifyConfig({ note: 'hi' }, { dialect: 'note', dialects: [note] })).toBe('hi');
});

it('does not remember a dialect from one load to the next', async () => {
  const file = fileWith('app.note');
  await loadConfig(file, { dialects: [note] });
  expect(await rejectionOf(loadConfig(file))).toMatchObject({
    code: 'unknown-dialect',
    reason: 'no dialect has the extension of "app.note"',
    file,
  });
});

it.each(['.env', '.env.local', 'production.env'])('points to the dotenv option for the source %s', async (name) => {
  expect(await rejectionOf(loadConfig(fileWith(name)))).toMatchObject({
    code: 'unknown-dialect',
    hint: 'a .env file is not a source: read it with the dotenv option',
  });
});

it('explains an unknown name', () => {
  const message = 'there is no dialect named "gora"\nhint: did you mean "gura"?';
  expect(errorOf(() => parseConfig('', { dialect: 'gora' }))).toMatchObject({ code: 'unknown-dialect', message });
});

it('needs a dialect for text', () => {
  expect(errorOf(() => parseConfig('a: 1', {})).reason).toBe('the dialect option is missing');
});

describe('what a load costs its process', () => {
  afterEach(() => vi.restoreAllMocks());

  const FILES = { 'app.ura': 'import "db.ura"\na: 1', 'db.ura': 'b: 2' };

  it('makes no blocking file call in loadConfig, imports included', async () => {
    const file = folderWith(FILES)('app.ura');
    const blocking = Object.keys(fs).filter((name) => name.endsWith('Sync') && fs[name]);
    const spies = [vi.spyOn(fs.realpathSync, 'native'), ...blocking.map((name) => vi.spyOn(fs, name))];
    const calls = () => spies.flatMap((spy) => spy.mock.calls);
    expect(await loadConfig(file)).toEqual({ a: 1, b: 2 });
    expect(calls()).toEqual([]);
    loadConfigSync(file);
    expect(calls()).not.toEqual([]);
  });

  it.skipIf(process.platform === 'win32')(
    'leaves the event loop free to write the pipe that it waits for',
    async () => {
      const pipe = folderWith()('app.ura');
      execFileSync('mkfifo', [pipe]);
      const [config] = await Promise.all([loadConfig(pipe), fs.promises.writeFile(pipe, 'a: 1')]);
      expect(config).toEqual({ a: 1 });
    },
  );

  it('never loads zod without a schema', async () => {
    await loadConfig(folderWith(FILES)('app.ura'));
    expect(zodLoaded).not.toHaveBeenCalled();
    await import('zod');
    expect(zodLoaded).toHaveBeenCalled();
  });
});
