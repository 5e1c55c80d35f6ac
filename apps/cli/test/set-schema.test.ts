import { describe, expect, it } from 'vitest';
import { definition, project, service, success } from './support/command';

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

it('takes its type from a JSON Schema and refuses by it, as a process', () => {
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
  ])('of %j by "%s" adds an issue, and is refused', async (content, change) => {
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

  it('of standard input writes nothing if it is refused', async () => {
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
