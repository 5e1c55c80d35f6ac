import { spawnSync } from 'node:child_process';
import { chmodSync, chownSync, linkSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { COMMAND, project, success, text, utf16 } from '../support/command';

const isRoot = process.getuid?.() === 0;

describe('set', () => {
  it.each([
    [['5433'], '5433'],
    [['-5'], '-5'],
    [['1.0'], '1.0'],
    [['null'], 'null'],
    [['"1"'], '"1"'],
    [['db.example.com'], '"db.example.com"'],
    [['1, "b": 2'], '"1, \\"b\\": 2"'],
    [[''], '""'],
    [['1.10', '--string'], '"1.10"'],
    [['--', '--help'], '"--help"'],
  ])('writes %j as %s, and keeps the rest', async (value, written) => {
    const { run, read } = project({ 'a.ura': '# c\na:   0 # d\nb: $V' });
    expect(await run(['set', 'a.ura', 'a', ...value])).toEqual(success());
    expect(read('a.ura')).toBe(`# c\na:   ${written} # d\nb: $V`);
  });

  it("writes a big integer exactly, and notes that Gura's own parser rounds it", async () => {
    const { run, read } = project({ 'a.ura': '# c\na:   0 # d\nb: $V' });
    const stderr = 'note: a[0]: the official Gura parser for JavaScript rounds an integer beyond 53 bits\n';
    expect(await run(['set', 'a.ura', 'a', '[9007199254740993, 2.0]'])).toEqual({ ...success(), stderr });
    expect(read('a.ura')).toBe('# c\na:   [9007199254740993, 2.0] # d\nb: $V');
  });

  it('adds a key with its parents, and removes one', async () => {
    const { run, read } = project({ 'a.ura': 'a: 1\n' });
    expect(await run('set a.ura db.port 2')).toEqual(success());
    expect(await run('set a.ura a --delete')).toEqual(success());
    expect(read('a.ura')).toBe('db:\n    port: 2\n');
  });

  it('warns of what looks like JSON and is not', async () => {
    expect((await project({ 'a.ura': '' }).run('set a.ura a [x]')).stderr).toContain('set as a string');
  });

  it('filters standard input', async () => {
    expect(await project().run('set - a 2 -d gura', { input: 'a: 1\n' })).toEqual(success('a: 2'));
  });

  it.each([
    ['a.ura a', 2, 'the value is missing'],
    ['a.ura a 1 --delete', 2, 'takes no value'],
    ['a.ura  1', 2, 'the path is empty'],
    ['a.ura a 1e999', 2, 'cannot read the value'],
    ['a.ura b 1', 1, 'the imported file b.ura defines b'],
    ['c.scf a {"password":"hunter2","x":null}', 1, 'null'],
    ['gone.ura a 1', 1, 'there is no such file'],
  ])('rejects "%s" with status %i', async (call, status, message) => {
    const files = { 'a.ura': 'import "b.ura"\na: 1', 'b.ura': 'b: 1', 'c.scf': '' };
    const { run, read, list } = project(files);
    const outcome = await run(`set ${call}`);
    expect(outcome).toMatchObject({ status, stderr: expect.stringContaining(message) });
    expect(outcome.stderr).not.toContain('hunter2');
    expect(Object.fromEntries(list().map((name) => [name, read(name)]))).toEqual(files);
  });

  it('loses no edit when several run at once', async () => {
    const { start, read, list } = project({ 'a.json': '{}' });
    const keys = [...'abcdefgh'];
    const outcomes = await Promise.all(keys.map((key) => start(`set a.json ${key} 1`).ended));
    expect(outcomes).toEqual(keys.map(() => ({ status: 0, stderr: '' })));
    expect(Object.keys(JSON.parse(read('a.json'))).sort()).toEqual(keys);
    expect(list()).toEqual(['a.json']);
  });

  it("leaves another writer's lock alone, and names it", async () => {
    const { run, read } = project({ 'a.ura': 'a: 1', '.a.ura.polyconf-lock': 'draft' });
    const stderr = expect.stringContaining('delete .a.ura.polyconf-lock');
    expect(await run('set a.ura a 2')).toMatchObject({ status: 1, stderr });
    expect([read('a.ura'), read('.a.ura.polyconf-lock')]).toEqual(['a: 1', 'draft']);
  });
});

describe.each([
  ['fmt a.ura', 'a: "é"\r\n'],
  ['set a.ura a ü', 'a:  "ü"\r\n'],
])('%s', (call, after) => {
  const before = 'a:  "é"\r\n';

  it.each([
    ['UTF-8 with a BOM', (content: string) => Buffer.from(`\uFEFF${content}`), ''],
    ['UTF-16LE', (content: string) => utf16(content), ''],
    ['UTF-16BE', (content: string) => utf16(content, 'be'), ''],
    ['UTF-16 without a BOM', (content: string) => utf16(content).subarray(2), ' --encoding utf-16le'],
  ])('keeps %s, and the line endings', async (_, encode, flag) => {
    const { run, bytes } = project({ 'a.ura': encode(before) });
    expect((await run(call + flag)).status).toBe(0);
    expect(bytes('a.ura')).toEqual(encode(after));
  });

  it('rejects a legacy code page', async () => {
    const { run, bytes } = project({ 'a.ura': Buffer.from(before, 'latin1') });
    expect((await run(call)).status).toBe(1);
    expect(await run(`${call} --encoding latin1`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('as UTF-8'),
    });
    expect(bytes('a.ura')).toEqual(Buffer.from(before, 'latin1'));
  });

  it('keeps the mode and a symbolic link, and leaves no other file', async () => {
    const { run, read, path, list } = project({ 'real/b.txt': before });
    chmodSync(path('real/b.txt'), 0o764);
    symlinkSync('real/b.txt', path('a.ura'));
    expect((await run(call)).status).toBe(0);
    expect(lstatSync(path('a.ura')).isSymbolicLink()).toBe(true);
    expect([read('real/b.txt'), statSync(path('a.ura')).mode & 0o777]).toEqual([after, 0o764]);
    expect([list(), list('real')]).toEqual([['a.ura', 'real'], ['b.txt']]);
  });

  it.skipIf(process.platform === 'win32')('leaves the original, and no draft, when writing fails', () => {
    const { read, path, list } = project({ 'a.ura': before });
    const script = `ulimit -f 0; exec "$0" "$1" ${call}`;
    const { status, stderr } = spawnSync('sh', ['-c', script, process.execPath, COMMAND], { cwd: path() });
    expect([status, `${stderr}`]).toEqual([1, text('polyconf: cannot write a.ura: file too large')]);
    expect([list(), read('a.ura')]).toEqual([['a.ura'], before]);
  });

  it('says that hard links keep the old text', async () => {
    const { run, path } = project({ 'a.ura': before });
    linkSync(path('a.ura'), path('b.ura'));
    expect((await run(call)).stderr).toContain('other hard links');
  });

  it.runIf(isRoot)('keeps the owner', async () => {
    const { run, path, read } = project({ 'a.ura': before });
    chownSync(path('a.ura'), 1234, 5678);
    await run(call);
    expect({ ...statSync(path('a.ura')), text: read('a.ura') }).toMatchObject({ uid: 1234, gid: 5678, text: after });
  });

  it.skipIf(isRoot)('rejects a read-only file', async () => {
    const { run, path, read } = project({ 'a.ura': before });
    chmodSync(path('a.ura'), 0o444);
    expect(await run(call)).toMatchObject({ status: 1, stderr: expect.stringContaining('permission denied') });
    expect(read('a.ura')).toBe(before);
  });
});
