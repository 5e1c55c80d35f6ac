import { pathToFileURL } from 'node:url';
import { findConfig, loadConfig, loadConfigSync, parseConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { folderWith } from '#test/folder';

function load(files, sources, options = {}) {
  const warnings = [];
  const onWarning = ({ reason, hint }) => warnings.push(`${reason}; ${hint}`);
  const path = folderWith(files);
  const value = loadConfigSync(sources, { cwd: path(), env: {}, onWarning, ...options });
  return { value, warnings: warnings.map((text) => text.replaceAll(`${path()}/`, '')) };
}

describe('a folder with profile files', () => {
  const files = {
    'conf/app.ura': 'a: "base"\nb: "base"\nc: "base"',
    'conf/app.production.ura': 'a: "production"\nb: "production"\nc: "production"',
    'conf/app.eu.ura': 'b: "eu"',
    'conf/later.ura': 'c: "later"',
  };

  it('merges each directly after its base, in the order of the profiles', () => {
    expect(load(files, 'conf', { profile: ['production', 'eu'] })).toEqual({
      value: { a: 'production', b: 'eu', c: 'later' },
      warnings: [],
    });
  });

  it('warns of files that are named for other profiles alone, if they have a base', () => {
    const profiles = { 'conf/development.ura': 'a: 1', 'conf/production.ura': 'a: 2' };
    expect(load({ ...profiles, 'conf/default.ura': 'a: 0' }, 'conf', { profile: 'development' }).warnings).toEqual([
      expect.stringMatching(/^conf\/production.ura is merged, .* a path with \{profile\}$/),
    ]);
    expect(load({ 'conf/db.ura': 'a: 0', 'conf/ci.ura': 'b: 0' }, 'conf', { profile: 'test' }).warnings).toEqual([]);
  });

  it("warns that another profile's file is merged, and not of a part of the config", () => {
    expect(load(files, 'conf', { profile: 'development' }).warnings).toEqual([
      expect.stringMatching(/^conf\/app.production.ura is merged, although the profile "production" is not in use/),
    ]);
  });
});

describe('{profile} in a path', () => {
  const files = { 'config/default.yaml': 'a: 0\nb: 0', 'config/staging.yaml': 'a: 1\nb: 1', 'config/eu.yaml': 'b: 2' };
  const sources = ['config/default.yaml', 'config/{profile}.yaml'];

  it.each([
    [undefined, { a: 0, b: 0 }],
    ['development', { a: 0, b: 0 }],
    ['staging', { a: 1, b: 1 }],
    [['staging', 'eu'], { a: 1, b: 2 }],
  ])('gives a layer for each of %j', (profile, value) => {
    expect(load(files, sources, { profile })).toEqual({ value, warnings: [] });
  });

  it('names the missing file of a profile', () => {
    expect(load(files, sources, { profile: 'stagign' }).warnings).toEqual([
      expect.stringContaining('such as config/stagign.yaml'),
    ]);
  });

  it('works for a folder of secrets', () => {
    const { value } = load({ 'secrets/eu/token': 't' }, { secrets: 'secrets/{profile}' }, { profile: 'eu' });
    expect(value).toEqual({ token: 't' });
  });
});

describe('YAML and TOML', () => {
  const files = {
    'app.yml': 'a: 1',
    'app.eu.yaml': 'b: 2',
    'conf/x.yaml': 'c: 3',
    'x.toml': 'd = 4',
    'app.ura': 'e: 5',
  };

  it('are on for the whole load once a file is named', async () => {
    const expected = { a: 1, b: 2, c: 3, d: 4 };
    expect(load(files, ['conf', 'app.yml', 'x.toml'], { profile: 'eu' })).toEqual({ value: expected, warnings: [] });
    expect(await loadConfig(folderWith(files)('x.toml'))).toEqual({ d: 4 });
  });

  it('stay off if the named file does not exist, or is of the other format', () => {
    const { value, warnings } = load(files, ['conf', 'x.toml', { path: 'none.yaml', optional: true }]);
    expect([value, warnings]).toEqual([{ d: 4 }, [expect.stringContaining('name it as a source')]]);
  });

  it('can be chosen by name', () => {
    expect(parseConfig('a = 1', { dialect: 'toml' })).toEqual({ a: 1 });
    expect(loadConfigSync({ text: 'a: 1', name: 'remote.yaml' })).toEqual({ a: 1 });
  });
});

it('skips an optional source whose path is unset', () => {
  const unset = [{ path: undefined }, { secrets: undefined }];
  expect(load({}, [{ values: { a: 1 } }, ...unset.map((each) => ({ ...each, optional: true }))]).value).toEqual({
    a: 1,
  });
  for (const source of unset) expect(() => loadConfigSync(source)).toThrow(TypeError);
});

it("sets a key from a secret's file that has its env name", () => {
  const schema = z.object({ db: z.object({ url: z.string().meta({ env: 'DATABASE_URL' }) }) });
  expect(load({ 'run/DATABASE_URL': 'pg://db\n' }, { secrets: 'run' }, { schema })).toEqual({
    value: { db: { url: 'pg://db' } },
    warnings: [],
  });
});

it('takes a file URL as cwd', () => {
  const path = folderWith({ 'app.ura': 'a: 1' });
  for (const cwd of [pathToFileURL(path()), pathToFileURL(path()).href]) {
    expect(loadConfigSync('app.ura', { cwd })).toEqual({ a: 1 });
    expect(findConfig('app', { cwd })).toBe(path('app.ura'));
  }
});

it.each(['missing.json', 'missing.yaml'])('names the folder in which %s was not found', (name) => {
  expect(() => loadConfigSync(name)).toThrow(`looked in the folder ${process.cwd()}`);
});

it('says what a dialect lacks', () => {
  const dialects = [{ name: 'mine', extensions: ['.mine'], parse: JSON.parse }];
  expect(() => load({ 'a.mine': '{}' }, 'a.mine', { dialects })).toThrow(/has no grammar.*defineDialect/);
});
