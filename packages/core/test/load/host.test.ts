import fs, { symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { findConfig, loadConfig, loadConfigSync, parseConfig } from 'polyconf';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { errorOf } from '#test/errors';
import { folderWith } from '#test/folder';

function stubGlobals(globals: Record<string, unknown>) {
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  onTestFinished(() => void vi.unstubAllGlobals());
}

describe('a ".." after a link to a folder', () => {
  function linked(files: Record<string, string> = {}) {
    const at = folderWith({ 'p.ura': 'is: "near"', 'far/p.ura': 'is: "far"', 'far/inner/x': '', ...files });
    symlinkSync('far/inner', at('link'));
    return at;
  }

  it.each(['link/../p.ura', './link//./../p.ura', 'far/../link/../p.ura', 'link/../inner/../p.ura', 'link/..'])(
    'leads where the system would, in the source %s',
    async (path) => {
      const at = linked();
      expect(loadConfigSync(path, { cwd: at() })).toStrictEqual({ is: 'far' });
      expect(await loadConfig(`${at()}/${path}`)).toStrictEqual({ is: 'far' });
    },
  );

  it('does so in an import, in cwd and for findConfig', () => {
    const at = linked({ 'main.ura': 'import "link/../p.ura"' });
    expect(loadConfigSync(at('main.ura'))).toStrictEqual({ is: 'far' });
    expect(loadConfigSync('p.ura', { cwd: `${at('link')}/..` })).toStrictEqual({ is: 'far' });
    expect(findConfig('p', { cwd: `${at('link')}/..` })).toBe(at('far/p.ura'));
  });

  it('cannot carry an import out of imports.root', () => {
    const at = linked({ 'root/main.ura': 'import "link/../p.ura"', 'root/p.ura': '' });
    symlinkSync('../far/inner', at('root/link'));
    const error = errorOf(() => loadConfigSync(at('root/main.ura'), { imports: { root: at('root') } }));
    expect(error.code).toBe('import-denied');
  });

  it('starts an import from the folder of its file as that was named', () => {
    const at = linked({ 'far/inner/main.ura': 'import "../p.ura"' });
    expect(loadConfigSync(at('link/main.ura'))).toStrictEqual({ is: 'near' });
  });
});

describe('a code page', () => {
  function load(encoding: string, hex: string) {
    const bytes = Buffer.concat([Buffer.from('a: 1\nb: "'), Buffer.from(hex, 'hex'), Buffer.from('"')]);
    return loadConfigSync(folderWith({ 'app.ura': bytes })('app.ura'), { encoding });
  }

  it.each([
    ['windows-949', '8c63b9e6b0a2c7cf', '똠방각하'],
    ['windows-949', '8141a0fea141c652a2e6', '갂좤좥힣€'],
    ['gbk', 'a2e3d6d0', '€中'],
    ['shift_jis', '82a07f', 'あ\x7f'],
    ['ibm866', '801a1c', 'А\x1a\x1c'],
    ['big5', 'a4a4', '中'],
  ])('reads %s %s', (encoding, hex, text) => {
    expect(load(encoding, hex)).toStrictEqual({ a: 1, b: text });
  });

  it.each([
    ['windows-949', '8c20'],
    ['windows-949', 'c653'],
    ['windows-949', '80'],
    ['euc-jp', '8141'],
    ['windows-874', 'db'],
    ['windows-1253', 'aa'],
  ])('rejects %s %s where it stands', (encoding, hex) => {
    expect(errorOf(() => load(encoding, hex))).toMatchObject({ code: 'encoding', line: 2, column: 5 });
  });

  it("reads one of Hong Kong's additions to Big5 rightly or not at all", () => {
    let outcome: unknown;
    try {
      outcome = load('big5-hkscs', '8740').b;
    } catch (error) {
      outcome = error.code;
    }
    expect(['䏰', 'encoding']).toContain(outcome);
  });
});

describe('another runtime', () => {
  it("loads without the globals TextDecoder and TextEncoder, and takes Node's URL where it is not the global", () => {
    const url = pathToFileURL(folderWith({ 'app.ura': 'name: "é"' })('app.ura'));
    stubGlobals({ TextDecoder: undefined, TextEncoder: undefined, URL: class {} });
    expect(loadConfigSync([url, { path: url }])).toStrictEqual({ name: 'é' });
    expect(parseConfig('name: "é"', { dialect: 'gura', limits: { maxBytes: 12 } })).toStrictEqual({ name: 'é' });
  });

  it.each(['app.ura', 'app'])('names and keeps an exception without a code, on reading %s', (name) => {
    const path = folderWith({ [name]: '' })(name);
    const cause = Object.assign(new Error(`Requires read access to "${path}"`), { name: 'NotCapable' });
    for (const call of ['openSync', 'statSync'] as const) {
      vi.spyOn(fs, call).mockImplementation(() => {
        throw cause;
      });
    }
    const error = errorOf(() => loadConfigSync(path));
    vi.restoreAllMocks();
    expect(error.code).toBe('io');
    expect(error.reason).toContain('NotCapable: Requires read access');
    expect(error.cause).toBe(cause);
  });

  it('fails with a ConfigError where the environment is denied, and reads what is allowed', () => {
    const at = folderWith({ 'one.ura': 'a: $ONE', 'two.ura': 'a: $TWO' });
    const cause = Object.assign(new Error('Requires env access'), { name: 'NotCapable' });
    const deny = () => {
      throw cause;
    };
    const env = new Proxy(
      { ONE: '1' },
      {
        ownKeys: deny,
        getOwnPropertyDescriptor: (all, name) =>
          name === 'TWO' ? deny() : Reflect.getOwnPropertyDescriptor(all, name),
      },
    );
    stubGlobals({ process: Object.create(process, { env: { value: env } }) });
    expect(loadConfigSync(at('one.ura'))).toStrictEqual({ a: '1' });
    const listing = errorOf(() => loadConfigSync(at('one.ura'), { envPrefix: 'APP' }));
    expect([listing.code, listing.cause]).toStrictEqual(['io', cause]);
    expect(errorOf(() => loadConfigSync(at('two.ura'))).reason).toContain('"TWO"');
  });
});
