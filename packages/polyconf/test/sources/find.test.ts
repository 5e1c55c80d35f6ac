import { symlinkSync } from 'node:fs';
import { dialect as json } from '@polyconf/json';
import { findConfig } from 'polyconf';
import { expect, it } from 'vitest';
import { errorOf } from '#test/errors';
import { folderWith } from '#test/folder';

it.each(['app.ura', 'app.config.json', '.config/app.jsonc', 'app.URA'])('finds %s from a folder below', (name) => {
  const at = folderWith({ [name]: '', 'a/b/app.txt': '', 'a/apple.ura': '', 'a/app.ura/file': '' });
  expect(findConfig('app', { cwd: at('a/b'), stopAt: at() })).toBe(at(name));
});

it('takes the nearest', () => {
  const at = folderWith({ 'app.ura': '', 'a/.config/app.json': '' });
  expect(findConfig('app', { cwd: at('a') })).toBe(at('a/.config/app.json'));
});

it.each(['.git', '.git/HEAD'])('looks in the folder with %s, and no higher unless stopAt says so', (git) => {
  const at = folderWith({ 'app.ura': '', [`repo/${git}`]: '', 'repo/tool.ura': '', 'repo/src/a': '' });
  expect(findConfig('tool', { cwd: at('repo/src') })).toBe(at('repo/tool.ura'));
  expect(findConfig('app', { cwd: at('repo/src') })).toBeUndefined();
  expect(findConfig('app', { cwd: at('repo/src'), stopAt: at() })).toBe(at('app.ura'));
});

it('stops at stopAt, however it is spelled', () => {
  const at = folderWith({ 'app.ura': '', 'home/src/a': '' });
  symlinkSync('home', at('link'));
  for (const stopAt of [at('home'), `${at('home')}/`, '..', at('link')]) {
    expect(findConfig('app', { cwd: at('home/src'), stopAt })).toBeUndefined();
  }
});

it('ends at the root', () => {
  expect(findConfig('polyconf-has-no-such-config', { cwd: folderWith()() })).toBeUndefined();
});

it.each(['app.json', 'app.config.ura', '.config/app.ura'])('rejects to choose between app.ura and %s', (name) => {
  const error = errorOf(() => findConfig('app', { cwd: folderWith({ 'app.ura': '', [name]: '' })() }));
  expect(error.code).toBe('ambiguous-config');
  expect(error.reason).toContain(name);
});

it('tries the extensions of more dialects', () => {
  const at = folderWith({ 'app.rc': '' });
  expect(findConfig('app', { cwd: at(), dialects: [{ ...json, extensions: ['.rc'] }] })).toBe(at('app.rc'));
});
