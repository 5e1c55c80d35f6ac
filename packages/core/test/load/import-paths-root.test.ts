import { symlinkSync, writeFileSync } from 'node:fs';
import { parse as parseGura } from '@polyconf/gura';
import { parse as parseYumly } from '@polyconf/yumly';
import { loadConfig, loadConfigSync, parseConfig } from 'polyconf';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { errorOf, rejectionOf } from '#test/errors';
import { folderWith } from '#test/folder';
import { IMPORTERS } from '#test/samples';

const [GURA, YUMLY] = IMPORTERS;

describe.each([
  { ...GURA, kind: 'ura', content: 'a: "x"', use: '', parse: parseGura },
  { ...YUMLY, kind: 'yumly', content: 'a = "x"', use: '', parse: parseYumly },
  { ...YUMLY, kind: 'env', content: 'A=x', use: 'a = $["A"]', parse: parseYumly },
])('an import of a .$kind file', ({ dialect, extension, statement, kind, content, use, parse }) => {
  /** `<top>` in a path stands for the folder that holds `root`. */
  function project(path: string) {
    const names = ['root/in', 'root/sub/in', 'root/..in', 'out', 'root-too/out', 'other/out'];
    const files: Record<string, string> = Object.fromEntries(names.map((name) => [`${name}.${kind}`, content]));
    const at = folderWith(files);
    const text = statement(`${path.replace('<top>', at())}.${kind}`) + use;
    symlinkSync(at(`out.${kind}`), at(`root/link-out.${kind}`));
    symlinkSync(`link-out.${kind}`, at(`root/link-link.${kind}`));
    symlinkSync(`sub/in.${kind}`, at(`root/link-in.${kind}`));
    symlinkSync(at('other'), at('root/door'));
    symlinkSync(at('root'), at('alias'));
    writeFileSync(at(`root/main.${extension}`), text);
    return { at, text, main: at(`root/main.${extension}`), options: { env: {}, imports: { root: at('root') } } };
  }

  it.each(['in', 'sub/in', 'sub/../in', '../root/in', '..in', '<top>/root/in', 'link-in', '../alias/in'])(
    'may be %s, inside the root',
    (path) => {
      const { main, options } = project(path);
      expect(loadConfigSync(main, options)).toEqual({ a: 'x' });
    },
  );

  it.each(['../out', 'sub/../../out', '<top>/out', '../root-too/out', 'link-out', 'link-link', 'door/out'])(
    'may not be %s, outside the root',
    async (path) => {
      const { at, text, main, options } = project(path);
      const denied = { code: 'import-denied', line: 1, reason: expect.stringContaining('imports.root') };
      expect(loadConfigSync(main, { env: {} })).toEqual({ a: 'x' });
      expect(errorOf(() => loadConfigSync(main, options))).toMatchObject({ ...denied, file: main });
      expect(await rejectionOf(loadConfig(main, options))).toMatchObject(denied);
      expect(errorOf(() => parse(text, { ...options, cwd: at('root') }))).toMatchObject(denied);
    },
  );

  it.each([
    ['../gone', 'import-denied'],
    ['door/gone', 'import-denied'],
    ['sub/gone/too', 'file-not-found'],
  ])('reveals that %s is missing only if it is inside the root', (path, code) => {
    const { main, options } = project(path);
    expect(errorOf(() => loadConfigSync(main, options)).code).toBe(code);
  });

  it('is rejected if its path has a hundred thousand segments', () => {
    const { main, options } = project(`${'a/'.repeat(100_000)}in`);
    expect(errorOf(() => loadConfigSync(main, options)).code).toMatch(/^(?:io|file-not-found)$/);
  });

  it('must stay inside the root when it is in an imported file', () => {
    const { at, options } = project('../out');
    writeFileSync(at(`top.${extension}`), statement(`root/main.${extension}`));
    const error = errorOf(() => loadConfigSync(at(`top.${extension}`), options));
    expect(error).toMatchObject({ code: 'import-denied', file: at(`root/main.${extension}`) });
  });

  it.each(['root', 'root/', 'alias'])('takes the root %s from cwd, after links', (root) => {
    const { at, main } = project('in');
    expect(loadConfigSync(main, { env: {}, cwd: at(), imports: { root } })).toEqual({ a: 'x' });
  });

  it('is denied to text unless imports are asked for', () => {
    const { text } = project('<top>/root/in');
    expect(errorOf(() => parse(text)).code).toBe('import-denied');
    expect(errorOf(() => parseConfig(text, { dialect })).code).toBe('import-denied');
    expect(parse(text, { imports: true })).toEqual({ a: 'x' });
  });
});

it.each([
  ['gura', 'a: $POLYCONF_TEST'],
  ['gura', 'a: "$POLYCONF_TEST"'],
  ['yumly', 'a = $["POLYCONF_TEST"]'],
  ['cleo', 'a $POLYCONF_TEST'],
])('gives text in %s no environment unless asked: %s', (dialect, text) => {
  vi.stubEnv('POLYCONF_TEST', 'x');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(errorOf(() => parseConfig(text, { dialect })).code).toBe('undefined-variable');
  expect(parseConfig(text, { dialect, env: process.env })).toEqual({ a: 'x' });
});
