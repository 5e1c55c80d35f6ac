import { loadConfig, loadConfigSync, parseConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { errorOf } from '#test/errors';
import { folderWith } from '#test/folder';
import { IMPORTERS } from '#test/samples';

const [GURA, YUMLY] = IMPORTERS;

describe.each([
  { ...GURA, content: 'a: 1' },
  { ...YUMLY, content: 'a = 1' },
])('in $dialect', ({ dialect, extension, statement, content }) => {
  function project(path = 'lib/first') {
    const at = folderWith({
      [`conf/main.${extension}`]: statement(`${path}.${extension}`),
      [`lib/first.${extension}`]: statement(`second.${extension}`),
      [`lib/second.${extension}`]: content,
      [`lib/astray.${extension}`]: statement(`lib/second.${extension}`),
    });
    return { at, main: at(`conf/main.${extension}`) };
  }

  it("imports.base moves the start of the main file's imports, and of no other's", async () => {
    const { at, main } = project();
    expect(loadConfigSync(main, { imports: { base: at() } })).toEqual({ a: 1 });
    expect(await loadConfig(main, { cwd: at(), imports: { base: '.' } })).toEqual({ a: 1 });
  });

  it('imports.base turns imports on for text', () => {
    const imports = { base: project().at('lib') };
    expect(parseConfig(statement(`first.${extension}`), { dialect, imports })).toEqual({ a: 1 });
  });

  it('imports.root still applies with imports.base', () => {
    const { at, main } = project();
    const imports = { base: at(), root: at('conf') };
    expect(errorOf(() => loadConfigSync(main, { imports })).code).toBe('import-denied');
  });

  it('a missing import names the path that was tried', () => {
    const { at, main } = project('../gone');
    const error = errorOf(() => loadConfigSync(main, { cwd: at() }));
    expect(error).toMatchObject({ code: 'file-not-found', hint: undefined });
    expect(error.reason).toContain(`(tried ${at(`gone.${extension}`)})`);
  });

  it('a missing import that exists from the working directory gets a hint', () => {
    const { at, main } = project();
    expect(errorOf(() => loadConfigSync(main, { cwd: at() })).hint).toContain('imports.base');
    expect(errorOf(() => loadConfigSync(main, { cwd: at(), imports: { root: '.' } })).hint).toContain('imports.base');
  });

  it('that hint does not offer imports.base for the import of an imported file', () => {
    const { at, main } = project('../lib/astray');
    expect(errorOf(() => loadConfigSync(main, { cwd: at() })).hint).toMatch(/working directory: an imported file/);
  });

  it('no hint reveals a file outside imports.root', () => {
    const { at, main } = project();
    const error = errorOf(() => loadConfigSync(main, { cwd: at(), imports: { root: 'conf' } }));
    expect(error).toMatchObject({ code: 'file-not-found', hint: undefined });
  });

  it('the tried path hides the password of a URL', () => {
    const { main } = project('https://me:hunter2@example.com/a');
    expect(errorOf(() => loadConfigSync(main)).message).not.toContain('hunter2');
  });
});

it.each([
  ['hunter2', true],
  ['/hunter2', false],
])('the tried path shows a variable by its name, never as %s', (DIR, isNamed) => {
  const at = folderWith({ 'main.ura': 'import "$DIR/a.ura"\n' });
  const { message } = errorOf(() => loadConfigSync(at('main.ura'), { env: { DIR } }));
  expect(message).not.toContain('hunter2');
  expect(message.includes(`(tried ${at('$DIR/a.ura')})`)).toBe(isNamed);
});
