import { parseConfig } from 'polyconf';
import { describe, expect, test } from 'vitest';
import { editor } from './support/editor';
import { editorWithSchema, LANGUAGES } from './support/schema';

describe.each(LANGUAGES)('$dialect', ({ name, dialect, write, comment }) => {
  /** Completes a file in which the line of the key `cut` is half typed. */
  const typing = async (value: object, typed: string) =>
    (await editorWithSchema()).complete(name, write(value).replace(/cut.*/, `${typed}|`));
  /** The same, for the value `"cut"`. */
  const typingValue = async (value: object, typed: string) =>
    (await editorWithSchema()).complete(name, write(value).replace(/"?cut"?/, typed));
  const read = (text: string) => parseConfig(text, { dialect });

  test('offers the keys not yet written, the required first and the deprecated last', async () => {
    const { labels } = await typing({ port: 1, cut: 0, db: { host: 'x' } }, '');
    expect(labels).toEqual(['name', 'level', 'tags', 'store', 'workers', 'verbose']);
  });

  test('finishes a half-typed key with its default', async () => {
    const { labels, accept } = await typing({ db: { cut: 0, poolSize: 1 }, name: 'x' }, 'ho');
    expect(labels).toEqual(['host']);
    expect(read(accept('host'))).toEqual({ db: { host: 'localhost', poolSize: 1 }, name: 'x' });
  });

  test('offers the first key of a section, and no secret default', async () => {
    const { labels, item } = await typing({ db: { cut: 0 }, name: 'x' }, '');
    expect(labels).toEqual(['host', 'dsn', 'poolSize']);
    expect(JSON.stringify(item('dsn'))).not.toContain('hunter2');
  });

  test('takes a key under its old name for written', async () => {
    expect((await typing({ db: { pool: 1, cut: 0 } }, '')).labels).toEqual(['host', 'dsn']);
  });

  test("offers the keys of a union's branch, wherever its tag stands", async () => {
    expect((await typing({ store: { cut: 0, type: 's3' } }, '')).labels).toEqual(['bucket', 'region']);
    expect((await typing({ store: { type: 'disk', cut: 0 } }, '')).labels).toEqual(['dir']);
    expect((await typing({ store: { bucket: 'b', cut: 0 } }, '')).labels).toEqual(['type', 'region']);
    expect((await typing({ store: { cut: 0 } }, '')).labels).toEqual(['type', 'dir', 'bucket', 'region']);
  });

  test('replaces only the key of an entry that has a value', async () => {
    const { accept } = await (await editorWithSchema()).complete(name, write({ port: 1 }).replace('port', 'po|'));
    expect(accept('port')).toBe(write({ port: 1 }));
  });

  test.each(['|', 'w|', '"|', '"wa|', '"wa|"', '"|rong"'])("offers an enum's values at %s", async (typed) => {
    const { accept } = await typingValue({ level: 'cut', name: 'x' }, typed);
    const label = dialect === 'vibe' ? 'warning' : '"warning"';
    expect(read(accept(label))).toEqual({ level: 'warning', name: 'x' });
  });

  test('offers booleans, a default, the values of items, and every tag', async () => {
    const labels = async (value: object) =>
      (await typingValue(value, '|')).labels.map((each) => each.replaceAll('"', ''));
    expect(await labels({ verbose: 'cut' })).toEqual(['true', 'false']);
    expect(await labels({ port: 'cut' })).toEqual(['8080']);
    expect(await labels({ tags: ['fast', 'cut'] })).toEqual(['fast', 'durable']);
    expect(await labels({ store: { type: 'cut', dir: 'x' } })).toEqual(['disk', 's3']);
    expect(await labels({ db: { dsn: 'cut' } })).toEqual([]);
  });

  test('carries on past an error above the cursor and one below it', async () => {
    const text = write({ port: 7, db: { cut: 0 }, name: 7 })
      .replace(/cut.*/, 'ho|')
      .replaceAll('7', '"open');
    const { labels, accept } = await (await editorWithSchema()).complete(name, text);
    expect(labels).toEqual(['host']);
    expect(read(accept('host').replaceAll('"open', '7'))).toEqual({ port: 7, db: { host: 'localhost' }, name: 7 });
  });

  test.each([/ 7/, /rt.*7/])('carries on below a line that ends before %s', async (lost) => {
    const { complete } = await editorWithSchema();
    const text = write({ port: 7, level: 'cut', name: 'x' }).replace(lost, '');
    expect((await complete(name, text.replace(/level.*/, 'le|'))).labels).toEqual(['level']);
    expect((await complete(name, text.replace(/"?cut"?/, 'w|'))).labels).toEqual([expect.stringContaining('warning')]);
  });

  test('offers nothing in a comment, or just after a closing quote', async () => {
    const { complete } = await editorWithSchema();
    expect((await complete(name, comment('po|'))).labels).toEqual([]);
    expect((await complete(name, write({ name: 'a b' }).replace('b"', 'b"|'))).labels).toEqual([]);
  });
});

test.each([
  ['a.bml', 'd|', 'db', 'db {\n  $0\n\\}'],
  ['a.bml', 'workers = [{ queue = "a", |}]', 'threads', 'threads = $0'],
  ['a.bml', 'ta|', 'tags', 'tags = [$0]'],
  ['a.yumly', 'd|', 'db', '(db) {\n    $0\n\\}'],
  ['a.yumly', '(d|)', 'db', '(db) {\n    $0\n\\}'],
  ['a.ura', 'd|', 'db', 'db:\n    $0'],
  ['a.ura', 'po|', 'port', 'port: $\u007b1:8080}'],
  ['a.ura', 'na|', 'name', 'name: "$0"'],
  ['a.cleo', 'ta|', 'tags', 'tags\n    * $0'],
  ['a.scf', 'd|', 'db', 'db {\n    $0\n\\}'],
  ['a.vibe', 'le|', 'level', 'level $0'],
  ['a.cleo', 'wo|', 'workers', 'workers\n    *\n        $0'],
  ['a.scf', 'wo|', 'workers', 'workers {\n    {\n        $0\n    \\}\n\\}'],
  ['a.bml', 'wo|', 'workers', 'workers = [\n  {\n    $0\n  \\}\n]'],
])('%s: at %j, the snippet for %s leaves the cursor where typing goes on', async (name, text, label, snippet) => {
  const textDocument = { completion: { completionItem: { snippetSupport: true } } };
  const { item } = await (await editorWithSchema({}, { textDocument })).complete(name, text);
  expect(item(label)).toMatchObject({ insertTextFormat: 2, textEdit: { newText: snippet } });
});

test.each([
  ['a.ura', 'workers: [\n    queue: "a"\n    |\n]\n', ['threads']],
  ['a.ura', 'workers: [\n    queue: "a",\n    |\n]\n', ['queue', 'threads']],
  ['a.ura', 'tags: ["fast", "d|\nport: 1\n', ['"durable"']],
  ['a.ura', 'tags: [\n    "fast",\n    |\n    "fast"\n]\n', ['"fast"', '"durable"']],
  ['a.ura', 'db:\r\n    ho|: \r\nport: 1\r\n', ['host']],
  ['a.ura', '\uFEFFpo|', ['port']],
  ['a.ura', 'level:|', ['"info"', '"debug"', '"warning"']],
  ['a.ura', 'name: """\n  po|\n"""\n', []],
  ['a.cleo', 'workers\n    *\n        queue "a"\n        |\n', ['threads']],
  ['a.cleo', 'name\n    "po|\n', []],
  ['a.bml', '[db]\nhost = "x"\n|\n[store]\n', ['dsn', 'poolSize']],
  ['a.bml', 'delay = 1\nlevel = de|\n', ['"debug"', 'delay']],
  ['a.bml', 'notify = 1\nother = no|\n', []],
  ['a.bml', 'port = 1\n[|]\n', ['db', 'store']],
  ['a.bml', 'db {\n  ho|', ['host']],
  ['a.bml', 'db { ho|\nport = 1\n', ['host']],
  ['a.bml', 'level: string = d|', ['"debug"']],
  ['a.yumly', '(|', ['db', 'store']],
  ['a.yumly', '(s|) {\n}\n', ['store']],
  ['a.yumly', '(db) { host = "x", p| }', ['poolSize']],
  ['a.scf', 'workers {\n    {\n        th|', ['threads']],
  ['a.scf', 'tags { | }', ['"fast"', '"durable"']],
  ['a.scf', '--po|', []],
  ['a.vibe', 'db { host x  p| }', ['poolSize']],
])('%s: %j offers %j', async (name, text, labels) => {
  expect((await (await editorWithSchema()).complete(name, text)).labels).toEqual(labels);
});

test.each([
  ['a.ura', '$host: "x"\na: $|\n$later: 1\n', ['host'], 'a: $host\n'],
  ['a.ura', 'import "b.ura"\na: "at $sh|', ['shared'], '"at $shared'],
  ['a.ura', '$host: 1\na: """\n  $h|t\n"""\n', ['host'], '  $host\n'],
  ['a.ura', 'port: $|\n', ['PORT'], '$PORT'],
  ['a.cleo', 'a $ONE\nb $|\n', ['ONE'], 'b $ONE'],
  ['a.cleo', 'a $EDITOR_O|\n', ['EDITOR_OWN'], '$EDITOR_OWN'],
  ['a.yumly', 'include { ".env" }\na = $["|', ['KEY', 'FILED'], '$["KEY'],
  ['a.yumly', 'include { ".env" }\na = $FILED|\n', ['FILED'], '$["FILED"]'],
  ['a.cleo', 'Db\n    Port 1\n    Copy /Db/|\n    Later 2\n', ['Port'], '/Db/Port'],
  ['a.cleo', 'A\n    * 1\nB /A\nC /B/|', ['0'], '/B/0'],
  ['a.bml', 'a = m!|\npool "eu" { n = 1 }\n', ['pool'], 'm!pool'],
  ['a.bml', 'pool "eu" { n = 1 }\na = m!pool.e|.n\n', ['eu'], 'm!pool.eu.n'],
  ['a.bml', "db { host = 'x'\n url = m'at {self.|\n}\n", ['host'], '{self.host'],
  ['a.bml', 'db { host = 1 }\na = f"{db.h|}"\n', ['host'], '{db.host}'],
  ['a.ura', 'import "|"\n', ['b.ura', 'conf'], 'import "b.ura"\n'],
  ['a.ura', 'import "conf/|\n', ['c.ura'], 'import "conf/c.ura"\n'],
  ['a.yumly', 'include { | }\n', ['.env', 'conf', 'd.yuy'], 'include { ".env" }'],
])('%s: %j offers the names %j', async (name, text, labels, result) => {
  const files = {
    [name]: '',
    'b.ura': '$shared: 1\n',
    'conf/c.ura': '',
    'd.yuy': '',
    '.env': 'KEY="""\nhunter2==\n"""\nFILED=hunter2\n',
  };
  const found = await (await editorWithSchema(files, { env: { EDITOR_OWN: 'hunter2' } })).complete(name, text);
  expect(found.labels).toEqual(labels);
  expect(found.accept(labels[0])).toContain(result);
  expect(JSON.stringify(labels.map(found.item))).not.toContain('hunter2');
});

test('a key is quoted as its language needs, and left out where that cannot write it', async () => {
  const properties = { 'max-age': { default: '$1' }, 'a b': { default: 1 } };
  const { complete } = await editor({ 's.json': JSON.stringify({ properties }) });
  expect((await complete('a.ura', '#:schema s.json\nm|')).accept('max-age')).toContain('`max-age`: "\\$1"');
  expect((await complete('a.scf', '--:schema s.json\n|')).labels).toEqual(['max-age']);
});

test('a value is written for the version of BarkML that the file names', async () => {
  const schema = { properties: { dir: { enum: ['C:\\new'] } } };
  const { complete } = await editorWithSchema({ 's.json': JSON.stringify(schema) });
  expect((await complete('a.bml', 'dir = |')).labels).toEqual(['"C:\\new"']);
  expect((await complete('b.bml', '# barkml: 0.10\ndir = |')).labels).toEqual(['"C:\\\\new"']);
});

test.each([
  ['a.ura', 'db', 'db:'],
  ['a.yumly', 'db', '(db) {}'],
  ['a.cleo', 'tags', 'tags'],
  ['a.yumly', 'workers', 'workers = []'],
])('%s: without snippets, %s comes on one line', async (name, label, text) => {
  expect((await (await editorWithSchema()).complete(name, '|')).accept(label)).toBe(text);
});

test("a variable or a reference's step shows its value, unless that is a secret", async () => {
  const { complete } = await editorWithSchema();
  const details = ({ labels, item }) => labels.map((label) => item(label).detail);
  const variables = await complete('a.ura', '$a: 1\n$token: "x"\n$b: "x"\ndb:\n    dsn: $b\nname: $|');
  expect(details(variables)).toEqual(['1', '"[hidden]"', '"[hidden]"']);
  expect(details(await complete('a.cleo', 'db\n    host "h"\n    dsn "x"\nname /db/|'))).toEqual(['"h"', '"[hidden]"']);
});

test.each([
  ['ports = [80]', 'ports.|', ['ports[0]']],
  ['ports = [80]', 'f"{ports.|}"', ['f"{ports[0]}"']],
  ['ports = [80]', 'ports[|]', ['ports[0]']],
  ['ports = [80]', 'f"{ports[|]}"', ['f"{ports[0]}"']],
  ['pool "eu" { size = 1 }', 'pool.|', ['pool["eu"]']],
  ['pool "eu" { size = 1 }', 'pool[|]', ['pool["eu"]']],
  ['pool "eu" { size = 1 }', 'pool[e|].size', ['pool["eu"].size']],
  ['pool "eu" { size = 1 }', 'pool["|"]', ['pool["eu"]']],
  ['pool "eu" { size = 1 }', 'pool["eu"].|', ['pool["eu"].size']],
  ['pool "eu" { size = 1 }', 'f"{pool.|.size}"', [`f"{pool['eu'].size}"`]],
  ['pool "eu" "a" { size = 1 }', 'pool["eu", |]', ['pool["eu", "a"]']],
  ['x = { "a.b" = 1, "9x" = 2, c = 3 }', 'x.|', ['x["a.b"]', 'x["9x"]', 'x.c']],
  ['$c = 1\nc = 2', 'f"{|}"', ['f"{c}"']],
  ['on = 4\nonly = 5', 'o|', ['only']],
  ['on = 4', 'f"{o|}"', ['f"{on}"']],
  ['# barkml: 0.10\non = 4', 'o|', ['on']],
  ['"9x" = 1\nself = 2\nc = 3', 'm!|', ['m!c']],
])('below %j, each step offered at %s is written so that it loads', async (above, typed, results) => {
  const { labels, accept } = await (await editor()).complete('a.bml', `${above}\nn = ${typed}\n`);
  expect(labels.map(accept)).toEqual(results.map((result) => `${above}\nn = ${result}\n`));
  for (const label of labels) parseConfig(accept(label), { dialect: 'barkml' });
});

test("a key that only has the default of the text's own schema is still offered", async () => {
  const schema = '[job] { queue ;string, threads ;int = 3 }\n';
  const { complete } = await editorWithSchema({ 'job.yu': schema });
  for (const head of [schema, 'include { "job.yu" }\n']) {
    const { labels } = await complete('a.yumly', `${head}workers ;list[job] = [{ queue = "a", | }]\n`);
    expect(labels).toEqual(['threads']);
  }
});

// A comment of CLEO takes a whole line.
test.each(LANGUAGES.filter(({ dialect }) => dialect !== 'cleo'))(
  '$dialect: a value stays clear of a comment at the cursor',
  async ({ name, dialect, write, comment }) => {
    const text = write({ level: 'cut' }).replace(/"?cut"?\n/, `|${comment('a note')}`);
    const { labels, accept } = await (await editorWithSchema()).complete(name, text);
    expect(parseConfig(accept(labels[0]), { dialect })).toEqual({ level: 'info' });
    expect(accept(labels[0])).toContain(` ${comment('a note')}`);
  },
);
