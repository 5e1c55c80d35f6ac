import { spawnSync } from 'node:child_process';
import { chmodSync, closeSync, lstatSync, openSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { COMMAND, project, success, text, utf16 } from '../support/command';

it('carries a value through all nine formats, with 1.0 a float and a big integer exact', async () => {
  const json = text('{', '  "rate": 1.0,', '  "id": 9007199254740993,', '  "db": {', '    "name": "é x"', '  }', '}');
  const { run, read } = project({ 'in.json': json });
  const names = ['in.json', ...'bml yumly ura cleo scf vibe yaml toml json'.split(' ').map((each) => `a.${each}`)];
  for (const [index, name] of names.slice(1).entries()) {
    const rounds = 'note: id: the official Gura parser for JavaScript rounds an integer beyond 53 bits\n';
    const stderr = name === 'a.ura' ? rounds : '';
    expect(await run(`convert ${names[index]} ${name}`)).toEqual({ ...success(), stderr });
  }
  expect(read('a.json')).toBe(json);
});

it('works between pipes', async () => {
  expect(await project().run('convert - - -d yaml --to gura', { input: 'a: 1' })).toEqual(success('a: 1'));
});

it('says what it flattened', async () => {
  const { run } = project({ 'a.ura': '# one\nimport "b.ura"\na: $v', 'b.ura': '$v: 1 # two', 'c.bml': 'a: u8 = 1' });
  expect((await run('convert a.ura a.json')).stderr).toBe(
    text(
      'note: dropped 2 comments',
      'note: flattened 1 reference to variables or other values',
      'note: flattened 1 import',
    ),
  );
  expect((await run('convert c.bml c.json')).stderr).toBe(text('note: dropped the labels or type hints of 1 value'));
});

describe('comments', () => {
  const files = { 'a.ura': text('# why', 'a: 1', '', 'b: 2 # two') };
  const jsonc = ['{', '  // why', '  "a": 1,', '', '  "b": 2 // two', '}'];

  it.each(['b.jsonc', 'B.JSONC', 'b.txt --to jsonc', 'b.jsonc --to json'])('go into %s', async (output) => {
    const { run, read } = project(files);
    expect(await run(`convert a.ura ${output}`)).toEqual(success());
    expect(read(output.split(' ')[0])).toBe(text(...jsonc));
  });

  it.each([
    ['--to json', text('{', '  "a": 1,', '  "b": 2', '}')],
    ['--to yaml --no-comments', text('a: 1', 'b: 2')],
  ])('are dropped and counted with %s', async (flags, stdout) => {
    const stderr = text('note: dropped 2 comments');
    expect(await project(files).run(`convert a.ura - ${flags}`)).toEqual({ status: 0, stdout, stderr });
  });
});

it('finds the code of its target after it has read a pipe', () => {
  expect(project().spawn('convert - - -d gura --to toml', { input: 'a: 1' })).toEqual(success('a = 1'));
});

it('writes what passes fmt --check', async () => {
  const { run } = project({ 'a.json': JSON.stringify({ a: Array(3).fill('x'.repeat(30)) }) });
  for (const name of ['b.bml', 'b.yumly', 'b.ura']) await run(`convert a.json ${name}`);
  expect(await run('fmt b.bml b.yumly b.ura --check')).toEqual(success());
});

it('lists every value that the target cannot hold, and writes nothing', async () => {
  const { run, list } = project({ 'a.ura': Array.from({ length: 25 }, (_, index) => `k${index}: nan`).join('\n') });
  const { status, stderr } = await run('convert a.ura a.json');
  expect(status).toBe(1);
  expect(stderr.match(/^a\.ura:\d+:\d+: k\d+: JSON has no NaN/gm)).toHaveLength(25);
  expect(list()).toEqual(['a.ura']);
});

it.each(['a.ini', '-', 'a.ura --force', './link.ura --force'])(
  'takes the output %s for a wrong call',
  async (output) => {
    const { run, read, path } = project({ 'a.ura': '# kept\na: 1' });
    symlinkSync('a.ura', path('link.ura'));
    expect((await run(`convert a.ura ${output}`)).status).toBe(2);
    expect(read('a.ura')).toBe('# kept\na: 1');
  },
);

describe('the environment', () => {
  const env = { V: 'hunter2', APP_B: 'hunter2' };

  it.each(['a.ura out.json', 'a.ura - --to json', 'b.ura out.json --env-prefix APP', 'c.yumly out.json'])(
    'stays out of "convert %s"',
    async (call) => {
      const dotenv = { 'c.yumly': 'include { ".env" }\na = $["W"]', '.env': 'W=hunter2' };
      const { run, list } = project({ 'a.ura': 'a: "x$V"', 'b.ura': '', ...dotenv });
      const { status, stdout, stderr } = await run(`convert ${call}`, { env });
      expect([status, stdout]).toEqual([1, '']);
      expect(stderr).toContain('pass --resolve-env');
      expect(stderr).not.toContain('hunter2');
      expect(list()).not.toContain('out.json');
    },
  );

  it('goes into a private file with --resolve-env', async () => {
    const { run, read, path } = project({ 'a.ura': 'a: $V' });
    expect((await run('convert a.ura b.ura --resolve-env', { env })).status).toBe(0);
    expect(read('b.ura')).toBe('a: "hunter2"\n');
    expect(statSync(path('b.ura')).mode & 0o777).toBe(0o600);
  });
});

describe('the output file', () => {
  it('is overwritten only with --force, and stays a link in its encoding', async () => {
    const { run, bytes, path } = project({ 'a.json': '{"a": 1}', 'real.ura': utf16('old: 1') });
    symlinkSync('real.ura', path('b.ura'));
    expect(await run('convert a.json b.ura')).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') });
    expect(bytes('real.ura')).toEqual(utf16('old: 1'));
    expect(await run('convert a.json b.ura --force')).toEqual(success());
    expect(bytes('real.ura')).toEqual(utf16('a: 1\n'));
    expect(lstatSync(path('b.ura')).isSymbolicLink()).toBe(true);
  });

  it('is not replaced while standard output goes to it', () => {
    const { read, path } = project({ 'a.ura': 'a: 1', 'log.json': 'earlier' });
    const log = openSync(path('log.json'), 'a');
    const args = [COMMAND, 'convert', 'a.ura', 'log.json', '--force'];
    const { status } = spawnSync(process.execPath, args, { cwd: path(), stdio: ['ignore', log, 'ignore'] });
    closeSync(log);
    expect([status, read('log.json')]).toEqual([1, 'earlier']);
  });

  it('is as private as any file that went into it', async () => {
    const { run, path } = project({ 'a.ura': 'import "b.ura"', 'b.ura': 'a: 1' });
    chmodSync(path('b.ura'), 0o400);
    await run('convert a.ura a.json');
    expect(statSync(path('a.json')).mode & 0o777).toBe(0o600);
  });

  it.each([
    ['gone/b.json', 'no such file or directory'],
    ['dir.json', 'it is not a regular file'],
  ])('cannot be %s', async (output, reason) => {
    const outcome = await project({ 'a.ura': '', 'dir.json/x': '' }).run(`convert a.ura ${output} --force`);
    expect(outcome).toEqual({ status: 1, stdout: '', stderr: text(`polyconf: cannot write ${output}: ${reason}`) });
  });
});
