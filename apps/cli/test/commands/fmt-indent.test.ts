import { expect, it } from 'vitest';
import { project, success, text } from '../support/command';

const json = (unit) => text('{', `${unit}"a": 1`, '}');

it('indents a folder as asked, and leaves Gura its four spaces', async () => {
  const { run, read } = project({ 'a.json': json('  '), 'b.ura': text('a:', '    b: 1') });
  expect(await run('fmt . --indent tab')).toEqual(success('a.json'));
  expect(read('a.json')).toBe(json('\t'));
  expect(await run('fmt . --check --indent keep')).toEqual(success());
  expect(await run('fmt . --check')).toMatchObject({ status: 1, stdout: text('a.json') });
  await run('fmt . --indent 4');
  expect(read('a.json')).toBe(json('    '));
});

it.each(['0', '17', 'two'])('takes --indent %s for a wrong call', async (indent) => {
  expect((await project({ 'a.json': '{}' }).run(`fmt a.json --indent ${indent}`)).status).toBe(2);
});
