import { statSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { project, success, text } from '../support/command';

const json = (unit) => text('{', `${unit}"a": 1`, '}');

describe('fmt', () => {
  it('formats what a folder holds, lists what changed, and touches nothing else', async () => {
    const { run, read, path } = project({ 'a.ura': 'a:    $V # c', 'b.ura': 'b: 1\n', 'c.yaml': 'a:    1' });
    const { ino } = statSync(path('b.ura'));
    expect(await run('fmt .')).toEqual(success('a.ura'));
    expect([read('a.ura'), read('c.yaml'), statSync(path('b.ura')).ino]).toEqual(['a: $V # c\n', 'a:    1', ino]);
    expect(await run('fmt . --check')).toEqual(success());
  });

  it('changes nothing with --check', async () => {
    const { run, read } = project({ 'a.ura': 'a:    1' });
    expect(await run('fmt a.ura --check')).toMatchObject({ status: 1, stdout: text('a.ura') });
    expect(read('a.ura')).toBe('a:    1');
  });

  it('goes on after a broken file', async () => {
    const { run, read } = project({ 'a.ura': 'a:  yes', 'b.ura': 'b:  1' });
    expect(await run('fmt a.ura b.ura')).toMatchObject({ status: 1, stderr: expect.stringMatching(/^a\.ura:1:5/) });
    expect([read('a.ura'), read('b.ura')]).toEqual(['a:  yes', 'b: 1\n']);
  });

  it('filters standard input, tidy or not', async () => {
    for (const input of ['a:  1', 'a: 1\n'])
      expect(await project().run('fmt - -d gura', { input })).toEqual(success('a: 1'));
  });
});

it('fmt formats TOML', async () => {
  const { run, read } = project({ 'a.toml': '[ db ]\n  port=1\n' });
  expect((await run('fmt a.toml')).status).toBe(0);
  expect(read('a.toml')).toBe('[db]\nport = 1\n');
});

it('fmt leaves YAML to its own tools', async () => {
  const { status, stderr } = await project({ 'a.yaml': '' }).run('fmt a.yaml');
  expect(status).toBe(1);
  expect(stderr).toContain('yaml can be read and written, but not formatted');
});

it('indents a folder as asked, and leaves Gura its four spaces', async () => {
  const { run, read } = project({ 'a.json': json('  '), 'b.ura': text('a:', '    b: 1') });
  expect(await run('fmt . --indent tab')).toEqual(success('a.json'));
  expect(read('a.json')).toBe(json('\t'));
  expect(await run('fmt . --check --indent keep')).toEqual(success());
  expect(await run('fmt . --check')).toMatchObject({ status: 1, stdout: text('a.json') });
  await run('fmt . --indent 4');
  expect(read('a.json')).toBe(json('    '));
});

it.each(['0', '17', 'two'])('takes --indent %s for wrong usage', async (indent) => {
  expect((await project({ 'a.json': '{}' }).run(`fmt a.json --indent ${indent}`)).status).toBe(2);
});
