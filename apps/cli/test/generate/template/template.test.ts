import { dialectFor, parseJsonSchema } from '@polyconf/language-service';
import fc from 'fast-check';
import { formatConfig, loadConfig, parseConfig } from 'polyconf';
import { BUILT_IN_DIALECTS, editSupportOf } from 'polyconf/internal';
import { dialect as toml } from 'polyconf/toml';
import { dialect as yaml } from 'polyconf/yaml';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { folderWith } from '#test/folder';
import { objectSchemas } from '../../../../../packages/core/test/support/schemas';
import { writeTemplate } from '../../../src/generate/template/template';

const DIALECTS = [...BUILT_IN_DIALECTS, yaml, toml];
const lines = (...all: string[]) => `${all.join('\n')}\n`;
const formOf = (dialect) => (typeof dialect === 'string' ? dialect : { dialect, extension: dialect.extensions.at(-1) });
const template = async (schema, form, envPrefix?) =>
  writeTemplate({ sources: [], schema, envPrefix }, formOf(form)).text;

const SERVICE = z.object({
  name: z.string().describe('Its name in logs'),
  port: z.int().default(8080).meta({ env: 'PORT' }),
  db: z.object({ url: z.url().meta({ secret: true }), wait: z.int().default(5).meta({ unit: 's' }) }),
  cache: z.object({ host: z.string(), old: z.boolean().optional().meta({ deprecated: 'it does nothing' }) }).optional(),
  routes: z.array(z.object({ path: z.string().describe('What it matches'), weight: z.int().default(1) })),
});

it("hides only the secrets in a section's default", async () => {
  const pair = z.object({ name: z.string(), value: z.string() });
  const smtp = z.object({ host: z.string(), pin: z.int().meta({ secret: true }), url: z.string(), pair });
  const standIn = { host: 'mail', pin: 1234, url: 'smtp://u:zebra@h', pair: { name: 'TOKEN', value: 'zebra' } };
  const schema = z.object({ smtp: smtp.default(standIn) });
  for (const form of [yaml, 'env', 'markdown']) {
    const text = await template(schema, form, 'APP');
    expect(text).toMatch(/"mail".*"TOKEN"/s);
    expect(text.match(/hidden/g)).toHaveLength(3);
    expect(text).not.toMatch(/zebra|1234/);
  }
});

it('ends at a schema that holds itself, with a default', async () => {
  const node =
    '{ "default": {}, "properties": { "size": { "default": 5 }, "replica": { "$ref": "#/properties/db" } } }';
  const schema = parseJsonSchema(`{ "properties": { "db": ${node} } }`);
  expect(await template(schema, 'markdown')).toContain('`db.replica`');
});

it('writes the required keys, and comments out the rest', async () => {
  expect(await template(SERVICE, yaml)).toBe(
    lines(
      '# Its name in logs',
      '# (string; required)',
      'name: ""',
      '',
      '# (integer; default 8080; variable PORT)',
      '# port: 8080',
      '',
      'db:',
      '  # (string; required; secret)',
      '  url: ""',
      '',
      '  # (integer in seconds, or text such as 1m30s; default 5)',
      '  # wait: 5',
      '',
      '# (object; optional)',
      '# cache:',
      '#   # (string; required in cache)',
      '#   host: ""',
      '',
      '#   # Deprecated: it does nothing',
      '#   # (boolean; optional)',
      '#   old: false',
      '',
      '# (object[]; required)',
      '# routes[].path (string; required) What it matches',
      '# routes[].weight (integer; default 1)',
      'routes:',
      '  - path: ""',
    ),
  );
});

it('writes one branch of a union, and says when the keys of the others count', async () => {
  const branch = (type, keys) => z.object({ type: z.literal(type), ...keys });
  const schema = z.discriminatedUnion('type', [
    branch('disk', { path: z.string() }),
    branch('s3', { bucket: z.string() }),
  ]);
  const text = await template(schema, toml);
  expect(parseConfig(text, { dialect: toml })).toEqual({ type: 'disk', path: '' });
  expect(text).toContain('# (string; required if type is "s3")\n# bucket = ""');
});

it('writes a default where a required section cannot be empty', async () => {
  const schema = z.object({ log: z.object({ file: z.string().optional(), level: z.int().default(3) }) });
  const read = async (dialect) => parseConfig(await template(schema, dialect), { dialect });
  expect([await read(yaml), await read(toml)]).toEqual([{ log: { level: 3 } }, { log: {} }]);
});

it('says that .json has only the required keys', async () => {
  const { text, notes } = writeTemplate({ sources: [], schema: SERVICE }, { dialect: dialectFor('json') });
  expect(JSON.parse(text)).toEqual({ name: '', db: { url: '' }, routes: [{ path: '' }] });
  expect(notes).toEqual(['json has no comments, so this has only the required keys: --to jsonc describes them all']);
});

it('names a key that the language cannot write', async () => {
  const schema = z.object({ 'a b': z.int() });
  expect(writeTemplate({ sources: [], schema }, { dialect: dialectFor('scf') })).toEqual({
    text: lines('-- Not written here: ["a b"] (integer; required)'),
    notes: ['scf has no way to write ["a b"]'],
  });
});

it('writes the required keys in a plugged-in dialect, whose comments it cannot know', async () => {
  const { grammar, write } = dialectFor('gura');
  const dialect = { name: 'own', extensions: ['.own'], grammar, write };
  expect(writeTemplate({ sources: [], schema: SERVICE.pick({ name: true, port: true }) }, { dialect })).toEqual({
    text: 'name: ""\n',
    notes: [expect.stringContaining('--to markdown')],
  });
});

it('describes the values of a root that is a record', async () => {
  const schema = z.record(z.string(), z.object({ url: z.string() }));
  expect(writeTemplate({ sources: [], schema }, { dialect: toml })).toEqual({
    text: lines('# Not written here: *.url (string; required)'),
    notes: [],
  });
});

it('gives the same for zod 3 and for a JSON Schema', async () => {
  const properties = { a: { type: 'integer', default: 1, description: 'An a' }, b: { type: 'string' } };
  const schemas = [
    z3.object({ a: z3.number().int().default(1).describe('An a'), b: z3.string() }),
    parseJsonSchema(JSON.stringify({ properties: { $schema: { type: 'string' }, ...properties }, required: ['b'] })),
  ];
  const wanted = lines('# An a', '# (integer; default 1)', '# a = 1', '', '# (string; required)', 'b = ""');
  for (const schema of schemas) expect(await template(schema, toml)).toBe(wanted);
});

it('lists a schema that holds itself once', async () => {
  const node = z.lazy(() => z.object({ n: z.int(), next: node.optional(), all: z.array(node) }));
  expect((await template(node, 'markdown')).match(/^\| `\S+`/gm)).toEqual(['| `n`', '| `next`', '| `all`']);
});

it.each([...DIALECTS, 'env', 'markdown'].map((form) => [form.name ?? form, form]))(
  "shows no secret's default in %s",
  async (_, form) => {
    const schema = z.object({
      pin: z.string().default('LEAK').meta({ secret: true }),
      password: z.string().default('LEAK'),
      url: z.string().default('postgres://app:LEAK@db'),
      vault: z.object({ id: z.string().default('LEAK') }).meta({ secret: true }),
      db: z.object({ pin: z.string().meta({ secret: true }), host: z.string() }).default({ pin: 'LEAK', host: 'h' }),
      users: z.array(z.object({ token: z.string().default('LEAK') })).default([{ token: 'LEAK' }]),
    });
    const text = await template(schema, form, 'APP');
    expect(text).toContain('hidden');
    expect(text).not.toContain('LEAK');
  },
);

const HOSTILE = [
  'a\nb: 1',
  'a\r"b": 1',
  '<; a = 1 ;>',
  '*/ ]] --[[',
  '[[',
  'a\u2028b',
  '\0',
  '\'"`#',
  ' ',
  '$x ${y}',
  'a\\',
  '\n\n a \n',
];

describe.each(DIALECTS.map((dialect) => [dialect.name, dialect]))('in %s', (_, dialect) => {
  const { opener, closer = '' } = editSupportOf(dialect).commentSyntax.comments[0];
  const parse = (text) => parseConfig(text, { dialect });
  const uncomment = (line) => {
    const indent = line.slice(0, line.indexOf(opener));
    return indent + line.slice(indent.length + opener.length + 1, closer ? -closer.length - 1 : undefined);
  };

  /** Takes the marker off some runs of commented-out lines. A run follows the brackets that describe its key. */
  function uncommented(text, isChosen) {
    const all = text.split('\n');
    const bodies = all.map((line) => (line.trimStart().startsWith(opener) ? uncomment(line) : undefined));
    const isProse = (body) => /^\s*(?:\(.*; .*\)$|\S+ \(.*; .*\)$|Not written)/.test(body);
    let [run, depth, isOn] = [0, -1, false];
    return all
      .map((line, index) => {
        const body = bodies[index];
        if (body === undefined || isProse(body)) return line;
        const column = line.indexOf(opener);
        // In a section that is commented out, the brackets stand further in, or behind a second marker.
        const above = bodies.slice(0, index).findLast((each) => !/^\s*\S+ \(.*; .*\)$/.test(each ?? ''));
        if (above?.search(/\S/) === column && /^\s*\(.*; .*\)$/.test(above))
          [run, depth, isOn] = [run + 1, column, isChosen(run)];
        return isOn && column === depth ? body : line;
      })
      .join('\n');
  }

  it('is tidy, and parses with any keys uncommented', async () => {
    const property = fc.asyncProperty(objectSchemas(z, true), fc.nat(), async ({ schema }, choice) => {
      const text = await template(schema, dialect, 'APP');
      if (editSupportOf(dialect).layout?.format) expect(formatConfig(text, { dialect })).toBe(text);
      const required = Object.keys(schema.shape).filter((key) => schema.shape[key]._zod.def.type !== 'default');
      expect(required).toEqual(expect.arrayContaining(Object.keys(parse(text))));
      const whole = parse(uncommented(text, () => true));
      for (const [, path] of (await template(schema, 'markdown')).matchAll(/^\| `([\w.-]+)`/gm)) {
        if (!text.includes(`Not written here: ${path} `)) expect(whole).toHaveProperty(path.split('.'));
      }
      parse(uncommented(text, (run) => (choice >> run) & 1));
      for (let only = 0; only < 6; only++) parse(uncommented(text, (run) => run === only));
    });
    await fc.assert(property, { seed: 15, numRuns: 40 });
  }, 120_000);

  it('gives the defaults when its lines are uncommented', async () => {
    const db = z.object({ pool: z.object({ size: z.int().default(3) }).prefault({}), ratio: z.number().default(0.5) });
    const schema = z.object({
      db: db.prefault({}),
      tags: z.array(z.string()).default(['a b']),
      on: z.boolean().default(true),
    });
    expect(parse(uncommented(await template(schema, dialect), () => true))).toEqual(schema.parse({}));
  });

  it.each(HOSTILE)('keeps %j inside its comments', async (text) => {
    const key = z.string().default(text).describe(text).meta({ deprecated: text });
    const schema = z.object({ a: key, [text]: key, b: z.object({ c: key }).optional(), d: z.int().describe(text) });
    const written = await template(schema, dialect);
    expect(parse(written)).toEqual({ d: 0 });
    if (editSupportOf(dialect).layout?.format) expect(formatConfig(written, { dialect })).toBe(written);
  });
});

describe('the env form', () => {
  it("has each key that a variable can set, under the schema's name for it first", async () => {
    const text = await template(SERVICE, 'env', 'APP');
    expect(text.match(/^.*=.*$/gm)).toEqual([
      'APP_NAME=',
      '# PORT=8080',
      'APP_DB__URL=',
      '# APP_DB__WAIT=5',
      '# APP_CACHE__HOST=',
      '# APP_CACHE__OLD=',
      'APP_ROUTES=',
    ]);
    expect(text).toContain('# (integer; default 8080; also APP_PORT)\n');
  });

  it('says so if no key has a variable', async () => {
    const { notes } = writeTemplate({ sources: [], schema: z.object({ a: z.int() }) }, 'env');
    expect(notes).toEqual(['no key has a variable: set envPrefix, or name one with the env keyword']);
  });

  it.each([
    ['a b # c'],
    [`it's`],
    [`"it's"`],
    ['a\nB=1'],
    ['C:\\new'],
    ['$HOME'],
    [' '],
    [['a,b', "c'"]],
    [{ a: 1.5 }],
    [false],
  ])('is read back by dotenv with the default %j', async (value) => {
    const type =
      { string: z.string(), boolean: z.boolean() }[typeof value] ??
      z.union([z.array(z.string()), z.record(z.string(), z.number())]);
    const text = await template(z.object({ maxSize: type.default(value).describe('a\nB=1') }), 'env', 'APP');
    const path = folderWith({ '.env': text.replace('# APP_', 'APP_') });
    const options = { dotenv: path('.env'), env: {}, envPrefix: 'APP', onWarning: 'error' } as const;
    expect(await loadConfig([], { ...options, schema: z.object({ maxSize: type }) })).toEqual({ maxSize: value });
  });
});

describe('the table', () => {
  it('has a row for each key', async () => {
    expect(await template(SERVICE.pick({ port: true, routes: true }), 'markdown', 'APP')).toBe(
      lines(
        '| Key | Type | Default | Variable | Description |',
        '| --- | --- | --- | --- | --- |',
        '| `port` | `integer` | `8080` | `PORT`, `APP_PORT` | |',
        '| `routes` | `object[]` | *required* | `APP_ROUTES` | |',
        '| `routes[].path` | `string` | *required* | | What it matches |',
        '| `routes[].weight` | `integer` | `1` | | |',
      ),
    );
  });

  it('lets no text end a cell or become markup', async () => {
    const schema = z.object({ 'a|b': z.enum(['`x`', 'y']).default('`x`').describe('<b>*a*</b> | [b](c)\n& \\|') });
    expect((await template(schema, 'markdown')).split('\n')[2]).toBe(
      '| `["a\\|b"]` | `` "`x`" \\| "y" `` | `` "`x`" `` | | &lt;b&gt;\\*a\\*&lt;/b&gt; \\| \\[b\\](c)<br>&amp; \\\\\\| |',
    );
  });
});
