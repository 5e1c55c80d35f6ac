import { describe, expect, it } from 'vitest';
import { project, success, text } from '../support/command';

describe('get', () => {
  const files = { 'a.json': '{"db": {"host": "a\\nb", "n": 9007199254740993, "x": null}, "l": [1.0, {"a.b": ""}]}' };

  it.each([
    ['db.host', ['a', 'b']],
    ['db.host --json', ['"a\\nb"']],
    ['db.n', ['9007199254740993']],
    ['db.x --default 1', ['null']],
    ['db.y --default 1', ['1']],
    ['l.0', ['1.0']],
    ['l[1]["a.b"]', ['']],
    ['l', ['[', '  1.0,', '  {', '    "a.b": ""', '  }', ']']],
  ])('prints %s', async (call, lines) => {
    expect(await project(files).run(`get a.json ${call}`)).toEqual(success(...lines));
  });

  it('fails on a path that leads nowhere, with a suggestion', async () => {
    const { status, stdout, stderr } = await project(files).run('get a.json db.hots');
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toContain('did you mean "host"?');
  });

  it('lets no default hide a broken file', async () => {
    expect(await project({ 'a.ura': 'a: yes' }).run('get a.ura b --default 1')).toMatchObject({
      status: 1,
      stdout: '',
    });
  });

  it('prints the stand-in for an infinity bare', async () => {
    const stderr = text('note: NaN and infinities are shown as strings: a');
    expect(await project({ 'a.ura': 'a: inf' }).run('get a.ura a')).toEqual({ ...success('Infinity'), stderr });
  });
});
