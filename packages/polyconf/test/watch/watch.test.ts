import { execFile, execFileSync, spawn } from 'node:child_process';
import { linkSync, mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { type ConfigSource, type WatchOptions, watchConfig } from 'polyconf';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { rejectionOf } from '#test/errors';
import { folderWith } from '#test/folder';
import { until, watching as watchingSources } from '../support/watching';

/** Gives a wrong event the time to happen. A slow machine can make such a test pass, but never fail. */
const pauseForEvents = () => sleep(250);

async function watching(files: Record<string, string>, sources: ConfigSource[], options: WatchOptions = {}) {
  const at = folderWith(files);
  return {
    ...(await watchingSources(sources, { cwd: at(), ...options })),
    at,
    save: (name: string, text: string) => {
      writeFileSync(at('.saving'), text);
      renameSync(at('.saving'), at(name));
    },
  };
}

const watchingApp = (options?: WatchOptions) => watching({ 'app.ura': 'n: 0' }, ['app.ura'], options);

describe('what is noticed', () => {
  it('a write in place, and one save by renaming after another', async () => {
    const { at, save, becomes, onChange } = await watchingApp();
    writeFileSync(at('app.ura'), 'n: 1');
    await becomes({ n: 1 });
    for (const n of [2, 3]) {
      save('app.ura', `n: ${n}`);
      await becomes({ n });
    }
    expect(onChange.mock.calls).toStrictEqual([1, 2, 3].map((n) => [{ n }, { n: n - 1 }]));
  });

  it('a write through another name, as to a file mounted into a container', async () => {
    const { at, becomes } = await watchingApp();
    const other = folderWith()('other');
    linkSync(at('app.ura'), other);
    await pauseForEvents();
    writeFileSync(other, 'n: 1');
    await becomes({ n: 1 });
  });

  it.each(['etc/app.ura', 'etc'])('%s deleted and made again', async (name) => {
    const { at, save, becomes, fails, watcher } = await watching({ 'etc/app.ura': 'n: 0' }, ['etc/app.ura']);
    rmSync(at(name), { recursive: true });
    await fails('file-not-found');
    expect(watcher.current).toStrictEqual({ n: 0 });
    mkdirSync(at('etc'), { recursive: true });
    for (const n of [1, 2]) {
      save('etc/app.ura', `n: ${n}`);
      await becomes({ n });
    }
  });

  it.each(['app.ura', '.'])("each swap of Kubernetes' ..data link, with %j as the source", async (source) => {
    const mount = folderWith({ '..0/app.ura': 'n: 0', '..1/app.ura': 'n: 1', '..2/app.ura': 'n: 2' });
    symlinkSync('..0', mount('..data'));
    symlinkSync('..data/app.ura', mount('app.ura'));
    const { becomes, onError } = await watching({}, [mount(source)]);
    for (const n of [1, 2]) {
      symlinkSync(`..${n}`, mount('..data_tmp'));
      renameSync(mount('..data_tmp'), mount('..data'));
      if (n === 2) rmSync(mount('..1'), { recursive: true });
      await becomes({ n });
    }
    expect(onError).not.toHaveBeenCalled();
  });

  it('an import that changes, and one that a save names before it is there', async () => {
    const files = { 'app.ura': 'import "lib/a.ura"', 'lib/a.ura': 'a: 0' };
    const { save, becomes, fails } = await watching(files, ['app.ura']);
    save('lib/a.ura', 'a: 1');
    await becomes({ a: 1 });
    save('app.ura', 'import "lib/b.ura"');
    await fails('file-not-found');
    save('lib/b.ura', 'b: 1');
    await becomes({ b: 1 });
  });

  it('an included .env file', async () => {
    const files = { 'app.yumly': 'include { ".env" }\nn = $["N"]', '.env': 'N=a' };
    const { save, becomes } = await watching(files, ['app.yumly'], { env: {} });
    save('.env', 'N=b');
    await becomes({ n: 'b' });
  });

  it.each(['a/b/local.ura', 'a/b'])('the optional %s appearing and going', async (path) => {
    const { at, save, becomes } = await watching({}, [{ path, optional: true }]);
    mkdirSync(at('a/b'), { recursive: true });
    await pauseForEvents();
    save('a/b/local.ura', 'n: 1');
    await becomes({ n: 1 });
    rmSync(at('a'), { recursive: true });
    await becomes({});
  });

  it('a folder gaining and losing files', async () => {
    const { at, save, becomes } = await watching({ 'conf.d/a.ura': 'a: 1' }, ['conf.d']);
    save('conf.d/b.json', '{ "b": 1 }');
    await becomes({ a: 1, b: 1 });
    rmSync(at('conf.d/a.ura'));
    await becomes({ b: 1 });
  });

  it('a later layer, while an earlier one is broken', async () => {
    const { save, becomes, fails, onError } = await watching({ 'a.ura': 'a: 0', 'b.ura': 'b: 0' }, ['a.ura', 'b.ura']);
    save('a.ura', 'a: [');
    await fails('syntax');
    onError.mockClear();
    save('b.ura', 'b: 1');
    await fails('syntax');
    save('a.ura', 'a: 1');
    await becomes({ a: 1, b: 1 });
  });
});

describe('a reload', () => {
  it('keeps the last good value through a save that fails the schema', async () => {
    const { save, becomes, fails, onChange } = await watchingApp({ schema: z.object({ n: z.number() }) });
    save('app.ura', 'n: "one"');
    await fails('schema');
    save('app.ura', 'n: 1');
    await becomes({ n: 1 });
    expect(onChange.mock.calls).toStrictEqual([[{ n: 1 }, { n: 0 }]]);
  });

  it('happens once for a burst of writes, and not for other files', async () => {
    const check = vi.fn(() => true);
    const { at, becomes } = await watchingApp({ schema: z.any().refine(check) });
    writeFileSync(at('other.ura'), '');
    await pauseForEvents();
    for (let n = 1; n <= 20; n++) writeFileSync(at('app.ura'), `n: ${n}`);
    await becomes({ n: 20 });
    expect(check).toHaveBeenCalledTimes(2);
  });

  it('comes even if the writes never pause', async () => {
    const { save, becomes } = await watchingApp();
    const writer = setInterval(() => save('app.ura', 'n: 1'), 10);
    await becomes({ n: 1 }).finally(() => clearInterval(writer));
  });

  class Sealed {
    readonly #n: number;
    constructor(n: number) {
      this.#n = n;
    }
    read() {
      return this.#n;
    }
  }

  it.each([
    ['a number', (n: number) => n],
    ['a function', (n: number) => () => n],
    ['an object with private fields', (n: number) => new Sealed(n)],
  ])('calls onChange only when the value differs, if the schema makes %s', async (_, make) => {
    const transform = vi.fn((n: number): unknown => make(n));
    const { save, onChange } = await watchingApp({ schema: z.object({ n: z.number().transform(transform) }) });
    save('app.ura', 'n: 0 # a comment');
    await until(() => expect(transform).toHaveBeenCalledTimes(2));
    expect(onChange).not.toHaveBeenCalled();
    save('app.ura', 'n: 1');
    await until(() => expect(onChange).toHaveBeenCalledTimes(1));
  });

  it('waits for the one before, and lands after it', async () => {
    const steps: string[] = [];
    let release = () => {};
    const schema = z.object({ n: z.number() }).refine(async ({ n }) => {
      steps.push(`start ${n}`);
      if (n === 1) await new Promise<void>((resolve) => (release = resolve));
      return steps.push(`end ${n}`);
    });
    const { save, becomes, onChange } = await watchingApp({ schema });
    save('app.ura', 'n: 1');
    await until(() => expect(steps).toContain('start 1'));
    save('app.ura', 'n: 2');
    await pauseForEvents();
    release();
    await becomes({ n: 2 });
    expect(steps).toStrictEqual(['start 0', 'end 0', 'start 1', 'end 1', 'start 2', 'end 2']);
    expect(onChange.mock.lastCall?.[0]).toStrictEqual({ n: 2 });
  });

  it("hands onChange's failure to onError, and carries on", async () => {
    const failure = new Error('cannot apply');
    const { save, becomes, onError } = await watchingApp({ onChange: () => Promise.reject(failure) });
    for (const n of [1, 2]) {
      save('app.ura', `n: ${n}`);
      await becomes({ n });
    }
    expect(onError.mock.calls).toStrictEqual([[failure], [failure]]);
  });

  it('warns of a failure if there is no onError', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    (await watchingApp({ onError: undefined })).save('app.ura', 'n: [');
    await until(() => expect(warn.mock.lastCall?.[0]).toMatchObject({ code: 'syntax' }));
  });
});

describe('a file that is being written', () => {
  const layers = (options?: WatchOptions) =>
    watching({ 'a.ura': 'a: 0', 'b.ura': 'b: 0\nc: 0\n' }, ['a.ura', { path: 'b.ura', optional: true }], options);

  it.each([
    ['emptied', (path: string) => writeFileSync(path, '')],
    ['deleted', (path: string) => rmSync(path)],
    ['cut short', (path: string) => writeFileSync(path, 'b: 0\n')],
    ['written anew up to the end of a line', (path: string) => writeFileSync(path, 'b: 5\n')],
    ['written up to the middle of a line', (path: string) => writeFileSync(path, 'b: 1\nc: 80')],
  ])('gives only its final value, if it is first %s', async (_, begin) => {
    const check = vi.fn(() => true);
    const { at, save, becomes, onChange } = await layers({ schema: z.any().refine(check) });
    begin(at('b.ura'));
    await until(() => expect(check.mock.calls.length).toBeGreaterThan(1));
    save('b.ura', 'b: 0\nc: 1\n');
    await becomes({ a: 0, b: 0, c: 1 });
    expect(onChange).toHaveBeenCalledTimes(1);
  });

  it('is no failure while it is gone for a moment', async () => {
    const { at, save, becomes, onError } = await watchingApp();
    rmSync(at('app.ura'));
    await sleep(150);
    save('app.ura', 'n: 1');
    await becomes({ n: 1 });
    expect(onError).not.toHaveBeenCalled();
  });

  it('is no failure while it is empty', async () => {
    const check = vi.fn((value) => 'b' in value);
    const { at, save, becomes, onError } = await layers({ schema: z.any().refine(check) });
    writeFileSync(at('b.ura'), '');
    await until(() => expect(check.mock.calls.length).toBeGreaterThan(1));
    save('b.ura', 'b: 1');
    await becomes({ a: 0, b: 1 });
    expect(onError).not.toHaveBeenCalled();
  });

  it('counts as empty if it stays so', async () => {
    const { at, becomes } = await layers();
    writeFileSync(at('b.ura'), '');
    await becomes({ a: 0 });
  });
});

describe('a change', () => {
  it('may be in the order of keys alone', async () => {
    const { save, watcher } = await watching({ 'app.ura': 'r:\n    a: 1\n    b: 2' }, ['app.ura']);
    save('app.ura', 'r:\n    b: 2\n    a: 1');
    await until(() => expect(JSON.stringify(watcher.current)).toBe('{"r":{"b":2,"a":1}}'));
  });

  it('is found by comparing with what was loaded, even if the caller has changed that object', async () => {
    const check = vi.fn(() => true);
    const schema = z.object({ hosts: z.array(z.string()), more: z.any().default({ list: [2, 1] }) }).refine(check);
    const { save, watcher, onChange } = await watching({ 'app.ura': 'hosts: ["b", "a"]' }, ['app.ura'], { schema });
    watcher.current.hosts.sort();
    save('app.ura', 'hosts: ["b", "a"]');
    await until(() => expect(check).toHaveBeenCalledTimes(2));
    await pauseForEvents();
    expect(onChange).not.toHaveBeenCalled();
    save('app.ura', 'hosts: ["a", "b"]');
    await until(() => expect(onChange).toHaveBeenCalledTimes(1));
    watcher.current.more.list.sort();
    save('app.ura', 'hosts: ["a", "b"]');
    await until(() => expect(check).toHaveBeenCalledTimes(4));
    await pauseForEvents();
    expect(onChange).toHaveBeenCalledTimes(1);
  });

  it('brings only the warnings that are new', async () => {
    const onWarning = vi.fn();
    const { save, becomes } = await watching({ 'app.cleo': 'a: 1' }, ['app.cleo'], { onWarning });
    save('app.cleo', 'n 1\na: 1');
    await becomes({ n: 1, 'a:': 1 });
    save('app.cleo', 'b: 1\na: 1');
    await becomes({ 'b:': 1, 'a:': 1 });
    expect(onWarning.mock.calls.map(([{ path }]) => path)).toStrictEqual([['a:'], ['b:']]);
  });

  it("fails for a warning under onWarning: 'error'", async () => {
    const { save, fails, watcher } = await watching({ 'app.cleo': 'a 1' }, ['app.cleo'], { onWarning: 'error' });
    save('app.cleo', 'a: 1');
    await fails('warning');
    expect(watcher.current).toStrictEqual({ a: 1 });
  });

  it('may be that of a link which the path leaves again by ".."', async () => {
    const at = folderWith({ 'a/p.ura': 'n: 0', 'a/in/x': '', 'b/p.ura': 'n: 1', 'b/in/x': '' });
    symlinkSync('a/in', at('link'));
    const { becomes } = await watching({}, [`${at('link')}/../p.ura`]);
    symlinkSync('b/in', at('next'));
    renameSync(at('next'), at('link'));
    await becomes({ n: 1 });
  });

  it("is noticed under Node's permission model, which closes the folders above", async () => {
    const at = folderWith({ 'etc/app.ura': 'n: 0' });
    const script = `
      import { renameSync, writeFileSync } from 'node:fs';
      import { watchConfig } from 'polyconf';
      const file = process.argv[1];
      const watcher = await watchConfig(file, { onChange: ({ n }) => (console.log(n), watcher.close()) });
      writeFileSync(file + '.new', 'n: 1');
      renameSync(file + '.new', file);`;
    const args = [
      process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission',
      `--allow-fs-read=${join(import.meta.dirname, '../../../..')}`,
      `--allow-fs-read=${at('etc')}`,
      `--allow-fs-write=${at('etc')}`,
      ...['--input-type=module', '--eval', script, at('etc/app.ura')],
    ];
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname, timeout: 30_000 });
    expect(stdout).toContain('1');
  });
});

describe('closing', () => {
  it('rejects if the first load fails', async () => {
    expect((await rejectionOf(watchConfig(folderWith()('app.ura')))).code).toBe('file-not-found');
  });

  it('drops a reload that is under way at close', async () => {
    const schema = z.object({ n: z.number() }).refine(async ({ n }) => n === 0 || closing().then(() => true));
    const { save, watcher, onChange } = await watchingApp({ schema });
    const closing = vi.fn((): Promise<void> => watcher.close());
    save('app.ura', 'n: 1');
    await until(() => expect(closing).toHaveBeenCalled());
    save('app.ura', 'n: 2');
    await pauseForEvents();
    expect([watcher.current, onChange.mock.calls]).toStrictEqual([{ n: 0 }, []]);
  });

  it('keeps the process alive until close, and then lets it exit', async () => {
    const script = `
      import { writeFileSync } from 'node:fs';
      import { watchConfig } from 'polyconf';
      const file = process.argv[1];
      await watchConfig(file + '.absent').catch(() => console.log('rejected'));
      const watcher = await watchConfig(file, {
        onChange: () => writeFileSync(file, 'n: ['),
        onError: () => watcher.close().then(() => console.log('closed at', watcher.current.n)),
      });
      writeFileSync(file, 'n: 1');`;
    const args = ['--input-type=module', '--eval', script, folderWith({ 'app.ura': 'n: 0' })('app.ura')];
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname, timeout: 30_000 });
    expect(stdout).toBe('rejected\nclosed at 1\n');
  });
});

describe("a deployment's other sources", () => {
  it("a profile's file that appears, in any dialect, and goes", async () => {
    const { at, save, becomes } = await watchingApp({ profile: 'local' });
    save('app.local.json', '{"n": 1}');
    await becomes({ n: 1 });
    rmSync(at('app.local.json'));
    await becomes({ n: 0 });
  });

  it('a .env file that appears or changes', async () => {
    const { save, becomes } = await watchingApp({ dotenv: true, envPrefix: 'APP', env: {} });
    for (const n of [1, 2]) {
      save('.env.local', `APP_N=${n}`);
      await becomes({ n });
    }
  });

  it.skipIf(process.platform === 'win32')('a file beside a .env that is a named pipe, which is read once', async () => {
    const pipe = folderWith()('.env');
    execFileSync('mkfifo', [pipe]);
    // Like a password manager, it serves the pipe again for every reader.
    const writer = spawn('sh', [
      '-c',
      'i=0; while :; do i=$((i+1)); echo "APP_READ=$i" > "$0"; sleep 0.05; done',
      pipe,
    ]);
    onTestFinished(() => void writer.kill('SIGKILL'));
    const { save, becomes, watcher, onChange } = await watchingApp({
      dotenv: pipe,
      envPrefix: 'APP',
      env: {},
      schema: z.object({ n: z.int(), read: z.int() }),
    });
    await pauseForEvents();
    save('app.ura', 'n: 1');
    await becomes({ n: 1, read: 1 });
    await watcher.reload();
    expect(onChange.mock.calls).toStrictEqual([
      [
        { n: 1, read: 1 },
        { n: 0, read: 1 },
      ],
    ]);
  });

  it('a secret that Kubernetes rotates or adds, and the file of a variable', async () => {
    const at = folderWith({ 's/..1/a': '1', 's/..2/a': '2', 's/..2/b': '3', c: '4' });
    symlinkSync('..1', at('s/..data'));
    symlinkSync('..data/a', at('s/a'));
    const options = { env: { APP_C_FILE: at('c') }, envPrefix: 'APP', fileVariables: true };
    const { becomes } = await watching({}, [{ secrets: at('s') }], options);
    symlinkSync('..2', at('s/..tmp'));
    renameSync(at('s/..tmp'), at('s/..data'));
    await becomes({ a: '2', c: '4' });
    symlinkSync('..data/b', at('s/b'));
    await becomes({ a: '2', b: '3', c: '4' });
    writeFileSync(at('c'), '5');
    await becomes({ a: '2', b: '3', c: '5' });
  });
});
