import { describe, expect, it } from 'vitest';
import { definition, project, service, success, text } from '../support/command';

const SCHEMA = `schema: z.object({
  port: z.int().default(8080).meta({ env: 'PORT' }),
  timeout: z.number().default(1000).meta({ unit: 'ms' }),
  name: z.string(),
})`;
const SHOP = {
  'polyconf.config.ts': definition(`${SCHEMA}, sources: 'app.ura'`),
  'app.ura': 'name: "shop"\ntimeout: "2s"\n',
  'app.eu.json': '{"name": "eu"}',
  'app.big.json': '{"timeout": 9}',
};

const KEYS_DIALECT = `import { dialect as yaml } from 'polyconf/yaml';
const keys = { ...yaml, name: 'keys', extensions: ['.keys'], write: ({ entries }) => entries.map(({ key }) => key + '\\n').join('') };`;

describe('where no file is named', () => {
  it("print, get, explain and check give the schema's output, as processes", () => {
    const { spawn } = service(SHOP);
    expect(JSON.parse(spawn('print').stdout)).toEqual({ port: 8080, timeout: 2000, name: 'shop' });
    expect(spawn('get port', { env: { PORT: '1' } })).toEqual(success('1'));
    expect(spawn('explain --key port')).toEqual(success("port = 8080  the schema's default"));
    expect(spawn('check')).toEqual(success('1 file checked: no problems'));
  }, 60_000);

  it.each(['mts', 'js', 'mjs'])('finds polyconf.config.%s', async (extension) => {
    const { run } = project({ [`polyconf.config.${extension}`]: 'export default { sources: { values: { a: 1 } } };' });
    expect(await run('get a')).toEqual(success('1'));
  });

  it("starts the definition's paths from its own folder, and a flag's from the working directory", async () => {
    const { run } = project({
      'svc/a.ts': "export default { sources: 'app.ura', envPrefix: 'APP' };",
      'svc/b.ts': "export default { sources: 'app.ura', cwd: 'conf' };",
      'svc/app.ura': 'a: 1',
      'svc/conf/app.ura': 'a: 2',
      'ci.env': 'APP_A=3',
    });
    expect(await run('get a --config svc/a.ts')).toEqual(success('1'));
    expect(await run('get a --config svc/b.ts')).toEqual(success('2'));
    expect(await run('get a --config svc/a.ts --dotenv ci.env')).toEqual(success('3'));
  });

  it('passes over YAML as the service does, unless the definition has its dialect', async () => {
    const { run } = project({
      'polyconf.config.ts': "export default { sources: 'conf' };",
      'conf/a.ura': 'a: 1',
      'conf/b.yaml': 'a: 2',
    });
    expect(await run('get a')).toMatchObject({ stdout: '1\n', stderr: expect.stringMatching(/^warning: .*b\.yaml/) });
    expect(await run('get conf a')).toEqual(success('2'));
  });

  it('reads and writes a plugged-in dialect', async () => {
    const { run } = service({
      'polyconf.config.ts': `${KEYS_DIALECT}\nexport default { sources: 'a.keys', dialects: [keys] };`,
      'a.keys': 'one: 1\ntwo: 2\n',
      'b.keys': 'one: [\n',
    });
    expect(await run('get two')).toEqual(success('2'));
    expect(await run('print --to keys')).toEqual(success('one', 'two'));
    expect(await run('get - a -d keys --config polyconf.config.ts', { input: 'a: 3' })).toEqual(success('3'));
    expect((await run('get - a -d keys', { input: 'a: 3' })).status).toBe(2);
    expect((await run('check . --config polyconf.config.ts')).stderr).toMatch(
      /^b\.keys:\d.*2 files checked: 1 problem/s,
    );
  });

  it("keeps the definition's options where no flag is given", async () => {
    const { run } = project({
      'polyconf.config.ts': `export default {
        sources: ['a.ura', 'b.ura'], arrays: 'append', imports: false, frames: false, limits: { maxDepth: 2 }, overrides: { x: 1 },
      };`,
      'a.ura': 'list: [1]',
      'b.ura': 'list: [2]',
      'deep.ura': 'a: [[[1]]]',
      'imports.ura': 'import "a.ura"',
    });
    expect(JSON.parse((await run('print --set y=2')).stdout)).toEqual({ list: [1, 2], x: 1, y: '2' });
    expect(await run('get list --arrays replace')).toEqual(success('[', '  2', ']'));
    expect((await run('print deep.ura --config polyconf.config.ts --max-files 9')).status).toBe(1);
    const { status, stderr } = await run('print imports.ura --config polyconf.config.ts');
    expect(status).toBe(1);
    expect(stderr).not.toContain(' | ');
  });

  it('names the files that it read before a failure', async () => {
    const { run } = service({ ...SHOP, 'app.eu.json': '{"name": 1}' });
    expect(JSON.parse((await run('check --profile eu --format json')).stdout)).toMatchObject({
      files: ['app.ura', 'app.eu.json'],
      issues: [{ file: 'app.eu.json', path: ['name'] }],
    });
  });

  it.each([
    ['print', {}, 'there is no polyconf.config.ts here'],
    ['check --config gone.ts', {}, 'cannot load the definition gone.ts: there is no such file'],
    ['check --config polyconf.config.ts/x', { ts: '' }, 'there is no such file'],
    ['explain', { ts: 'throw new Error("no\\nvault");' }, 'cannot load the definition polyconf.config.ts: no vault'],
    ['get a', { ts: 'export default {' }, 'cannot load the definition polyconf.config.ts'],
    ['print', { ts: '\nexport default { a,, };' }, 'Unexpected token (polyconf.config.ts:2)'],
    ['print', { ts: 'const a: string = "";\n\nJSON.parse(a);' }, 'JSON input (polyconf.config.ts:3)'],
    ['print', { ts: 'throw null;' }, 'polyconf.config.ts: null'],
    ['print', { ts: 'export default { sources: [], dialects: ["yaml"] };' }, 'must be an array of dialects'],
    ['check', { ts: 'export default { sources: [], dialects: 5 };' }, 'must be an array of dialects'],
    ['print', { ts: 'export default { schema: {} };' }, 'is not a definition'],
    ['print', { ts: 'export default null;' }, 'is not a definition'],
    ['print', { ts: 'export default { sources: [], schema: {} };' }, 'neither a zod schema'],
    ['print', { ts: 'export default { sources: [], cwd: 1 };' }, 'cwd'],
    ['check', { ts: 'export default { sources: [42] };' }, 'cannot use the definition: a source is a path'],
    ['check', { ts: 'export default { sources: [null], envPrefix: 1 };' }, 'cannot use the definition'],
    ['diff --profiles a b', { ts: '', mjs: '' }, 'more than one definition'],
  ])('"%s" with %j is wrong usage, told in one line', async (call, modules, message) => {
    const files = Object.entries(modules).map(([extension, code]) => [`polyconf.config.${extension}`, code]);
    const { status, stdout, stderr } = await project(Object.fromEntries(files)).run(call);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(/^polyconf: .*\n$/);
    expect(stderr).toContain(message);
  });
});

it('fails a check whose definition never finishes loading', () => {
  expect(project({ 'polyconf.config.mjs': 'await new Promise(() => {});' }).spawn('check')).toEqual({
    status: 2,
    stdout: '',
    stderr: text('polyconf: the definition or the schema awaits a promise that never settles'),
  });
});

it.each([
  ["Promise.reject(new Error('x'));", 'x (c.mjs:1)'],
  ["Promise.reject('x');", 'x'],
  ["setTimeout(() => { throw new Error('x'); }); await new Promise((go) => setTimeout(go, 50));", 'x (c.mjs:1)'],
])('takes an error that a definition leaves unhandled for wrong usage, and writes nothing: %s', (code, cause) => {
  const { spawn, read } = project({ 'c.mjs': `${code} export default { sources: 'a.json' };`, 'a.json': '{}' });
  const stderr = text(`polyconf: the definition c.mjs left an error unhandled: ${cause}`);
  expect(spawn('set a.json k 1 --config c.mjs')).toEqual({ status: 2, stdout: '', stderr });
  expect(read('a.json')).toBe('{}');
});

it('keeps what a definition logs out of the results', () => {
  const code = `console.log('injecting'); export default { sources: { values: { a: 1 } } };`;
  expect(project({ 'polyconf.config.ts': code }).spawn('get a')).toEqual({ ...success('1'), stderr: 'injecting\n' });
});

it('asks get for the path, where its one operand is a file', async () => {
  const { run } = project({ 'app.ura': 'a: 1', 'polyconf.config.ts': 'throw 1;' });
  expect((await run('get app.ura')).stderr).toContain("missing required argument 'path'");
});

it('explains a key of a Map that the schema makes', async () => {
  const schema = 'z.object({ m: z.record(z.string(), z.int()).transform((each) => new Map(Object.entries(each))) })';
  const { run } = service({
    'a.json': '{"m": {"a": 1}}',
    'polyconf.config.ts': definition(`sources: 'a.json', schema: ${schema}`),
  });
  expect(await run('explain --key m.a')).toEqual(success('m.a = 1  a.json:1:13'));
});

describe('a definition beside named files', () => {
  const THROWING = { 'polyconf.config.ts': 'throw new Error("run");', 'a.ura': 'a: 1' };

  it.each(['print a.ura', 'get a.ura a', 'explain a.ura', 'diff a.ura a.ura', 'check a.ura -q'])(
    'is not run by "%s"',
    async (call) => {
      expect(await project(THROWING).run(call)).toMatchObject({ status: 0, stderr: '' });
    },
  );

  it.each(['check a.ura', 'set a.ura a 2'])('is not run by "%s", which says so in a terminal', async (call) => {
    const stderr = expect.stringContaining('because a file was named. To use one, pass --config polyconf.config.ts');
    expect(await project(THROWING).run(call, { terminal: true })).toMatchObject({ status: 0, stderr });
    expect(await project(THROWING).run(call)).toMatchObject({ status: 0, stderr: '' });
    const { run } = project({ ...THROWING, 'polyconf.config.ts': 'export default { sources: [] };' });
    expect(await run(`${call} --config polyconf.config.ts`)).toMatchObject({ status: 0, stderr: '' });
  });
});

describe('--profile, --dotenv and --set', () => {
  it('may each repeat, and later ones win', async () => {
    const { run } = service({ ...SHOP, 'a.env': 'PORT=1', 'b.env': 'PORT=2' });
    const printed = async (flags: string) => JSON.parse((await run(`print ${flags}`)).stdout);
    expect(await printed('--profile eu --profile big')).toEqual({ port: 8080, timeout: 9, name: 'eu' });
    expect(await printed('--dotenv a.env --dotenv b.env')).toMatchObject({ port: 2 });
    expect(await printed('--dotenv a.env --set port=3 --set name=a=b --set port=4')).toMatchObject({
      port: 4,
      name: 'a=b',
    });
  });

  it('work on named files', async () => {
    const { run } = project({ 'a.ura': 'a: $A\nb: 1', 'a.eu.toml': 'b = 2\n"c=d" = 1', '.env': 'A=x' });
    const { stdout } = await run('print a.ura --profile eu --dotenv .env --set ["c=d"]=3');
    expect(JSON.parse(stdout)).toEqual({ a: 'x', b: 2, 'c=d': 3 });
  });

  it('refuse a key that the schema lacks, and a malformed override without quoting it', async () => {
    const { run } = service(SHOP);
    expect(await run('print --set prot=1')).toMatchObject({ status: 1, stderr: expect.stringContaining('"port"') });
    for (const override of ['hunter2', '=hunter2', 'a..b=hunter2']) {
      const { status, stderr } = await run(`print --set ${override}`);
      expect(status).toBe(2);
      expect(stderr).not.toContain('hunter2');
    }
  });
});

describe('a JSON Schema', () => {
  const FILES = {
    's.json': '{"properties": {"port": {"$ref": "port.json"}, "tls": {"type": "boolean", "default": true}}}',
    'port.json': '{"type": "integer", "maximum": 65535}',
    'good.ura': 'port: 1',
    'bad.ura': 'port: 70000',
  };

  it('gives its defaults, and its issues their places', async () => {
    const { run, spawn } = project(FILES);
    expect(spawn('get good.ura tls -s s.json')).toEqual(success('true'));
    expect(await run('get good.ura port -s s.json --set port=2')).toEqual(success('2'));
    expect((await run('check bad.ura -s s.json')).stderr).toMatch(/^bad\.ura:1:7: port: /);
  });

  it.each(['gone.json', 'broken.json'])('is wrong usage as %s', async (name) => {
    const { status, stderr } = await project({ ...FILES, 'broken.json': '{"type": }' }).run(
      `print good.ura -s ${name}`,
    );
    expect(status).toBe(2);
    expect(stderr).toMatch(/^polyconf: cannot load the schema .*\n$/);
  });
});

it('prints what a transform makes, and rejects to write what is no object as a config', async () => {
  const { run } = service({
    'date.ts': definition(`sources: 'a.ura', schema: z.object({ at: z.string().transform((text) => new Date(text)) })`),
    'list.ts': definition(`sources: 'a.ura', schema: z.looseObject({}).transform(Object.keys)`),
    'a.ura': 'at: "2026-01-02"',
  });
  expect(await run('get at --config date.ts')).toEqual(success('2026-01-02T00:00:00.000Z'));
  expect(await run('print --config list.ts')).toEqual(success('[', '  "at"', ']'));
  expect(await run('print --config list.ts --to toml')).toEqual({
    status: 1,
    stdout: '',
    stderr: text('polyconf: the schema gives no object, and toml needs one'),
  });
});
