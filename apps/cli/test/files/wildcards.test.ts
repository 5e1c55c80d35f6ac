import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '#test/folder';
import { expandWildcards } from '../../src/files/wildcards';

const FILES = ['b.ura', 'a.URA', 'aura', '.hidden.ura', 'one/app.ura', 'two/app.ura', 'two/x(1).ura', 'three/b.json'];

it.each([
  ['*.ura', ['a.URA', 'b.ura']],
  ['?.ura', ['a.URA', 'b.ura']],
  ['.*.ura', ['.hidden.ura']],
  ['*/app.ura', ['one/app.ura', 'two/app.ura']],
  ['two\\*(1).ura', ['two/x(1).ura']],
  ['t*', ['three', 'two']],
  ['*.toml', ['*.toml']],
  ['absent/*.ura', ['absent/*.ura']],
  ['absent.ura', ['absent.ura']],
])('expands %s to %j', (pattern, names) => {
  const folder = folderWith(Object.fromEntries(FILES.map((name) => [name, ''])))();
  expect(expandWildcards(join(folder, pattern))).toEqual(names.map((name) => join(folder, name)));
});
