import { describe, expect, it } from 'vitest';
import { convert, named } from '#test/conversion';
import { lines } from '#test/errors';
import { folderWith } from '#test/folder';
import { convertFile } from '../../src/edit/convert';

describe('imports', () => {
  const converted = (files, main) => {
    const options = { to: named('yaml'), resolveEnv: true };
    return convertFile({ path: folderWith(files)(main) }, options);
  };

  it('bring their comments to where their keys go', async () => {
    const files = {
      'a.yumly': lines('a = 1', '', ';> shared <;', 'include { "b.yumly" }', '', ';> last <;', 'c = 3'),
      'b.yumly': lines(';> of b <;', 'b = 2 ;> two <;', ';> end of b <;'),
    };
    expect(await converted(files, 'a.yumly')).toMatchObject({
      text: lines('a: 1', '', '# shared', '# of b', 'b: 2 # two', '# end of b', '', '# last', 'c: 3', ''),
      notes: ['flattened 1 import'],
    });
  });

  it('keep the comments of a .env file to themselves', async () => {
    const files = { 'a.yumly': 'include { ".env" }\na = $["A"]', '.env': '# was hunter2\nA=x' };
    expect((await converted(files, 'a.yumly')).text).toBe('a: x\n');
  });
});

it('counts all comments as dropped for a dialect that says nothing of its own', () => {
  const { grammar, write } = named('gura');
  const plugIn = { name: 'ini', extensions: [], grammar, write };
  const expected = { text: 'a: 1\n', notes: ['dropped 1 comment'] };
  expect(convert('a: 1 # one', 'gura', 'gura', { to: plugIn })).toMatchObject(expected);
  expect(convert('a: 1 # one', 'gura', 'gura', { dialect: plugIn })).toMatchObject(expected);
});
