import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { project, ROOT, service, text } from '../support/command';

const NAME = 'polyconf.config.ts';

/** The definition that `init` writes. It passes `check` without a warning. */
async function definitionFor(files, { call = Object.keys(files).join(' '), env = {} } = {}) {
  const { run, read } = service(files);
  expect((await run(`init ${call}`)).status).toBe(0);
  expect(await run('check --deny-warnings -q', { env })).toEqual({ status: 0, stdout: '', stderr: '' });
  return read(NAME);
}

const APP = text(
  '# yaml-language-server: $schema=app.schema.json',
  '',
  '# The name in logs and',
  "# in traces. Don't change it.",
  'name: shop',
  '# ---- Database ----',
  'db:',
  '  url: postgres://app:s3cr3t@db/shop',
  '  # port: 5433',
  '  port: 5432 # Where it listens',
  'routes:',
  '  - path: /a # What it matches',
  '    weight: 2',
  '  - path: /b',
  '    weight: 0.5',
  '    backup: true',
);

it('takes a commented YAML file to a typed load', { timeout: 120_000 }, () => {
  const { spawn, read, path } = service({ 'app.yaml': APP, 'package.json': '{ "type": "module" }' });
  const { status, stdout, stderr } = spawn('init app.yaml');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(read(NAME)).toBe(
    text(
      "import { defineConfig } from 'polyconf';",
      "import { z } from 'zod';",
      '',
      'export default defineConfig({',
      "  sources: ['app.yaml'],",
      "  unknownKeys: 'all',",
      '  schema: z.object({',
      `    name: z.string().describe("The name in logs and in traces. Don't change it."),`,
      '    db: z',
      '      .object({',
      '        url: z.string().meta({ secret: true }),',
      "        port: z.int().describe('Where it listens'),",
      '      })',
      "      .describe('Database'),",
      '    routes: z.array(',
      '      z.object({',
      "        path: z.string().describe('What it matches'),",
      '        weight: z.number(),',
      '        backup: z.boolean().optional(),',
      '      }),',
      '    ),',
      '  }),',
      '});',
    ),
  );
  expect(spawn('check')).toMatchObject({ status: 0, stderr: '' });

  const uses = ['const port: number = config.db.port;', '// @ts-expect-error', 'config.db.prot;', 'console.log(port);'];
  writeFileSync(path('main.ts'), stdout.slice(stdout.indexOf('import')) + text(...uses));
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram([path('main.ts')], { ...options, typeRoots: [join(ROOT, 'node_modules/@types')] });
  for (const file of ['main.ts', NAME].map((name) => program.getSourceFile(path(name)))) {
    expect(program.getSemanticDiagnostics(file).map(({ messageText }) => messageText)).toEqual([]);
    writeFileSync(file.fileName.replace(/ts$/, 'js'), ts.transpile(file.text, options));
  }
  expect(spawnSync(process.execPath, ['main.js'], { cwd: path(), encoding: 'utf8' }).stdout).toBe('5432\n');
});

it('unites layers: what only a later one has is optional', async () => {
  const code = await definitionFor({
    'app.ura': text('a: 1', 'b: "x"', 'db:', '    host: "h"', '    tls: true'),
    'local.toml': text('a = 1.5', 'b = 2', 'debug = true # Only on a laptop', '[db]', 'host = "i"'),
    'last.json': '{ "$schema": "app.json", "db": { "tls": null } }',
  });
  for (const line of [
    'a: z.number(),',
    'b: z.union([z.string(), z.int()]),',
    'host: z.string(),',
    'tls: z.boolean().nullable(),',
    "debug: z.boolean().optional().describe('Only on a laptop'),",
  ]) {
    expect(code).toContain(line);
  }
  expect(code).not.toMatch(/yaml|\$schema/);
});

it('requires no key that a later layer has taken away', async () => {
  const files = { 'a.json': '{"db": {"host": "h"}}', 'b.json': '{"db": null}', 'c.json': '{"db": {"port": 1}}' };
  expect(await definitionFor(files)).toContain('host: z.string().optional(),');
});

it("takes a folder's files for the parts of one config", async () => {
  const code = await definitionFor({ 'conf.d/a.yaml': 'a: 1\n', 'conf.d/b.ura': 'b: 2\n' }, { call: './conf.d/' });
  expect(code).toMatch(/sources: \['conf.d'\],\n {2}dialects: \[yaml\],.*b: z.int\(\),/s);
});

it('names a file of the project by a relative path, and one elsewhere as it was given', async () => {
  const [own, other] = [service({ 'a.ura': 'a: 1\n' }), project({ 'b.ura': 'b: 1\n' })];
  await own.run(['init', own.path('a.ura'), other.path('b.ura')]);
  expect(own.read(NAME)).toMatch(/\[\s*'a.ura',\s+'[^.]*\/b.ura'/);
});

it('names a dialect that the extension does not', async () => {
  expect(await definitionFor({ rc: 'a: 1\n' }, { call: 'rc -d gura' })).toContain("dialect: 'gura',");
  expect(await definitionFor({ rc: 'a: 1\n' }, { call: 'rc -d yaml' })).toContain('dialect: yaml,');
});

it.each([
  ['a.bml', "# The port\nport = 1\nkey = b'YQ=='\n"],
  ['a.yumly', ';> The port <;\nport = 1\n'],
  ['a.ura', '# The port\nport: 1\nnone: null\nfar: inf\n'],
  ['a.cleo', '# The port\nport 1\nempty\n'],
  ['a.scf', '-- The port\nport 1\nlists { {} { 1 } }\n'],
  ['a.vibe', '# The port\nport 1\nnone []\n'],
  ['a.jsonc', '{\n// The port\n"port": 1, "all": [1, 12345678901234567890, {"toString": 1}, {}]}'],
  ['a.yml', 'port: 1 # The port\nnan: .nan\n'],
  ['a.toml', '# The port\nport = 1\nday = 2020-01-01\n'],
])('reads the comments and the values of %s', async (name, content) => {
  expect(await definitionFor({ [name]: content })).toContain("port: z.int().describe('The port'),");
});

it('reads the comments of an import', async () => {
  const files = { 'a.ura': 'import "b.ura"\n', 'b.ura': '# The port\nport: 1\n' };
  expect(await definitionFor(files, { call: 'a.ura' })).toContain("port: z.int().describe('The port'),");
});

describe('a variable', () => {
  it('that is not set has the type that the file or another layer gives it', async () => {
    const files = {
      'a.yumly': 'n = $["N"; int], host = $["HOST"], auth = $["API_TOKEN"], port = 80\n',
      'b.cleo': 'port $PORT\n',
    };
    const code = await definitionFor(files, { env: { N: '1', HOST: 'h', API_TOKEN: 't', PORT: '81' } });
    expect(code).toMatch(
      /n: z.int\(\),\s+host: z.string\(\),\s+auth: z.string\(\).meta\({ secret: true }\),\s+port: z.int\(\),/,
    );
  });

  it('gets a note where it is not set, or not expanded', async () => {
    const { stderr } = await service({ 'a.cleo': 'a $A\n', 'b.yaml': 'b: ${B}\n' }).run('init a.cleo b.yaml');
    expect(stderr).toMatch(/check --no-env.*\n.*interpolate: true\n$/);
  });
});

it('marks a private key and a bearer token by their look', async () => {
  const file = text('key: "-----BEGIN PRIVATE KEY-----\\nMIIE"', 'header: Bearer 0123456789abcdef', 'name: a');
  const marked = (await definitionFor({ 'a.yaml': file })).match(/\w+(?=: .*secret: true)/g);
  expect(marked).toEqual(['key', 'header']);
});

it('marks a section of secrets once, and no switch', async () => {
  const code = await definitionFor({ 'a.yaml': text('credentials: { id: a, password: b }', 'usePassword: true') });
  expect(code.match(/^.*secret.*$/gm)).toEqual(['      .meta({ secret: true }),']);
});

it.each([
  ['port: 7777', 'host'],
  ['host: old.example.com\n#   nested: zebra', 'host'],
  ['- zebra', 'host'],
  ['Earlier ones:\n#   - zebra', 'host'],
  ['host = zebra', 'host'],
  ['host "zebra"', 'host'],
  ['host 7777', 'host'],
  ['"host": "zebra",', 'host'],
  ['[zebra]', 'host'],
  ['export TOKEN=zebra', 'host'],
  ['Also at shop.example.com, for now.', 'host'],
  ['Log in with correct-horse if asked.', 'host'],
  ['Try postgres://app:zebra@db first.', 'host'],
  ['Billing wants sk_live_4eC39HqLyjWDarjtT1zdp7dc here.', 'host'],
  ['The admin password is zebra', 'host'],
  ['old one: zebra', 'password'],
  ['It was zebra until May.', 'password'],
  ['Ask for Tr0ub4dor', 'password'],
])('copies nothing of the comment %j', async (comment, key) => {
  const values = { host: 'shop.example.com', password: 'correct-horse' };
  const lines = Object.entries(values).map(
    ([each, value]) => `${each === key ? `# Kept\n# ${comment}\n` : ''}${each}: ${value}`,
  );
  const { run, read } = service({ 'a.yaml': text(...lines) });
  await run('init a.yaml');
  expect(read(NAME).match(/describe\(.*?\)/g)).toEqual(["describe('Kept')"]);
  expect(read(NAME)).not.toMatch(/example|horse/);
});

it.each([
  'Note: slow on a cold start',
  'Workers',
  'max connections',
  'One of debug, info or warn (see the wiki)',
  'API token for billing',
  'The secret that signs JWTs (HS256) for GitHub. Rotate it every 90 days.',
])('keeps the comment %j', async (comment) => {
  const { run, read } = service({ 'a.yaml': `# ${comment}\nport: 1\n` });
  await run('init a.yaml');
  expect(read(NAME)).toContain(`'${comment}'`);
});

it.each([
  ['Port to listen on (default 8080)', 'port: 8080', 'Port to listen on'],
  ['Port (8080) to listen on.', 'port: 8080', 'Port to listen on.'],
  ['Name of the database, such as shop_prod.', 'name: shop_prod', 'Name of the database.'],
  ['Connection string, e.g. postgres://me:zebra@db/shop', 'url: x', 'Connection string'],
  ['The password of the admin', 'adminPassword: admin', 'The password of the admin'],
  ['"on" or "off"', 'mode: x', '"on" or "off"'],
  ['# @section Common\n## @param replicas How many run', 'replicas: 1', 'How many run'],
])('keeps the words of the comment %j, without its value', async (comment, entry, description) => {
  const { run, read } = service({ 'a.yaml': `${comment.startsWith('#') ? '#' : '# '}${comment}\n${entry}\n` });
  await run('init a.yaml');
  expect(read(NAME)).toContain(`.describe('${description}')`);
});

it('keeps any key, comment or name of a file as text', async () => {
  const keys = ["a'); process.exit(3); ('", 'b"\'\\', '`${c}`', '*/\n\u2028\u202e', '__proto__', '', '1', '\ud800'];
  const comment = "It's \"*/\" ends'); throw 1; (' with `${x}` and \\";
  const { run, read } = service({
    "it's.jsonc": `{\n// ${comment}\n${keys.map((key) => `${JSON.stringify(key)}: 1`)}}`,
  });
  await run(['init', "it's.jsonc"]);
  expect(read(NAME)).toMatch(/^[\n -~]*$/);
  const { properties } = JSON.parse((await run('schema')).stdout);
  expect(Object.keys(properties).sort()).toEqual(keys.toSorted());
  expect(properties[keys[0]].description).toBe(comment);
});

it.each([NAME, 'polyconf.config.mjs'])('writes nothing where %s exists', async (name) => {
  const { run, read, list } = project({ 'a.ura': 'a: 1\n', [name]: 'mine' });
  expect(await run('init a.ura')).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(name) });
  expect([read(name), list()]).toEqual(['mine', ['a.ura', name]]);
});

it('writes nothing for a file that is broken or missing, or for standard input', async () => {
  const { run, list } = project({ 'a.ura': 'a: [\n' });
  const calls = await Promise.all(['init a.ura', 'init b.ura', 'init - -d gura'].map((call) => run(call)));
  expect([calls.map(({ status }) => status), list()]).toEqual([[1, 1, 2], ['a.ura']]);
});

it('imports zod 4 from a project that has zod 3', async () => {
  const { run, read } = project({ 'a.ura': 'a: 1\n', 'node_modules/zod/package.json': '{ "version": "3.25.76" }' });
  await run('init a.ura');
  expect(read(NAME)).toContain("import { z } from 'zod/v4';");
});
