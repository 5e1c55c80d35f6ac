import { describe, expect, it } from 'vitest';
import { project, success } from '../support/command';

/** Runs `set` on a file of one name, and gives its new text with what the command said. */
async function set(name: string, before: string, ...args: string[]) {
  const { run, read } = project({ [name]: before });
  const outcome = await run(['set', name, ...args]);
  return { ...outcome, after: read(name) };
}

describe('reads the value by what it replaces', () => {
  // biome-ignore format: the file, its text, the arguments, and the text after
  it.each([
    ['a.ura', 'a: "1.9"', ['a', '1.10'], 'a: "1.10"'],
    ['a.yaml', 'a: abc', ['a', '4821e07'], 'a: "4821e07"'],
    ['a.toml', 'a = "x"', ['a', '1e999'], 'a = "1e999"'],
    ['a.ura', '$v: 1\na: "v$v"', ['a', '2.50'], '$v: 1\na: "2.50"'],
    ['a.yaml', 'a: 1.9', ['a', '1.10'], 'a: 1.10'],
    ['a.ura', 'a: "1.9"', ['a', '1.10', '--json'], 'a: 1.1'],
    ['a.ura', 'a: "x"', ['a', '5', '--json'], 'a: 5'],
    ['a.bml', 'a = on', ['a', 'off'], 'a = off'],
    ['a.bml', 'a = 0o644', ['a', '0o600'], 'a = 0o600'],
    ['a.toml', 'a = 1', ['a', '1_000'], 'a = 1_000'],
    ['a.json', '{"a": true}', ['a', 'False'], '{"a": false}'],
    ['a.bml', 'a = "on"', ['a', 'off'], 'a = "off"'],
    ['a.ura', 'a: 1', ['a', '-1E3'], 'a: -1000.0'],
    ['a.ura', 'a: 1', ['a', '-1E3', '--string'], 'a: "-1E3"'],
    ['a.ura', 'a: 1', ['a', '-1_000'], 'a: -1_000'],
  ])('in %s %j, sets %j', async (name, before, args, after) => {
    expect(await set(name, before, ...args)).toEqual({ ...success(), after });
  });

  it.each([
    ['a: "x"', 'a', '123456', 'a: 123456', 'to keep it text, pass --string'],
    ['a: "x"', 'a', 'true', 'a: true', 'to keep it text, pass --string'],
    ['', 'a', '1.80', 'a: 1.8\n', 'drops its last zero'],
    ['a: true', 'a', 'off', 'a: "off"', 'was set as a string'],
    ['a: 1', 'a', '0o9', 'a: "0o9"', 'was set as a string'],
    ['# c\na:   0 # d\nb: $V', 'a', '007', '# c\na:   "007" # d\nb: $V', 'keeps its leading zero'],
    ['', '$a', '1', '`$a`: 1\n', 'no such variable'],
  ])('says what may surprise: %j with %s as %s', async (before, path, value, after, note) => {
    const outcome = await set('a.ura', before, path, value);
    expect(outcome).toMatchObject({ status: 0, after, stderr: expect.stringContaining(note) });
    expect(outcome.stderr).not.toContain(value);
  });

  it.each([
    ['a.json', '{}', ['4821e07'], '48210000000.0', 'in other digits'],
    ['a.yaml', 'a:', ['4821e07'], '48210000000.0', 'in other digits'],
    ['a.json', '{"a": []}', ['4821e07', '--append'], '[48210000000.0]', 'in other digits'],
    ['a.ura', '', ['-1.10'], '-1.1', 'in other digits'],
    ['a.ura', '', ['0.12345678901234567891'], '0.12345678901234568', 'in other digits'],
    ['a.toml', 'a = 7', ['0644'], '"0644"', 'keeps its leading zero'],
    ['a.json', '{"a": 7}', ['08'], '"08"', 'keeps its leading zero'],
    ['a.ura', 'a: [7]', ['007', '--append'], '"007"', 'keeps its leading zero'],
    ['a.json', '{"a": 7}', ['+1.5'], '"+1.5"', 'not how json writes one'],
    ['a.json', '{"a": 7}', ['inf'], '"inf"', 'not how json writes one'],
    ['a.yaml', 'a: yes', ['no'], 'a: "no"', 'YAML 1.1 reads as true or false; it was set in quotes'],
    ['a.yaml', 'a: [on]', ['on', '--append'], '[on, "on"]', 'YAML 1.1 reads as true or false'],
    ['a.yaml', 'a: 2024-01-01', ['2025-02-03'], 'a: "2025-02-03"', 'YAML 1.1 reads as a date'],
  ])('says that the type or the digits change: %s %j with %j', async (name, before, args, written, note) => {
    const outcome = await set(name, before, 'a', ...args);
    const [after, stderr] = [expect.stringContaining(written), expect.stringContaining(note)];
    expect(outcome).toMatchObject({ status: 0, after, stderr });
  });

  it.each([
    ['a: 1', ['1e3']],
    ['a:', ['1.0']],
    ['a:', ['12345678901234567890']],
    ['a: x', ['007']],
    ['a: 1', ['1.2.3']],
    ['a: yes', ['yes']],
    ['a: yes', ['maybe']],
    ['a: yes', ['no', '--string']],
    ['a: "yes"', ['no']],
    ['a: se', ['no']],
  ])('says nothing of what is plainly meant: %j with %j', async (before, args) => {
    expect(await set('a.yaml', before, 'a', ...args)).toMatchObject(success());
  });

  it.each([
    [['a', 'word', '--json'], 'not valid JSON'],
    [['a', '1', '--json', '--string'], 'cannot be used with'],
    [['a', '--delete', '--append'], 'cannot be used with'],
    [['a', '-1E3', '--strng'], 'unknown option'],
    [['a', '-x'], 'unknown option'],
  ])('rejects the call %j', async (args, message) => {
    const stderr = expect.stringContaining(message);
    expect(await set('a.ura', 'a: 1', ...args)).toMatchObject({ status: 2, stderr, after: 'a: 1' });
  });
});

describe('--append', () => {
  it.each([
    ['a.yaml', 'a:\n- x # c\nb: 1\n', 'y z', 'a:\n- x # c\n- y z\nb: 1\n'],
    ['a.yaml', 'a:\n', '1', 'a:\n  - 1\n'],
    ['a.toml', 'a = ["1.9"]\n', '1.10', 'a = ["1.9", "1.10"]\n'],
    ['a.toml', '[[a]]\nk = 1\n', '{"k":2}', '[[a]]\nk = 1\n\n[[a]]\nk = 2\n'],
    ['a.ura', '', '1', 'a: [1]\n'],
    ['a.cleo', 'a\n', '1', 'a\n    * 1\n'],
  ])('adds an item in %s %j', async (name, before, value, after) => {
    expect(await set(name, before, 'a', value, '--append')).toEqual({ ...success(), after });
  });

  it('rejects what is no array', async () => {
    const stderr = expect.stringContaining('cannot append to a: it is an integer');
    expect(await set('a.ura', 'a: 1', 'a', '2', '--append')).toMatchObject({ status: 1, stderr, after: 'a: 1' });
  });
});

it('sets, gets and removes a key that holds dots', async () => {
  const { run, read } = project({ 'a.json': '{"editor.tabSize": 2, "b": 1}' });
  expect(await run('set a.json editor.tabSize 4')).toEqual(success());
  expect(await run('get a.json editor.tabSize')).toEqual(success('4'));
  expect(await run('set a.json editor.tabSize --delete')).toEqual(success());
  expect(read('a.json')).toBe('{"b": 1}');
});

it('says that a removed key falls back to what a merge brings', async () => {
  expect(await set('a.yaml', 'a: &a {k: 1}\nb:\n  <<: *a\n  k: 2\n', 'b.k', '--delete')).toMatchObject({
    stderr: expect.stringContaining('b.k now has the value that << brings'),
    after: 'a: &a {k: 1}\nb:\n  <<: *a\n',
  });
});

describe('a Gura variable', () => {
  const files = { 'a.ura': 'import "b.ura"\n$domain: "a.com" # c\nurl: "$domain:$port"\n', 'b.ura': '$port: 80\n' };

  it('is set and read by its name', async () => {
    const { run, read } = project(files);
    expect(await run('set a.ura $domain b.com')).toEqual(success());
    expect(read('a.ura')).toBe(files['a.ura'].replace('a.com', 'b.com'));
    expect(await run('get a.ura $domain')).toEqual(success('b.com'));
    expect(await run('get a.ura url')).toEqual(success('b.com:80'));
  });

  it('is read from an import and from standard input, but never from the environment', async () => {
    const { run } = project(files);
    expect(await run('get a.ura $port')).toEqual(success('80'));
    expect(await run('get - $a -d gura', { input: '$a: 1' })).toEqual(success('1'));
    expect(await run('get a.ura $SET --default none', { env: { SET: 'x' } })).toEqual(success('none'));
  });

  it.each([
    ['$port 81', 'the imported file b.ura defines'],
    ['$domain --delete', 'it is still used'],
    ['$domain [1]', 'a variable cannot hold an array'],
  ])('rejects %s', async (call, message) => {
    const { run, read } = project(files);
    expect(await run(`set a.ura ${call}`)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    expect(read('a.ura')).toBe(files['a.ura']);
  });
});

it("notes what the language's original tools cannot read, as convert does", async () => {
  const stderr = 'note: a-b: the official Gura parsers reject a key that needs backticks\n';
  expect(await set('a.ura', 'a: 1\n', 'a-b', '2')).toMatchObject({ status: 0, stderr, after: 'a: 1\n`a-b`: 2\n' });
  expect(await project({ 'a.json': '{"a-b": 2}' }).run('convert a.json a.ura')).toMatchObject({ status: 0, stderr });
});
