import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { project, ROOT, success, text } from '../support/command';

const SHAPE = 'z.object({ port: z.number(), host: z.string() })';
const withZod = (code: string) => `import { z } from 'zod';\n${code}`;

function zodProject(files: Record<string, string>) {
  const made = project({ 'schema.ts': withZod(`export default ${SHAPE};`), ...files });
  symlinkSync(join(ROOT, 'node_modules'), made.path('node_modules'), 'junction');
  return made;
}

it('reports on every file, and on standard error', async () => {
  const { run, path } = project({ 'a.ura': 'a: yes', 'b.toml': 'a = 1' });
  expect(await run('check b.toml')).toEqual(success('1 file checked: no problems'));
  expect(await run('check b.toml -q')).toEqual(success());
  expect(await run('check a.ura gone.ura b.toml')).toEqual({
    status: 1,
    stdout: '',
    stderr: text(
      ...['a.ura:1:4: expected a value', '  1 | a: yes', '    |    ^^^', 'hint: for a boolean, write true', ''],
      ...['polyconf: cannot read gone.ura: there is no such file', `hint: looked in the folder ${path()}`, ''],
      '3 files checked: 2 problems',
    ),
  });
});

it('reports every syntax error of a file, and of a file that it imports', async () => {
  const { run } = project({ 'a.ura': 'a: yes\nb: 1\nc 2\nd: "x\n', 'b.ura': 'import "a.ura"\n' });
  for (const file of ['a.ura', 'b.ura']) {
    const { stderr } = await run(`check ${file}`);
    expect(stderr.match(/^a\.ura:\d+:\d+/gm)).toEqual(['a.ura:1:4', 'a.ura:3:3', 'a.ura:4:4']);
    expect(stderr).toContain('  3 | c 2\n');
    expect(stderr).toContain('1 file checked: 3 problems');
  }
});

it('walks folders, but for hidden files, node_modules and links to folders', async () => {
  const ignored = { 'c/.x.ura': '!', 'c/node_modules/x.ura': '!', 'c/notes.txt': '!' };
  const { run, path } = project({ 'c/b.URA': '', 'c/a/z.yml': '', ...ignored });
  symlinkSync(path('c'), path('c/loop.ura'), 'junction');
  const report = JSON.parse((await run('check c c/b.URA --format json')).stdout);
  expect(report).toEqual({ ok: true, files: [join('c/a/z.yml'), join('c/b.URA')], issues: [] });
});

it('fails on a folder without config files', async () => {
  const { status, stderr } = await project({ 'c/notes.txt': '' }).run('check c');
  expect(status).toBe(1);
  expect(stderr).toContain('there are no config files in c');
});

it('tells an error in a shared import once', async () => {
  const { run } = project({ 'a.ura': 'import "c.ura"', 'b.ura': 'import "c.ura"', 'c.ura': 'a: yes' });
  expect((await run('check .')).stderr).toContain('3 files checked: 1 problem\n');
  expect(JSON.parse((await run('check . --format json')).stdout).issues).toHaveLength(1);
});

describe('--schema', () => {
  it.each([
    ['s.ts', withZod(`enum Unused { A }\nconst s: z.ZodType = ${SHAPE};\nexport default s;`)],
    ['s.mts', withZod(`export const schema = ${SHAPE};\nexport default 1;`)],
    ['s.js', withZod(`export const schema = ${SHAPE};`)],
    ['s.mjs', withZod(`export default await Promise.resolve(${SHAPE}.refine(async () => true));`)],
    ['s.cjs', `const { z } = require('zod');\nmodule.exports = ${SHAPE};`],
    ['s.ts', "export { default as schema } from './schema.js';\nsetInterval(() => {}, 1000);"],
  ])('loads %s', (name, code) => {
    const files = { [name]: code, 'good.ura': 'port: 1\nhost: "h"', 'bad.ura': 'port: "1"\nhost: "h"' };
    const { status, stderr } = zodProject(files).spawn(`check good.ura bad.ura --schema ${name}`);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^bad\.ura:1:7: port: expected a number.*2 files checked: 1 problem\n$/s);
  });

  it("follows the aliases of the module's tsconfig.json", async () => {
    const { run } = zodProject({
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
      's.ts': "export { default } from '@/schema';",
      'a.ura': 'port: 1\nhost: "h"',
    });
    expect(await run('check a.ura -s s.ts -q')).toEqual(success());
  });

  it.each([
    ['gone.ts', '', 'there is no such file'],
    ['s.ts', 'export const other = 1;', 'exports no schema'],
    ['s.ts', 'export default {', 'cannot load the schema s.ts'],
    ['s.ts', "import 'not-installed';", 'not-installed'],
  ])('is wrong usage with %s holding "%s"', async (name, code, message) => {
    const { status, stderr } = await project({ 's.ts': code, 'a.ura': '' }).run(`check a.ura --schema ${name}`);
    expect(status).toBe(2);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it('reports an exception of the schema without its message', async () => {
    const schema = withZod('export default z.object({ token: z.string().transform((text) => JSON.parse(text)) });');
    const { status, stderr } = await zodProject({ 's.ts': schema, 'a.ura': 'token: "hunter2"' }).run(
      'check a.ura -s s.ts',
    );
    expect(status).toBe(1);
    expect(stderr).toMatch(/^a\.ura: the schema threw SyntaxError.*\n.*s\.ts:2:/);
    expect(stderr).not.toContain('hunter2');
  });

  it('checks layers together with --merge', async () => {
    const { run } = zodProject({ 'a.ura': 'port: 1', 'b.json': '{"host": "h"}' });
    expect((await run('check a.ura b.json -s schema.ts')).status).toBe(1);
    expect(await run('check a.ura b.json -s schema.ts --merge')).toEqual(success('2 files checked: no problems'));
  });

  it('counts the files of a merged folder, and fails if there is none', async () => {
    const { run } = project({ 'conf/a.ura': 'a: 1', 'conf/b.ura': 'b: 1', 'empty/notes.txt': '' });
    expect(await run('check conf empty --merge')).toEqual(success('2 files checked: no problems'));
    expect(await run('check empty --merge')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no config files'),
    });
  });

  it("leaves a key as it is that reads like one of the library's options", async () => {
    const { run } = zodProject({
      'a.json': '{"limits.maxBytes": 1}',
      'none.ts': withZod('export default z.strictObject({});'),
    });
    expect((await run('check a.json -s none.ts')).stderr).toContain('["limits.maxBytes"]: unknown key');
  });
});

describe('--no-env', () => {
  it('reports an error that follows an unset variable in a .env value', async () => {
    const { run } = project({ 'a.yumly': 'include { ".env" }\nb = $["Q"]', '.env': 'Q=${NONE}${' });
    expect(await run('check a.yumly --no-env')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('malformed'),
    });
  });

  it.each([
    ['a.ura', 'port: $PORT\nhost: 1'],
    ['a.yumly', 'port = $["PORT"; int]\nhost = 1'],
  ])('passes over the variables of %s, and reports the rest', async (name, content) => {
    const { run } = zodProject({ [name]: content });
    expect((await run(`check ${name}`)).status).toBe(1);
    expect(await run(`check ${name} --no-env`)).toEqual(
      success('1 file checked: no problems (1 variable not looked up)'),
    );
    const { issues } = JSON.parse((await run(`check ${name} --no-env -s schema.ts --format json`)).stdout);
    expect(issues).toMatchObject([{ path: ['host'] }]);
  });
});

describe('--format', () => {
  it('json gives each issue with its place', async () => {
    const { status, stdout, stderr } = await project({ 'a.ura': 'a: yes' }).run('check a.ura --format json');
    expect([status, stderr]).toEqual([1, '']);
    const place = { file: 'a.ura', line: 1, column: 4 };
    expect(JSON.parse(stdout)).toMatchObject({
      ok: false,
      issues: [{ ...place, code: 'syntax', reason: 'expected a value', hint: 'for a boolean, write true' }],
    });
  });

  it('github annotates from the root of the workspace', async () => {
    const { run, path } = project({ 'c/a.ura': 'a: yes' });
    expect(await run('check c --format github', { env: { GITHUB_WORKSPACE: path('c') } })).toMatchObject({
      status: 1,
      stdout: text(
        '::error file=a.ura,line=1,col=4,title=polyconf syntax::expected a value%0Ahint: for a boolean, write true',
        '1 file checked: 1 problem',
      ),
    });
  });

  it("github lets neither a file's name nor its text become a command", async () => {
    const key = '"\\n::warning::%0A##[x]"';
    const { stdout, stderr } = await project({ 'a,b:\n%.json': `{${key}: 1, ${key}: 2}` }).run(
      'check . --format github -q',
    );
    expect(stderr).toBe('');
    expect(stdout).toMatch(/^::error file=a%2Cb%3A%0A%25\.json,line=1,[^\n]*%250A## \[x\][^\n]*\n$/);
  });
});
