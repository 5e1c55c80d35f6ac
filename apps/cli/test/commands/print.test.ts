import { describe, expect, it } from 'vitest';
import { project, success, text } from '../support/command';

describe('print', () => {
  it('merges files and then the environment, with numbers exact', async () => {
    const { run } = project({ 'a.ura': 'id: 9007199254740993\nrate: 1.0\nport: 1', 'b.yaml': 'port: 2\nname: x' });
    expect(await run('print a.ura b.yaml --env-prefix APP', { env: { APP_NAME: 'y' } })).toEqual(
      success('{', '  "id": 9007199254740993,', '  "rate": 1.0,', '  "port": 2,', '  "name": "y"', '}'),
    );
  });

  it('appends arrays on request', async () => {
    const { stdout } = await project({ 'a.ura': 'a: [1]', 'b.ura': 'a: [2]' }).run('print a.ura b.ura --arrays append');
    expect(JSON.parse(stdout)).toEqual({ a: [1, 2] });
  });

  it('writes another dialect, resolved', async () => {
    expect(await project({ 'a.ura': '$v: 1.0\na: $v' }).run('print a.ura --to toml')).toEqual(success('a = 1.0'));
  });

  it('prints nothing when that dialect cannot hold a value', async () => {
    expect(await project({ 'a.ura': 'a: null' }).run('print a.ura --to toml')).toMatchObject({ status: 1, stdout: '' });
  });

  it('shows what JSON lacks as strings, and says so', async () => {
    const { run } = project({ 'a.ura': 'a: [nan, -inf]', 'b.bml': "b = b'aGk='" });
    const { status, stdout, stderr } = await run('print a.ura b.bml');
    expect([status, JSON.parse(stdout)]).toEqual([0, { a: ['NaN', '-Infinity'], b: 'aGk=' }]);
    expect(stderr).toBe(
      text('note: NaN and infinities are shown as strings: a[0], a[1]', 'note: bytes are shown as base64 strings: b'),
    );
  });
});

it("notes what a language's original parser would reject", async () => {
  expect(await project({ 'a.json': '{ "a-b": 1 }' }).run('print a.json --to gura')).toEqual({
    status: 0,
    stdout: '`a-b`: 1\n',
    stderr: expect.stringMatching(/^note: .*a-b.*\n$/),
  });
});
