import { rmSync, writeFileSync } from 'node:fs';
import { parseJsonSchema } from '@polyconf/language-service';
import { loadConfigSync } from 'polyconf';
import { describe, expect, test } from 'vitest';
import { editor, eventually } from './support/editor';
import { editorWithSchema, LANGUAGES, SCHEMA } from './support/schema';

describe.each(LANGUAGES)('$dialect', ({ name, write, comment }) => {
  test('has the errors and warnings of a load, in its places and words', async () => {
    const text = write({ prot: 1, name: 2, level: 'a b', verbose: true, db: { pool: 1.5 } });
    const { open, path } = await editor({ 's.json': SCHEMA, [name]: text });
    const expected = [];
    try {
      loadConfigSync(path(name), { schema: parseJsonSchema(SCHEMA), frames: false, env: {}, onWarning: 'error' });
    } catch (error) {
      expected.push(...error.message.replaceAll(`${path(name)}:`, '').split('\n\n'));
    }
    const found = (await open(name).diagnostics()).map(
      ({ range: { start }, message }) => `${start.line + 1}:${start.character + 1}: ${message}`,
    );
    expect(found.sort()).toEqual(expected.sort());
    expect(found).toHaveLength(6);
  });

  test('warns of every dropped key, and only hints at a missing one', async () => {
    const file = (await editor({ 's.json': SCHEMA })).open(name, write({ unheard: 1 }));
    expect(await file.diagnostics()).toMatchObject([
      { severity: 2, code: 'unknown-key' },
      { severity: 4, message: 'name: required, but missing' },
    ]);
  });

  test.each([
    [/ 7/, ' '],
    [/7/, '"open'],
  ])('describes a key on a line with an error (%s as %j)', async (value, typed) => {
    const file = (await editor({ 's.json': SCHEMA })).open(
      name,
      write({ db: { host: 7 }, name: 'x' }).replace(value, typed),
    );
    expect(await file.hover('ost')).toBe('db.host: string\n\nDefault: "localhost"');
  });

  test('warns of a missing schema where it is named', async () => {
    const file = (await editor()).open(name, comment('first') + comment(':schema ./no such.json'));
    expect(await file.underlines()).toEqual([[2, 'schema', './no such.json']]);
  });

  test("shows a key's type, description, default and variable, but no secret", async () => {
    const file = (await editor({ 's.json': SCHEMA })).open(name, write({ port: 1, db: { dsn: 'x' }, other: 1 }));
    expect(await file.hover('port')).toBe(
      'port: integer\n\nWhere the service *listens*\n\nDefault: 8080\nVariable: PORT',
    );
    expect(await file.hover('dsn')).toBe('db.dsn: string\n\nDefault: hidden');
    expect(await file.hover('other')).toBeUndefined();
  });
});

test('shows every variable and flag of a key, and a default that has secret: false', async () => {
  const tokenUrl = { type: 'string', default: '/token', secret: false, env: ['A', 'B'], flag: ['url', 'u'] };
  const { open } = await editor({ 's.json': JSON.stringify({ properties: { tokenUrl } }) });
  const file = open('app.ura', '# $schema: ./s.json\ntokenUrl: "/other"\n');
  expect(await file.hover('tokenUrl')).toBe(
    'tokenUrl: string\n\nDefault: "/token"\nVariable: A or B\nFlag: --url or -u',
  );
});

test('shows only the type of a secret literal', async () => {
  const { open } = await editor({
    's.json': JSON.stringify({ properties: { pin: { const: 'hunter2', secret: true } } }),
  });
  expect(await open('app.ura', '# $schema: ./s.json\npin: "x"\n').hover('pin')).toBe('pin: string');
});

test.each([
  ['pin', { const: 'hunter2', secret: true }],
  ['pin', { enum: ['hunter2', 'other'], secret: true }],
  ['password', { const: 'hunter2' }],
])('never offers the secret values that the schema lists for %s: %j', async (key, listed) => {
  const { open, complete } = await editor({ 's.json': JSON.stringify({ properties: { [key]: listed } }) });
  const header = '# $schema: ./s.json\n';
  expect((await complete('a.ura', `${header}${key}: |`)).labels).toEqual([]);
  expect(JSON.stringify((await complete('b.ura', `${header}p|`)).item(key))).not.toContain('hunter2');
  const file = open('c.ura', `${header}${key}: "hunter3"\n`);
  expect(await file.hover(key)).toBe(`${key}: string`);
  expect(await file.diagnostics()).toMatchObject([{ message: expect.not.stringContaining('hunter2') }]);
});

test('no description becomes markup, and no default shows a secret inside it', async () => {
  const properties = {
    a: { description: '![x](y) <b>', default: '`' },
    db: { default: { key: 'hunter2' }, properties: { key: { secret: true } } },
    url: { type: 'string', default: 'pg://me:hunter2@db' },
    token: { type: 'string', default: 'hunter2' },
  };
  const textDocument = { hover: { contentFormat: ['markdown'] } };
  const { open } = await editorWithSchema({ 's.json': JSON.stringify({ properties }) }, { textDocument });
  const file = open('x.vibe', 'a 1\ndb {}\nurl x\ntoken x\n');
  expect(await file.hover('a')).toContain('!\\[x\\](y) \\<b\\>\n\nDefault: `` "`" ``');
  for (const key of ['db', 'url', 'token']) expect(await file.hover(key)).toMatch(/Default: hidden$/);
});

test("hover goes by a union's branch, and by a block's labels", async () => {
  const file = (await editorWithSchema()).open('a.bml', 'store { type = "s3" bucket = "b" }\ndb "host" {}\n');
  expect(await file.hover('type')).toBe('store.type: "disk" | "s3"\n\nRequired');
  expect(await file.hover('bucket')).toBe('store.bucket: string\n\nRequired');
  expect(await file.hover('host')).toContain('db.host: string');
});

test('a suspicious text is warned of without a schema', async () => {
  expect(await (await editor()).open('a.vibe', 'a 1\na 2\n').underlines()).toEqual([[2, 'suspicious', 'a']]);
});

test.each([
  ['a.ura', 'name: "x"\nport: $WORD\n$a: $WORD\nlevel: "x$a"\ntags: $WORD\ndb: $WORD\n'],
  ['a.cleo', 'name "x"\nlevel $WORD\nport /level\n'],
  ['a.yumly', 'include { ".env" }\nname = "x"\nport = $["FILED"]\nlevel = $["WORD"]\n'],
])('in %s, a value from the environment is not judged', async (name, text) => {
  const { open } = await editorWithSchema({ '.env': 'FILED=x\n' }, { env: { WORD: 'x' } });
  expect(await open(name, text).underlines()).toEqual([]);
});

test('a variable that is unset, or that the schema names, neither hides an error nor makes one', async () => {
  const { open } = await editorWithSchema({}, { env: { PORT: '80' } });
  expect(await open('a.ura', 'name: $NONE\nport: true\n').underlines()).toEqual([
    [1, 'schema', 'true'],
    [2, 'undefined-variable', '$NONE'],
  ]);
  expect(await open('b.yumly', 'name = "x", port = $["NONE" ?? "x"]').underlines()).toMatchObject([
    [1, 'schema', /NONE/],
  ]);
});

test('an imported value that the schema rejects shows on the import', async () => {
  const { open } = await editorWithSchema({ 'b.ura': 'name: 1\n' });
  expect(await open('a.ura', 'import "b.ura"\n').underlines()).toEqual([[1, 'schema', '"b.ura"']]);
});

test('a file follows its schema, and the files that it refers to, as they come, change, break and go', async () => {
  const { open, path } = await editor({ 't.json': '{ "type": "string" }' });
  const file = open('a.ura', '# $schema: s.json\na: 1\n');
  const unusable = [[2, 'schema', 's.json']];
  expect(await file.underlines()).toEqual(unusable);
  writeFileSync(path('s.json'), '{ "properties": { "a": { "$ref": "t.json" } } }');
  await eventually(file.underlines).toEqual([[1, 'schema', '1']]);
  writeFileSync(path('t.json'), '{ "type": "integer" }');
  await eventually(file.underlines).toEqual([]);
  writeFileSync(path('t.json'), '{\n "type": 5 }');
  await eventually(file.underlines).toEqual(unusable);
  expect((await file.diagnostics())[0]?.message).toMatch(/^the schema is not used: .*t\.json:2:10: expected/);
  rmSync(path('s.json'));
  await eventually(async () => (await file.diagnostics())[0]?.message).toMatch(/cannot read .*s\.json/);
});

test.each([
  ['a.scf', '--[[ $schema: s.json ]]\nname 1'],
  ['a.bml', '/*\r\n  Our service.\r\n  $schema: "./s.json"\r\n*/\r\nname = 1'],
  ['a.yumly', '\uFEFF;>$schema:s.json<; name = 1'],
  ['a.ura', '$a: 1\n#:schema s.json \nname: 1'],
])('%s: %j names its schema', async (name, text) => {
  expect(await (await editor({ 's.json': SCHEMA })).open(name, text).underlines()).toEqual([[1, 'schema', '1']]);
});

test('a URL is not fetched, and a comment after the first key names nothing', async () => {
  const { open } = await editor();
  const [warning] = await open('a.ura', '# $schema: https://schemas.invalid/s.json\n').diagnostics();
  expect(warning?.message).toContain('a URL is never fetched');
  expect(await open('b.ura', 'a: 1\n# $schema: none.json\n').underlines()).toEqual([]);
});

test('neither a recursive schema nor a runaway pattern hangs the server', async () => {
  const schema = {
    properties: { a: { pattern: '^(a+)+$' }, next: { $ref: '#' } },
    patternProperties: { '^(b+)+$': {} },
  };
  const { open, complete } = await editorWithSchema({ 's.json': JSON.stringify(schema) });
  const errors = await open('a.ura', `${'b'.repeat(60)}c: 1\nnext:\n    a: "${'a'.repeat(60)}!"\n`).underlines();
  expect(errors).toMatchObject([[1, 'schema', /^"a+!"$/]]);
  expect((await complete('b.ura', 'next:\n    next:\n        |')).labels).toEqual(['a', 'next']);
});

test('the setting maps schemas to globs, and a file that names its own wins', async () => {
  const schemas = { './s.json': ['conf/*.ura', '*.vibe', '!local.*'], 'none.json': '/lost/**' };
  const { open } = await editor({ 's.json': SCHEMA, 'any.json': '{}' }, { schemas });
  await eventually(open('conf/a.ura', 'name: 1\n').underlines).toEqual([[1, 'schema', '1']]);
  expect(await open('deep/down/a.vibe', 'name 1\n').underlines()).toEqual([[1, 'schema', '1']]);
  expect(await open('a.ura', 'name: 1\n').underlines()).toEqual([]);
  expect(await open('conf/local.ura', 'name: 1\n').underlines()).toEqual([]);
  expect(await open('conf/b.ura', '# $schema: ../any.json\nname: 1\n').underlines()).toEqual([]);
  expect(await open('lost/a.ura', 'name: 1\n').underlines()).toEqual([[2, 'schema', 'name: 1']]);
});

test('open files are checked again when the setting changes, whatever it is set to', async () => {
  const { open, connection } = await editorWithSchema();
  const file = open('a.ura', 'name: 1\n');
  expect(await file.underlines()).toEqual([[1, 'schema', '1']]);
  const settings = { polyconf: { schemas: { 's.json': [5, '', '!', '/', null], 't.json': {} } } };
  await connection.sendNotification('workspace/didChangeConfiguration', { settings });
  await eventually(file.underlines).toEqual([]);
});

test('a large strict schema rejects each unknown key, and suggests a name only for the first few', async () => {
  const keys = Array.from({ length: 2000 }, (_, index) => `setting_${index}`);
  const schema = { additionalProperties: false, properties: Object.fromEntries(keys.map((key) => [key, {}])) };
  const { open } = await editorWithSchema({ 's.json': JSON.stringify(schema) });
  const found = await open('a.ura', keys.map((key) => `x${key}: 1\n`).join('')).diagnostics();
  expect(found[0]?.message).toContain('did you mean "setting_0"?');
  expect(found[99]?.message).toBe('xsetting_99: unknown key');
});

test('a dollar sign in what the schema calls secret is not told as a name', async () => {
  const file = (await editorWithSchema()).open('a.ura', 'name: "x"\ndb:\n    dsn: "pa$sword"\n');
  expect(await file.diagnostics()).toMatchObject([{ severity: 2, message: expect.not.stringContaining('sword') }]);
});

test('a schema that is written by hand describes and offers its keys', async () => {
  const schema = {
    allOf: [{ properties: { id: { type: 'string', title: 'The id' } } }],
    patternProperties: { '^x_': {} },
    properties: {
      limits: { type: 'object', propertyNames: { enum: ['cpu', 'memory'] }, markdownDescription: 'Of each job' },
      tls: { properties: { cert: {} }, dependencies: { cert: { properties: { key: {} } } } },
    },
  };
  const { open, complete } = await editorWithSchema({ 's.json': JSON.stringify(schema) });
  const file = open('a.vibe', 'id a\nlimits { cpu 1 }\ntls { cert a key b }\n');
  expect(await file.underlines()).toEqual([]);
  expect(await file.hover('id')).toBe('id: string\n\nThe id');
  expect(await file.hover('limits')).toBe('limits: object\n\nOf each job');
  expect((await complete('b.vibe', 'limits { cpu 1 | }')).labels).toEqual(['memory']);
});

test('a glob that ends in a slash takes all below that folder', async () => {
  const { open } = await editor({ 's.json': SCHEMA }, { schemas: { 's.json': 'conf/' } });
  const file = open('conf/eu/a.ura', 'name: 1\n');
  await eventually(file.underlines).toEqual([[1, 'schema', '1']]);
});

test.each([
  ['', 'this schema is empty'],
  [' \n', 'this schema is empty'],
  ['{"properties": {"a": {"renamedFrom": "c"}, "b": {"renamedFrom": "c"}}}', 'both claim the name "c"'],
])('the schema %j is a warning where it is named', async (schema, reason) => {
  const file = (await editor({ 's.json': schema })).open('a.ura', '# $schema: s.json\na: 1\n');
  expect(await file.underlines()).toEqual([[2, 'schema', 's.json']]);
  expect((await file.diagnostics())[0]?.message).toContain(reason);
});

test.each([
  ['port = $["PORT"; int]', []],
  ['port ;int = $["PORT"; int ?? 80]', []],
  ['include { ".env" }\nport = $["COPY"; int]', []],
  ['include { ".env" }\nport = $["FILED"; int]', [[1, 'type-mismatch', '$["FILED"; int]']]],
])("a variable of the editor's own that cannot be converted is no error in %j", async (text, own) => {
  const files = { '.env': 'COPY=$PORT\nFILED=x\n' };
  const { open } = await editorWithSchema(files, { env: { PORT: 'tcp://db:80' } });
  expect(await open('a.yumly', `${text}\nname = 3\n`).underlines()).toEqual(
    own.length > 0 ? own : [[1, 'schema', '3']],
  );
});
