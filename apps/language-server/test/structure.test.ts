import { formatConfig, stringifyConfig } from 'polyconf';
import { expect, test } from 'vitest';
import { editor } from './support/editor';

const LANGUAGES = ['barkml', 'yumly', 'gura', 'cleo', 'scf', 'vibe'];

test.each(LANGUAGES)('%s is outlined, folded and formatted', async (dialect) => {
  const text = `${stringifyConfig({ name: 'x', db: { port: 1, host: 'h' } }, { dialect })}\n\n\n`;
  const file = (await editor()).open('untitled:1', text, dialect);
  expect(await file.outline()).toMatchObject([
    { name: 'name' },
    { name: 'db', children: [{ name: 'port' }, { name: 'host' }] },
  ]);
  const line = text.split('\n').findIndex((each) => each.includes('db'));
  expect(await file.folds()).toEqual([[line, line + 2]]);
  expect(await file.format()).toBe(formatConfig(text, { dialect }));
});

test('the outline names labelled blocks and blank keys, survives an error, and is flat on request', async () => {
  const { open } = await editor({}, { textDocument: {} });
  expect(await open('a.bml', 'pool "eu" { " " = 1 }\nbad = @\n').outline()).toMatchObject([
    { name: 'pool eu' },
    { name: '" "', containerName: 'pool eu' },
  ]);
});

test.each([
  ['a.ura', 'new:\na: 1\nb:\n    x: 1\n'],
  ['a.ura', 'new:\n# soon\na: 1\nb: @\nb:\n    x: 1\n'],
  ['a.bml', 'a {\n  new =\n}\nb {\n  x = 1\n}\n'],
  ['a.yumly', '(a) {\n  new =\n}\n(b) {\n  x = 1\n}\n'],
  ['a.scf', 'a {\n  old 1\n  new\n}\nb {\n  x 1\n}\n'],
  ['a.cleo', 'a 1\nnew "\nb\n    x 1\n'],
  ['a.vibe', 'a {\n  new\n}\nb {\n  x 1\n}\n'],
])('%s: the outline leaves out only the unfinished lines of %j', async (name, text) => {
  const file = (await editor()).open(name, text);
  expect(await file.outline()).toMatchObject([{ name: 'a' }, { name: 'b', children: [{ name: 'x' }] }]);
});

test('a Yumly schema is outlined and folded', async () => {
  const file = (await editor()).open('a.yumly', '[job] {\n  name ;string\n  tries ;int = 3\n}\na = 1\n');
  expect(await file.outline()).toMatchObject([
    { name: '[job]', children: [{ name: 'name' }, { name: 'tries' }] },
    { name: 'a' },
  ]);
  expect(await file.folds()).toEqual([[0, 2]]);
});

test('runs of comments and of imports fold', async () => {
  const file = (await editor()).open('a.ura', '# a\n# b\nimport "b"\nimport "c"\nx: 1 # c\ny: 1 # d\n');
  expect(await file.folds()).toEqual([
    [0, 1],
    [2, 3],
  ]);
});

test('formatting keeps a BOM and CRLF, and leaves a text that does not parse alone', async () => {
  const { open, messages } = await editor();
  expect(await open('a.ura', '\uFEFFa: 1\r\nb:    2\r\nc: 3\r\n').format()).toBe('\uFEFFa: 1\r\nb: 2\r\nc: 3\r\n');
  expect(await open('b.ura', 'a:    1\nb: @\n').format()).toBeNull();
  expect(messages).toEqual(['Not formatted: there is an error on line 2.']);
});

test('huge and deep documents get bounded answers', async () => {
  const { open } = await editor();
  const huge = open(
    'a.ura',
    Array.from({ length: 100_000 }, (_, index) => `k${index}: $NONE\n`)
      .join('')
      .replaceAll('$NONE', (use, at) => (at < 5000 ? use : '1')),
  );
  expect(await huge.diagnostics()).toHaveLength(100);
  expect(await huge.outline()).toHaveLength(10_000);
  expect(await open('b.bml', `a = ${'['.repeat(100_000)}`).diagnostics()).toMatchObject([{ code: 'limit' }]);
  const wide = open('c.bml', `a = [${'1,'.repeat(50_000)}]\nb = m!a\n`);
  expect(await wide.hover('m!a')).toContain('… 49960 more');
});

test.each(LANGUAGES)('%s answers every request at each stage of typing a document', async (dialect) => {
  const { open } = await editor();
  const text = stringifyConfig({ a: { b: [1, 2], c: {} }, d: 'é😀\n' }, { dialect });
  for (let length = 0; length <= text.length; length++) {
    const file = open(`untitled:${length}`, text.slice(0, length), dialect);
    const [outline, folds] = await Promise.all([file.outline(), file.folds(), file.hover(''), file.format()]);
    expect([outline, folds]).toEqual([expect.any(Array), expect.any(Array)]);
  }
});
