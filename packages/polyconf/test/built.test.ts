// What only the build for Node shows: which files a service loads, and that `import` and `require` share them.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith } from '#test/folder';

const cwd = join(import.meta.dirname, '..');

/** Runs the body of an ES module in a new process, and gives what it returns. */
function evaluate(body, ...args) {
  const script = `const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);
    console.log(JSON.stringify(await (async () => { ${body} })()));`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '--eval', script, ...args], { cwd, env: {} });
  return JSON.parse(`${printed}`);
}

const LOADED_PACKAGES = `[...new Set(Object.keys(require.cache).map((file) => file.split(/[\\\\/]/).at(-3)))].sort()`;

it('loads only the dialect in use for a plain load', () => {
  const path = folderWith({ 'app.ura': '$port: 80\nport: $port\n' });
  const body = `return [await (await import('polyconf')).loadConfig(process.argv[1]), ${LOADED_PACKAGES}];`;
  expect(evaluate(body, path('app.ura'))).toEqual([{ port: 80 }, ['core', 'gura', 'polyconf']]);
});

it('loads none of the providers unless they are imported', () => {
  const body = `require('polyconf');
    return Object.keys(require.cache).filter((file) => /x-vault-token|x-consul-token|if-none-match|--decrypt/.test(require('node:fs').readFileSync(file, 'utf8')));`;
  expect(evaluate(body)).toEqual([]);
});

it('loads the edit package on the first edit', () => {
  const body = `return [require('polyconf').editConfig('a 1', 'a', 2, { dialect: 'scf' }), ${LOADED_PACKAGES}];`;
  expect(evaluate(body)).toEqual(['a 2', ['core', 'edit', 'polyconf', 'scf']]);
});

it('gives import and require the same exports, and every package the same ConfigError', () => {
  const entries = [
    'polyconf',
    'polyconf/internal',
    'polyconf/yaml',
    'polyconf/toml',
    '@polyconf/core',
    '@polyconf/gura',
  ];
  const { differing, classes } = evaluate(`const differing = [];
    const classes = new Set();
    for (const entry of ${JSON.stringify(entries)}) {
      const imported = await import(entry);
      for (const [name, value] of Object.entries(require(entry))) if (imported[name] !== value) differing.push(name);
      if (imported.ConfigError) classes.add(imported.ConfigError);
    }
    return { differing, classes: classes.size };`);
  expect({ differing, classes }).toEqual({ differing: [], classes: 1 });
});

it.skipIf(process.platform === 'win32')('finds a lazily loaded dialect behind links after a stat of a pipe', () => {
  const value = evaluate(`const { parseConfig } = await import('polyconf');
    require('node:fs').fstatSync(0);
    return parseConfig('port: 80', { dialect: 'gura' });`);
  expect(value).toEqual({ port: 80 });
});
