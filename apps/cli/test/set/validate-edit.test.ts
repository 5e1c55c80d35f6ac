import { describe, expect, it } from 'vitest';
import { definition, project, service, success } from '../support/command';

const schema = (shape: string) => `import { z } from 'zod';\nexport default ${shape};`;

it.each([
  ['z.string()', '123456', '"123456"'],
  ['z.string()', 'true', '"true"'],
  ['z.string()', '[1]', '"[1]"'],
  ['z.string()', '"quoted"', '"quoted"'],
  ['z.string().nullable()', 'null', 'null'],
  ['z.string().nullable()', '1', '"1"'],
  ['z.number()', '1.10', '1.1'],
  ['z.boolean()', 'yes', 'true'],
  ["z.enum(['1', '2'])", '2', '"2"'],
  ['z.union([z.string(), z.int()])', '7', '7'],
  ['z.array(z.int())', '80,443', '[80, 443]'],
  ['z.array(z.string())', '["a,b"]', '["a,b"]'],
  ['z.array(z.string())', '5', '["5"]'],
  ["z.number().meta({ unit: 'ms' })", '30s', '"30s"'],
  ['z.coerce.bigint()', '9007199254740993', '9007199254740993'],
])('gives %s the text %s as %s', async (type, value, written) => {
  const { run, read } = service({ 's.ts': schema(`z.object({ k: ${type} })`), 'a.ura': 'k: "old" # c\n' });
  expect((await run(['set', 'a.ura', 'k', value, '-s', 's.ts'])).status).toBe(0);
  expect(read('a.ura')).toBe(`k: ${written} # c\n`);
});

it("types an item, and a key of a union's branch", async () => {
  const branch = (kind: string, type: string) => `z.object({ kind: z.literal('${kind}'), id: z.${type}() })`;
  const union = `z.discriminatedUnion('kind', [${branch('a', 'int')}, ${branch('b', 'string')}])`;
  const { run, read } = service({
    's.ts': schema(`z.object({ tags: z.array(z.string()), all: z.array(${union}) })`),
    'a.json': '{"tags": ["x"], "all": [{"kind": "b", "id": "x"}]}',
  });
  for (const change of ['tags 1 --append', 'tags.0 2', 'all[0].id 3']) {
    expect(await run(`set a.json ${change} -s s.ts`)).toEqual(success());
  }
  expect(JSON.parse(read('a.json'))).toEqual({ tags: ['2', '1'], all: [{ kind: 'b', id: '3' }] });
});

it('takes its type from a JSON Schema and rejects by it, as a process', () => {
  const { spawn, read } = project({
    's.json': '{"properties": {"pin": {"type": "string", "maxLength": 4}}}',
    'a.toml': 'pin = "0"\n',
  });
  expect(spawn('set a.toml pin 1234 -s s.json')).toEqual(success());
  expect(spawn('set a.toml pin 12345 -s s.json').status).toBe(1);
  expect(read('a.toml')).toBe('pin = "1234"\n');
});

describe('an edit', () => {
  const SHAPE = `z.object({ name: z.string(), port: z.int().max(99), list: z.array(z.int()).optional(), password: z.string().min(20).optional() })`;

  it.each([
    ['name: "n"\nport: 1', 'port 100'],
    ['name: "n"\nport: 1', 'port 1 --string'],
    ['name: "n"\nport: 1', 'name --delete'],
    ['name: "n"\nport: "x"', 'port y'],
    ['name: $NAME\nport: 1', 'port x'],
    ['name: "n"\nport: 1', 'password hunter2'],
  ])('of %j by "%s" adds an issue, and is rejected', async (content, change) => {
    const { run, read } = service({ 's.ts': schema(SHAPE), 'a.ura': content });
    const { status, stderr } = await run(`set a.ura ${change} -s s.ts`);
    expect([status, read('a.ura')]).toEqual([1, content]);
    expect(stderr.match(/^a\.ura:\d+:\d+: \w+/gm)).toEqual([expect.stringContaining(change.replace(/ .*/, ''))]);
    expect(stderr).not.toContain('hunter2');
  });

  it.each([
    ['port: 1', 'port 2'],
    ['name: 1\nport: "x"', 'port 2'],
    ['name: $NAME\nport: 1', 'port 2'],
    ['list: [1, "x"]', 'list[0] --delete'],
  ])('of %j by "%s" adds none, and is made', async (content, change) => {
    const { run, read } = service({ 's.ts': schema(SHAPE), 'a.ura': content });
    expect(await run(`set a.ura ${change} -s s.ts`)).toEqual(success());
    expect(read('a.ura')).not.toBe(content);
  });

  it('gets the warnings that it adds, and no others', async () => {
    const { run } = service({ 's.ts': schema(SHAPE), 'a.ura': 'name: "n"\nport: 1\nold: 1' });
    const { status, stderr } = await run('set a.ura lists 1 -s s.ts');
    expect([status, stderr.match(/no key \w+/g)]).toEqual([0, ['no key lists']]);
  });

  it('of standard input writes nothing if it is rejected', async () => {
    const { run } = service({ 's.ts': schema(SHAPE) });
    const input = 'port: 1\n';
    expect(await run('set - port 2 -d gura -s s.ts', { input })).toEqual(success('port: 2'));
    expect(await run('set - port x -d gura -s s.ts', { input })).toMatchObject({ status: 1, stdout: '' });
  });
});

it("says so where --append begins an array that replaces an earlier layer's", async () => {
  const shape = "sources: ['a.json', 'b.json'], schema: z.object({ tags: z.array(z.string()) })";
  const files = { 'a.json': '{"tags": ["x"]}', 'b.json': '{}' };
  const { run } = service({ ...files, 'c.ts': definition(shape) });
  expect((await run('set b.json tags y --append --config c.ts')).stderr).toContain("replaces an earlier layer's");
  expect(await run('set b.json tags z --append --config c.ts')).toEqual(success());
  const joining = service({ ...files, 'c.ts': definition(`${shape}, arrays: 'append'`) });
  expect(await joining.run('set b.json tags y --append --config c.ts')).toEqual(success());
});

describe('a file of a definition', () => {
  const layers = () =>
    service({
      'c.ts': definition(`sources: ['base.ura', { path: 'local.txt', dialect: 'gura' }, { secrets: 'gone' }],
        schema: z.object({ min: z.int(), max: z.int() }).refine(({ min, max }) => min <= max)`),
      'base.ura': 'min: 1\nmax: 5',
      'local.txt': 'max: 9',
    });

  it.each([
    ['local.txt max --delete', 0],
    ['base.ura min 7', 0],
    ['local.txt max 0', 1],
    ['base.ura max x', 1],
  ])('is judged among the others, even where they hide its value: "%s" gives %i', async (change, status) => {
    expect((await layers().run(`set ${change} --config c.ts`)).status).toBe(status);
  });
});

describe('a secret of the schema', () => {
  const SHAPE = 'z.object({ dsn: z.string().meta({ secret: true }), port: z.int().default(1) })';
  const SCHEMAS = {
    's.ts': schema(SHAPE),
    's.json': '{"properties": {"dsn": {"type": "string", "secret": true}}}',
  };
  const expectHidden = ({ stdout, stderr }: { stdout: string; stderr: string }) => {
    expect(stderr).toContain('[hidden]');
    expect(stdout + stderr).not.toMatch(/hunter2|123456/);
  };

  describe.each(Object.keys(SCHEMAS))('in %s', (flag) => {
    it.each([
      ['a.ura', 'dsn: "hunter2"', 'dsn.host x'],
      ['a.toml', 'dsn = "hunter2"', 'dsn.host x'],
      ['a.yaml', 'dsn: hunter2', 'dsn x --append'],
      ['a.ura', 'dsn: "hunter2" x', 'port 1'],
      ['a.json', '{"dsn": "hunter2", "port": 1}', 'port.x 1'],
      ['a.json', '\uFEFF\uFEFF{"dsn": "hunter2"}', 'port 1 --strict'],
      ['a.bml', 'dsn = "hunter2"\ncopy = dsn', 'dsn --delete'],
      ['a.bml', 'base = "hunter2"\ndsn = base', 'base --delete'],
      ['a.yumly', 'dsn ;string = "hunter2"', 'dsn [1] --json'],
      ['a.ura', '$v: "hunter2"\ndsn: $v', '$v [1]'],
      ['a.yaml', 'base: &b hunter2\ndsn: *b', 'base.x 1'],
      ['a.yaml', 'dsn: 0123456', 'port 2'],
      ['a.ura', String.raw`dsn: "C:\newhunter2"`, 'port 2'],
      ['a.ura', `port: 1\n${String.raw`$v: "C:\newhunter2"`}\ndsn: $v`, 'port --delete'],
    ])('is in no frame of %s %j under "%s"', async (name, content, change) => {
      expectHidden(await service({ ...SCHEMAS, [name]: content }).run(`set ${name} ${change} -s ${flag}`));
    });
  });

  it.each([
    ["'a.ura'", { 'a.ura': 'import "b.ura"\ndsn: $v', 'b.ura': '$v: "hunter2"' }, 'b.ura $v [1]'],
    ["'a.ura'", { 'a.ura': 'import "b.ura"', 'b.ura': 'dsn: "hunter2" x' }, 'a.ura port 1'],
    ["['a.bml', 'b.bml']", { 'a.bml': 'base = "hunter2"', 'b.bml': 'dsn = base' }, 'a.bml base.x 1'],
  ])('is in no frame where another file of %s has a part in it: %j', async (sources, files, change) => {
    const { run } = service({ ...files, 'c.ts': definition(`sources: ${sources}, schema: ${SHAPE}`) });
    expectHidden(await run(`set ${change} --config c.ts`));
  });

  it.each(['explain a.yaml --key base.x', 'explain a.yaml --key dsn.x', 'get a.yaml base.x'])(
    'is in no frame of "%s"',
    async (call) => {
      const content = 'base: &b hunter2\ndsn: *b';
      expectHidden(await service({ ...SCHEMAS, 'a.yaml': content }).run(`${call} -s s.json`));
    },
  );
});

describe("a profile's file", () => {
  const profiles = (more = '') =>
    service({
      'c.ts': definition(`sources: 'app.json', ${more}
        schema: z.object({ min: z.int(), max: z.int(), port: z.int().default(1) }).refine(({ min, max }) => min <= max)`),
      'app.json': '{"min": 1, "max": 5, "port": 80}',
      'app.production.json': '{"max": 9}',
      'app.eu.west.ura': 'max: 9',
      'app.local.json': '{"port": 81}',
      'other.production.json': '{"min": 1, "max": 9}',
    });

  it.each([
    ['app.production.json max --delete', 0],
    ['app.eu.west.ura max --delete', 0],
    ['app.production.json min 20', 1],
    ['app.production.json min 7', 0],
    ['other.production.json max --delete', 1],
  ])('is judged under the profile in its name: "%s" gives %i', async (change, status) => {
    for (const more of ['', "profile: 'local',"]) {
      expect((await profiles(more).run(`set ${change} --config c.ts`)).status).toBe(status);
    }
  });

  it.each([
    ['app.production.json port null --profile production', 0],
    ['app.production.json port null', 0],
    ['app.production.json max null', 1],
    ['app.production.json port x --profile production --profile local', 1],
    ['app.json port null --profile local', 1],
  ])('may remove a key by null, as the first layer may not: "%s" gives %i', async (change, status) => {
    expect((await profiles().run(`set ${change} --config c.ts`)).status).toBe(status);
  });
});

it.each([
  ["hosts: z.array(z.string()).default(['a', 'b'])", '', 'hosts', true],
  ["hosts: z.array(z.string()).default(['a']), name: z.string()", '', 'hosts', true],
  ["db: z.object({ hosts: z.array(z.string()) }).default({ hosts: ['a'] })", '', 'db.hosts', true],
  ["db: z.object({ hosts: z.array(z.string()).default(['a']) }).prefault({})", '', 'db.hosts', true],
  ["db: z.object({ hosts: z.array(z.string()).default(['a']) }).optional()", '', 'db.hosts', false],
  ["hosts: z.array(z.string()).default(['a'])", 'hosts: []', 'hosts', false],
  ['hosts: z.array(z.string()).default([])', '', 'hosts', false],
])('says whether --append replaces a default: %s over %j', async (shape, content, path, isLost) => {
  const { run } = service({ 's.ts': schema(`z.object({ ${shape} })`), 'a.ura': content });
  const stderr = isLost ? expect.stringContaining("replaces the items of the schema's default") : '';
  expect(await run(`set a.ura ${path} c --append -s s.ts`)).toEqual({ ...success(), stderr });
});

it.each([
  ['port 2', 0, 1],
  ['port 100', 1, 2],
])('runs the schema no more than it must: "%s" gives %i after %i runs', async (change, status, runs) => {
  const shape = "z.object({ port: z.int().max(99), name: z.string().refine(() => process.stdout.write('.') || true) })";
  const { run } = service({
    'c.ts': definition(`sources: ['a.ura', 'b.ura'], schema: ${shape}`),
    'a.ura': 'name: "n"',
    'b.ura': 'port: 1',
  });
  expect(await run(`set b.ura ${change} --config c.ts`)).toMatchObject({ status, stdout: '.'.repeat(runs) });
});

it('rejects a wrong value that a variable overrides', async () => {
  const { run } = service({
    'c.ts': definition("sources: 'a.ura', envPrefix: 'APP', schema: z.object({ port: z.int() })"),
    'a.ura': 'port: 1',
  });
  expect((await run('set a.ura port x --config c.ts', { env: { APP_PORT: '2' } })).status).toBe(1);
});

it.each([
  ['a.bml', 'v = "hunter2"\npassword = m!v', 'v.k 1'],
  ['a.bml', 'v = "hunter2"\npassword = v', 'v --delete'],
  ['a.ura', '$v: "hunter2"\npassword: $v', '$v [1]'],
  ['a.yaml', 'v: &v hunter2\npassword: *v', 'v.k 1'],
  ['a.ura', `${String.raw`$v: "C:\newhunter2"`}\npassword: $v`, 'port 1'],
])('hides what a secret key copies, without a schema: %s %j under "%s"', async (name, content, change) => {
  const { stderr } = await project({ [name]: content }).run(`set ${name} ${change}`);
  expect(stderr).toContain('[hidden]');
  expect(stderr).not.toContain('hunter2');
});
