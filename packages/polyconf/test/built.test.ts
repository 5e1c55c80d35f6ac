// What only the build for Node shows: which files a service loads, and that `import` and `require` share them.
import { execFileSync } from 'node:child_process';
import { basename, join } from 'node:path';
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

it('loads no schema, variable, secret, watch or writing code for a plain load, and no other dialect', () => {
  const path = folderWith({ 'app.ura': '$port: 80\nport: $port\n' });
  const { value, files, modules } = evaluate(
    `const value = await (await import('polyconf')).loadConfig(process.argv[1]);
    const files = Object.keys(require.cache);
    const code = files.map((file) => require('node:fs').readFileSync(file, 'utf8')).join('');
    return { value, files, modules: code.match(/(?<=^\\/\\/ packages\\/).+/gm) };`,
    path('app.ura'),
  );
  expect(value).toEqual({ port: 80 });
  expect(files.map((file) => basename(file))).toEqual(['index.cjs', 'main.cjs', 'main.cjs', 'gura-grammar.cjs']);
  expect(modules).toContain('gura/src/parser.ts');
  const unwanted =
    /\/(schema|variables|config|rewrite|convert)\/|sources\/secrets|reloader|writer|(?<!gura\/src)\/parser/;
  expect(modules.filter((module) => unwanted.test(module))).toEqual([]);
});

it('loads what words a fault only when there is one', () => {
  const path = folderWith({ 'good.ura': 'port: 80\n', 'refused.ura': 'port: true\n', 'broken.ura': 'port: [80\n' });
  const steps = evaluate(
    `const { loadConfig } = await import('polyconf');
    const { z } = await import('zod');
    const options = { schema: z.object({ port: z.int() }), envPrefix: 'APP', env: { APP_PORT: '81' }, cwd: process.argv[1] };
    const step = async (file, more) => [
      await loadConfig(file, { ...options, ...more }).catch(({ code }) => code),
      Object.keys(require.cache).flatMap((file) => /core-(mistakes|writing|refusals|keywords)/.exec(file)?.[1] ?? []),
    ];
    return [await step('good.ura'), await step('broken.ura'), await step('refused.ura', { env: {} })];`,
    path(),
  );
  expect(steps).toEqual([
    [{ port: 81 }, []],
    ['syntax', ['mistakes']],
    ['schema', ['mistakes', 'refusals']],
  ]);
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

it.skipIf(process.platform === 'win32')('finds a deferred library behind links after a stat of a pipe', () => {
  const value = evaluate(`const { parseConfig } = await import('polyconf');
    const { dialect } = await import('polyconf/toml');
    require('node:fs').fstatSync(0);
    return parseConfig('port = 80', { dialect });`);
  expect(value).toEqual({ port: 80 });
});
