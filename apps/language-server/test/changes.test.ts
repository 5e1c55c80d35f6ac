import { describe, expect, test } from 'vitest';
import { editor } from './support/editor';
import { editorWithSchema, LANGUAGES } from './support/schema';

describe.each(LANGUAGES)('$dialect', ({ name, write }) => {
  test.each([
    ['a misspelt key', 'prot', { prot: 1 }, { port: 1 }],
    ['a misspelt section', 'stoer', { stoer: { type: 'disk' } }, { store: { type: 'disk' } }],
    ['a renamed key', 'pool', { db: { pool: 1 } }, { db: { poolSize: 1 } }],
    ['a misspelt value', 'wraning', { level: 'wraning' }, { level: 'warning' }],
    ['a misspelt item', 'fsat', { tags: ['fsat'] }, { tags: ['fast'] }],
    ['a misspelt tag', 'dsik', { store: { type: 'dsik', dir: 'x' } }, { store: { type: 'disk', dir: 'x' } }],
  ])('fixes %s', async (_, needle, wrong, right) => {
    const file = (await editorWithSchema()).open(name, write(wrong));
    expect(await file.fixes(needle)).toEqual([[expect.stringMatching(/^Change to /), write(right)]]);
  });

  test('has no fix where nothing is close, or the right key is there already', async () => {
    const file = (await editorWithSchema()).open(name, write({ level: 'loud', port: 1, prot: 2 }));
    expect([await file.fixes('loud'), await file.fixes('prot')]).toEqual([[], []]);
  });

  test('renames one key, and rejects a name that is taken', async () => {
    const file = (await editor()).open(name, write({ old: 1, db: { old: 2, port: 3 } }));
    expect(await file.rename('old', 'fresh')).toEqual({ [name]: write({ old: 1, db: { fresh: 2, port: 3 } }) });
    await expect(file.rename('old', 'port')).rejects.toThrow(/there is db\.port already/);
  });
});

test.each([
  ['a.ura', '$region: 1\na: "in $regoin"\n', 'regoin', '$region: 1\na: "in $region"\n'],
  ['a.cleo', 'a $EDITOR_ONW\n', 'EDITOR', 'a $EDITOR_OWN\n'],
  ['a.yumly', 'include { ".env" }\na = $["FILDE"]\n', 'FILDE', 'include { ".env" }\na = $["FILED"]\n'],
  ['a.cleo', 'Db\n    Port 1\nA /Db/Prot\n', 'Prot', 'Db\n    Port 1\nA /Db/Port\n'],
  ['a.bml', "db { port = 1 }\na = m'{db.port}:{db.prot}'\n", 'prot', "db { port = 1 }\na = m'{db.port}:{db.port}'\n"],
])('%s: fixes the use in %j', async (name, text, needle, fixed) => {
  const { open } = await editor({ '.env': 'FILED=1\n' }, { env: { EDITOR_OWN: '1' } });
  expect(await open(name, text).fixes(needle)).toEqual([[expect.any(String), fixed]]);
});

test("a key's fix takes its references along, and works under a strict schema", async () => {
  const schema = { properties: { port: {}, copy: {} }, additionalProperties: false };
  const file = (await editorWithSchema({ 's.json': JSON.stringify(schema) })).open('a.cleo', 'copy 1\nprot /copy\n');
  expect(await file.fixes('prot')).toEqual([['Change to "port"', 'copy 1\nport /copy\n']]);
  file.replace('copy 1\nprot /copy', 'prot 1\ncopy /prot');
  expect(await file.fixes('prot 1')).toEqual([['Change to "port"', 'port 1\ncopy /port\n']]);
});

test.each([
  ['a.cleo', 'Db\n    OLD 1\nX\n    old 2\nA /Db/OLD\nB /Db\nC /B/OLD\nD /X/old\n'],
  ['a.cleo', 'OLD\n    * 1\nA /OLD/0\n'],
  ['a.bml', "db { OLD = 1 a = m!self.OLD in { b = m!super.OLD } }\nx { old = 1 }\nc = m'{db.OLD}/{x.old}'\n"],
  ['a.bml', 'OLD "eu" { n = 1 }\nOLD "us" { n = 2 }\na = m!OLD.us.n\n'],
  ['a.bml', 'pool "OLD" { n = 1 }\na = m!pool.OLD.n\nb = pool["OLD"].n\nc = f"{pool[\'OLD\'].n}"\n'],
  ['a.bml', 'site "a.b" { OLD = 1 }\na = m!site.a.b.OLD\n'],
  ['a.ura', '$x: $old\n$OLD: 1\n$y: "$OLD/$older"\nold: [$OLD, \'$old\']\nb: """\n$OLD"""\n'],
])('%s: renames each OLD in %j, from its last use', async (name, marked) => {
  const file = (await editor()).open(name, marked.replaceAll('OLD', 'old'));
  const position = file.document.positionAt(marked.lastIndexOf('OLD'));
  const { range } = await file.ask('prepareRename', { position });
  expect(file.document.getText(range)).toBe('old');
  const needle = file.document.getText().slice(marked.lastIndexOf('OLD'));
  expect(await file.rename(needle, 'fresh')).toEqual({ [name]: marked.replaceAll('OLD', 'fresh') });
});

test('a variable is renamed in the file that defines it and in each open file that imports that', async () => {
  const { open } = await editor({ 'base.ura': '$v: 1\nk: $v\n' });
  open('other.ura', 'import "base.ura"\no: $v\n');
  open('apart.ura', '$v: 2\no: $v\n');
  expect(await open('a.ura', 'import "base.ura"\na: $v\n').rename('$v', '$w')).toEqual({
    'base.ura': '$w: 1\nk: $w\n',
    'a.ura': 'import "base.ura"\na: $w\n',
    'other.ura': 'import "base.ura"\no: $w\n',
  });
});

test('a variable is renamed in files that are not open, and wherever it is defined for a shared import', async () => {
  const files = {
    'common.ura': 'k: $v\n',
    'dev.ura': '$v: 1\nimport "common.ura"\n',
    'live/prod.ura': '$v: 2\r\nimport "../common.ura"\r\n',
    'live/eu.ura': 'import "prod.ura"\ne: "é $v"\n',
    'apart.ura': '$v: 3\nimport "empty.ura"\n',
    'empty.ura': '',
    'node_modules/x.ura': 'import "../dev.ura"\nx: $v\n',
  };
  const reached = Object.entries(files).slice(0, 4);
  expect(await (await editor(files)).open('dev.ura').rename('$v', 'w')).toEqual(
    Object.fromEntries(reached.map(([name, text]) => [name, text.replace('$v', '$w')])),
  );
});

test('an error in an importer that is not open rejects the rename of a variable', async () => {
  const { open } = await editor({ 'base.ura': '$v: 1\n', 'a.ura': 'import "base.ura"\na: $v $v\nb: $v\n' });
  await expect(open('base.ura').rename('$v', 'w')).rejects.toThrow(/line 2 of .*a\.ura/);
});

test.each([
  ['a.ura', 'level: warning\n', 'warning', 'level: "warning"\n'],
  ['a.cleo', 'level wraning\n', 'wraning', 'level "warning"\n'],
  ['a.scf', 'verbose True\n', 'True', 'verbose true\n'],
  ['a.yumly', 'tags = [fast]\n', 'fast', 'tags = ["fast"]\n'],
  ['a.bml', 'level = info\n', 'info', 'level = "info"\n'],
  ['a.bml', 'first = 1\nport = frist\n', 'frist', 'first = 1\nport = first\n'],
  ['a.ura', 'import "sub/bsae.ura"\n', 'bsae', 'import "sub/base.ura"\n'],
  ['a.ura', 'name: shop\n', 'shop', 'name: "shop"\n'],
  ['a.yumly', 'verbose ;string = "true"\n', '"true', undefined],
])('%s: the fix for %j is what completion has there, if that loads', async (name, text, needle, fixed) => {
  const file = (await editorWithSchema({ 'sub/base.ura': '' })).open(name, text);
  expect((await file.fixes(needle))?.map(([, result]) => result)).toEqual(fixed ? [fixed] : []);
});

test('a new key gets the quotes that it needs', async () => {
  expect(await (await editor()).open('a.ura', 'a: 1\n').rename('a', 'max-age')).toEqual({ 'a.ura': '`max-age`: 1\n' });
});

test.each([
  ['a.ura', '$a: 1\nk: $HOME\n', '$a', 'HOME', 'there is a variable "HOME" already'],
  ['a.ura', '$a: 1\n', '$a', 'a-b', 'only ASCII letters'],
  ['a.ura', 'k: $HOME\n', '$HOME', 'b', 'a variable that a document defines'],
  ['a.ura', 'import "b.ura"\nk: 1\n', 'k', 'taken', 'defined twice'],
  ['a.ura', '$a: 1\nk: @$a\n', '$a: ', 'b', 'fix the error on line 2'],
  ['a.cleo', 'a 1\nb /a\n', 'a 1', 'x/y', 'a reference passes through this key'],
  ['a.bml', 'a = 1\nb = m!a\n', 'a = 1', 'x y', 'a reference passes through this key'],
  ['a.scf', 'a 1\n', 'a', 'x y', 'Not renamed'],
])('%s: in %j, %s cannot become %s', async (name, text, needle, newName, reason) => {
  const file = (await editor({ 'b.ura': 'taken: 1\n' })).open(name, text);
  await expect(file.rename(needle, newName)).rejects.toThrow(reason);
});

test.each([
  ['a.bml', 'db { "my host" = "h" }\nname = db.myhost\n', 'myhost', 'name = db["my host"]\n'],
  ['a.bml', 'db { "my host" = "h" }\nname = f"{db.myhost}"\n', 'myhost', `name = f"{db['my host']}"\n`],
  ['a.bml', 'db { "my host" = "h" }\nname = m!db.myhost\n', 'myhost', undefined],
  ['a.bml', 'rec "euro" { w = 1 }\nport = rec.eruo.w\n', 'eruo', 'port = rec["euro"].w\n'],
  ['a.bml', 'rec "euro" { wide = 1 }\nport = rec["eruo"].wdie\n', 'eruo', 'port = rec["euro"].wdie\n'],
  ['a.bml', 'one { back = two }\ntwo = one.bakc\n', 'bakc', undefined],
  ['a.bml', '\nlevel=debgu\n', 'debgu', 'level="debug"\n'],
  ['a.cleo', 'name /dri\ndir "x"\n', 'dri', undefined],
])('%s: the fix in %j is written as its place needs, or there is none', async (name, text, needle, line) => {
  const fixes = await (await editorWithSchema()).open(name, text).fixes(needle);
  expect(fixes?.map(([, result]) => result)).toEqual(line ? [text.replace(/\n.*\n/, `\n${line}`)] : []);
});
