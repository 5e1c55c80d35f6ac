import { renameSync, rmSync, symlinkSync } from 'node:fs';
import { runSync } from '@polyconf/core/internal';
import { describe, expect, it } from 'vitest';
import { folderWith } from '#test/folder';
import { runLoad } from '../../src/pipeline';

/** A volume as the kubelet lays it out, with a second generation ready. */
function volume(texts) {
  const generation = (name) => Object.entries(texts(name)).map(([file, text]) => [`..${name}/${file}`, text]);
  const path = folderWith(Object.fromEntries([...generation('old'), ...generation('new')]));
  symlinkSync('..old', path('..data'));
  for (const file of Object.keys(texts(''))) symlinkSync(`..data/${file}`, path(file));
  const pointAt = (name) => {
    symlinkSync(`..${name}`, path('..data_tmp'));
    renameSync(path('..data_tmp'), path('..data'));
  };
  return { path, pointAt };
}

const CASES = [
  ['a folder of secrets', (value) => ({ a: value, b: value, c: value }), (path) => ({ secrets: path() })],
  ['a folder', (value) => files(value), (path) => path()],
  ['named files', (value) => files(value), (path) => ['a.ura', 'b.ura', 'c.ura'].map((name) => path(name))],
];

function files(value) {
  return Object.fromEntries(['a', 'b', 'c'].map((key) => [`${key}.ura`, `${key}: "${value}"`]));
}

describe.skipIf(process.platform === 'win32').each(CASES)('%s', (_, texts, sourcesIn) => {
  /** Runs each action once, just before the file that it is listed under is first looked at. */
  function loadWith(path, actions) {
    const onPathAccess = (file) => {
      const key = file.slice(path().length + 1).charAt(0);
      actions[key]?.();
      delete actions[key];
    };
    return runSync(runLoad(sourcesIn(path), {}, { onPathAccess })).value;
  }

  it('is read again after an update during the load', () => {
    const { path, pointAt } = volume(texts);
    const update = () => {
      pointAt('new');
      rmSync(path('..old'), { recursive: true });
    };
    expect(loadWith(path, { b: update })).toEqual({ a: 'new', b: 'new', c: 'new' });
  });

  it('keeps to one generation if the link moves and moves back', () => {
    const { path, pointAt } = volume(texts);
    expect(loadWith(path, { b: () => pointAt('new'), c: () => pointAt('old') })).toEqual({
      a: 'old',
      b: 'old',
      c: 'old',
    });
  });
});

it.skipIf(process.platform === 'win32').each(CASES.slice(0, 2))(
  'reads %s that still has the link to a removed file',
  (_, texts, sourcesIn) => {
    const { path, pointAt } = volume(texts);
    const [, , removed] = Object.keys(texts(''));
    rmSync(path(`..new/${removed}`));
    pointAt('new');
    expect(runSync(runLoad(sourcesIn(path), {})).value).toEqual({ a: 'new', b: 'new' });
  },
);
