import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { version } from '../package.json';
import { COMMAND, project, success, text, utf16 } from './support/command';

const ESCAPE = '\x1b';

describe('help', () => {
  it('prints the version', () => {
    expect(project().spawn('--version')).toEqual(success(version));
  });

  it.each(['print', 'check', 'get', 'explain', 'convert', 'fmt', 'set'])('has examples of %s', async (name) => {
    const { status, stdout } = await project().run([name, '--help']);
    expect(status).toBe(0);
    expect(stdout).toContain(`Examples:\n  polyconf ${name} `);
  });

  it("lists each subcommand's operands as its own help does", async () => {
    const { stdout } = await project().run('--help');
    expect(stdout).toContain('get [file] <path>');
    expect(stdout).toContain('run [file...] -- <command...>');
  });

  it('goes to standard error when no command is given', async () => {
    expect(await project().run([])).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('Usage:') });
  });
});

it.each([
  ['prnt a.ura', 'Did you mean print?'],
  ['print', 'missing required argument'],
  ['print a.ura --nope', 'unknown option'],
  ['print a.ura --to ini', 'Choose one of'],
  ['print a.ura --encoding klingon', 'TextDecoder label'],
  ['print a.ura --max-depth 1001', 'at most 1000'],
  ['print a.ura --no-env --env-prefix APP', 'cannot be used with'],
  ['print a.ura --no-imports --import-root .', 'cannot be used with'],
  ['print -', 'standard input needs --dialect'],
  ['print - - -d json', 'only once'],
  ['print ', 'is empty'],
  ['get a.ura a b', 'too many arguments'],
  ['get a.ura a.', 'the path is malformed'],
  ['check a.ura --format xml', 'Allowed choices'],
])('ends the wrong call "%s" with status 2', async (call, message) => {
  const { status, stdout, stderr } = await project({ 'a.ura': 'a: 1' }).run(call);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

it('says where it looked for a missing file', async () => {
  const { run, path } = project();
  const stderr = text('polyconf: cannot read a.ura: there is no such file', `hint: looked in the folder ${path()}`);
  expect(await run('print a.ura')).toEqual({ status: 1, stdout: '', stderr });
});

it.each([
  ['fmt confg', 'confg: there is no such file'],
  ['convert config a.json', 'config: it is a folder, not a file'],
  ['set config a 1', 'config: it is a folder, not a file'],
])('says in one line what "%s" cannot read, with status 1', async (call, cause) => {
  const stderr = text(`polyconf: cannot read ${cause}`);
  expect(await project({ 'config/a.ura': '' }).run(call)).toEqual({ status: 1, stdout: '', stderr });
});

describe('the loader', () => {
  it.each([
    ['--strict', { 'a.json': '{"a": 1,}' }, 'strict mode rejects'],
    ['--no-imports', { 'a.ura': 'import "b.ura"', 'b.ura': 'a: 1' }, 'hint: leave out --no-imports'],
    ['--import-root sub', { 'a.ura': 'import "b.ura"', 'b.ura': 'a: 1', 'sub/c': '' }, '--import-root allows'],
    ['--max-bytes 3', { 'a.ura': 'a: 1' }, 'raise --max-bytes'],
    ['--max-depth 1', { 'a.ura': 'a: [[1]]' }, 'raise --max-depth'],
    ['--max-files 1', { 'a.ura': 'import "b.ura"', 'b.ura': 'a: 1' }, 'raise --max-files'],
    ['--max-expansion 1', { 'a.ura': '$v: "long"\na: $v' }, 'raise --max-expansion'],
    ['--no-env', { 'a.ura': 'a: $V' }, 'leave out --no-env'],
  ])('gets %s, and its advice names the flag', async (flag, files, message) => {
    const { run } = project(files);
    const call = `get ${Object.keys(files)[0]} a`;
    expect((await run(call, { env: { V: 'x' } })).status).toBe(0);
    expect(await run(`${call} ${flag}`, { env: { V: 'x' } })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  });

  it('reads a legacy code page only with --encoding', async () => {
    const { run } = project({ 'a.ura': Buffer.from('a: "caf\xe9"', 'latin1') });
    expect((await run('get a.ura a')).stderr).toContain('name its code page with --encoding');
    expect(await run('get a.ura a --encoding windows-1252')).toEqual(success('café'));
  });

  it('quotes no text with --no-frames', async () => {
    expect((await project({ 'a.ura': 'a: oops' }).run('print a.ura --no-frames')).stderr).not.toContain('oops');
  });
});

describe('standard input', () => {
  it('is decoded as a file is, and imports from the working directory', () => {
    const input = utf16('import "b.ura"');
    expect(project({ 'b.ura': 'a: "é"' }).spawn('get - a -d gura', { input })).toEqual(success('é'));
  });

  it('is named in errors', async () => {
    expect((await project().run('print - -d gura', { input: 'a: yes' })).stderr).toMatch(/^<stdin>:1:4: /);
  });

  it('can override a file in another dialect', async () => {
    const outcome = await project({ 'a.ura': 'a: 1\nb: 2' }).run('print a.ura - -d json', { input: '{"b": 3}' });
    expect(JSON.parse(outcome.stdout)).toEqual({ a: 1, b: 3 });
  });

  it('is no empty config when it is a folder', () => {
    const folder = openSync(project().path(), 'r');
    const args = [COMMAND, 'print', '-', '-d', 'json'];
    const { status, stderr } = spawnSync(process.execPath, args, { stdio: [folder, 'pipe', 'pipe'] });
    closeSync(folder);
    expect([status, `${stderr}`]).toEqual([1, text('polyconf: cannot read <stdin>: it is a folder, not a file')]);
  });

  it('is rejected past the size limit, without waiting for its end', async () => {
    const { child, ended } = project().start('print - -d json --max-bytes 10');
    child.stdin.write(' '.repeat(100));
    expect(await ended).toMatchObject({ status: 1, stderr: expect.stringContaining('larger than 10 bytes') });
  });
});

describe('output', () => {
  const big = { 'a.json': JSON.stringify({ a: Array(50_000).fill('x') }) };

  it('arrives whole through a pipe', () => {
    expect(JSON.parse(project(big).spawn('print a.json').stdout).a).toHaveLength(50_000);
  });

  it('opens no stream for plain text, and still keeps control characters from a terminal', () => {
    const { path, spawn } = project({
      'a.json': '{ "plain": "x", "odd": "caf\\u00e9\\u001b" }',
      'spy.cjs': `const { get } = Object.getOwnPropertyDescriptor(process, 'stdout');
        let isOpened = false;
        Object.defineProperty(process, 'stdout', { get: () => ((isOpened = true), get.call(process)) });
        process.on('exit', () => process._rawDebug(isOpened));`,
    });
    const env = { NODE_OPTIONS: `--require ${JSON.stringify(path('spy.cjs'))}` };
    expect(spawn('get a.json plain', { env })).toEqual({ status: 0, stdout: 'x\n', stderr: text('false') });
    expect(spawn('get a.json odd', { env })).toEqual({ status: 0, stdout: `café${ESCAPE}\n`, stderr: text('true') });
    expect(spawn('get a.json odd', { terminal: true }).stdout).not.toContain(ESCAPE);
  });

  it.each(['--help', 'get --help', 'help set', 'gte a.ura', 'get a.ura a --jsno', 'get a.ura a'])(
    'is the same for %s from the built command as from the source',
    async (call) => {
      const { run, spawn } = project({ 'a.ura': 'a: [1, "x\nb: 2' });
      expect(spawn(call)).toEqual(await run(call));
    },
  );

  it('ends quietly when its reader leaves', async () => {
    const { child, ended } = project(big).start('print a.json');
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await ended).toEqual({ status: 0, stderr: '' });
  });

  it('keeps a failing status when its reader has left', async () => {
    const { child, ended } = project({ 'a.ura': 'a: yes' }).start('check a.ura --format json');
    child.stdout.destroy();
    expect(await ended).toEqual({ status: 1, stderr: '' });
  });

  it.skipIf(!existsSync('/dev/full'))('fails when the disk is full', () => {
    const full = openSync('/dev/full', 'w');
    const args = [COMMAND, 'print', project(big).path('a.json')];
    const { status, stderr } = spawnSync(process.execPath, args, { stdio: ['ignore', full, 'pipe'] });
    closeSync(full);
    expect(status).toBe(1);
    expect(`${stderr}`).toBe(text('polyconf: cannot write to standard output: the system reports ENOSPC'));
  });

  it('has colour only on a terminal, and never under NO_COLOR', async () => {
    const { run, spawn } = project({ 'a.ura': 'a: yes' });
    expect(spawn('check a.ura', { terminal: true }).stderr).toContain(ESCAPE);
    expect((await run('check a.ura', { terminal: true, env: { NO_COLOR: '1' } })).stderr).not.toContain(ESCAPE);
    expect((await run('check a.ura')).stderr).not.toContain(ESCAPE);
  });

  it('keeps control characters out of messages, and out of data on a terminal', async () => {
    const { run } = project({ 'a.json': '{"\\u001b[2J\\u009b": "\\u001b[2J\\u009b"}', 'b\x1b.ura': 'a: \x1b[2J' });
    const get = ['get', 'a.json', '["\\u001b[2J\\u009b"]'];
    expect(await run(get)).toEqual(success('\x1b[2J\x9b'));
    const outcomes = [
      await run(get, { terminal: true }),
      await run('explain a.json'),
      await run('explain a.json --format json'),
      await run('check .'),
      await run('check . --format github'),
      await run('fmt . --check'),
      await run('\x1b[2J'),
    ];
    for (const { stdout, stderr } of outcomes) expect(stdout + stderr).toMatch(/^[^\x1b\x9b]+$/);
  });
});
