import { execFileSync } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { editor, eventually, rangeText } from './support/editor';

test.each([
  ['a.bml', 'a = @'],
  ['a.yumly', 'a = @'],
  ['a.URA', 'a: @'],
  ['a.cleo', 'a "1'],
  ['a.scf', 'a "1'],
  ['a.vibe', 'a "1'],
])('%s gets its language from the extension, and an error from its unsaved text', async (name, text) => {
  const { open } = await editor({ [name]: '' });
  expect(await open(name, text).diagnostics()).toMatchObject([{ severity: 1, code: 'syntax', source: 'polyconf' }]);
});

test('the language id outranks the extension, and other languages are left alone', async () => {
  const { open } = await editor();
  expect(await open('a.ura', 'a = 1', 'barkml').underlines()).toEqual([]);
  expect(await open('a.json', '{', 'json').underlines()).toEqual([]);
});

test('an error comes with its hint, and goes when it is fixed or closed', async () => {
  const file = (await editor()).open('a.cleo', 'Port 1\nCopy /Prot\n');
  expect((await file.diagnostics())[0]?.message).toMatch(/leads nowhere\nhint: .*Port/);
  file.replace('Prot', 'Port');
  expect(await file.underlines()).toEqual([]);
  file.replace('/Port', '/x');
  expect(await file.underlines()).toEqual([[1, 'undefined-reference', '/x']]);
  file.close();
  expect(await file.underlines()).toEqual([]);
});

test.each([
  ['a.ura', 'a: $NONE\n$b: 1\n$b: 2\n', 'duplicate-variable'],
  ['a.cleo', 'a $NONE\nb /c\n', 'undefined-reference'],
  ['a.yumly', 'a = $["NONE"; int]\nb ;int = "x"\n', 'type-mismatch'],
])('in %s, an unset variable is a warning and hides no error', async (name, text, code) => {
  expect(await (await editor()).open(name, text).diagnostics()).toMatchObject([
    { severity: 1, code },
    { severity: 2, code: 'undefined-variable' },
  ]);
});

test('ranges count a BOM, a surrogate pair and a lone CR as the protocol does', async () => {
  const { open } = await editor();
  expect(await open('a.bml', '\uFEFFa = "😀" b = m!c').underlines()).toEqual([[1, 'undefined-reference', 'm!c']]);
  const [error] = await open('b.bml', 'a = "x\ry"\nb = m!c').diagnostics();
  expect(error && rangeText(error.range)).toBe('2:4-2:7');
});

test('an error in a nested import shows on the import, and points at its place', async () => {
  const { open, uriOf } = await editor({ 'b.ura': 'import "c.ura"\n', 'c.ura': 'x: 1\ny: @\n' });
  const file = open('a.ura', 'import "b.ura"\n');
  expect(await file.underlines()).toEqual([[1, 'syntax', '"b.ura"']]);
  expect((await file.diagnostics())[0]).toMatchObject({
    message: expect.stringMatching(/^c\.ura:2:4: /),
    relatedInformation: [{ location: { uri: uriOf('c.ura'), range: { start: { line: 1, character: 3 } } } }],
  });
});

test('an importer follows the unsaved text of its import, through a link too, until that is closed', async () => {
  const { open, path } = await editor({ 'b.ura': 'x: 1\n' });
  symlinkSync(path('b.ura'), path('link.ura'));
  const importer = open('a.ura', 'import "link.ura"\n');
  expect(await importer.underlines()).toEqual([]);
  const imported = open('b.ura');
  imported.replace('1', '@');
  await eventually(importer.underlines).toEqual([[1, 'syntax', '"link.ura"']]);
  imported.close();
  await eventually(importer.underlines).toEqual([]);
});

test('an importer is checked again when its import appears or changes on disk', async () => {
  const { open, path } = await editor();
  const importer = open('a.ura', 'import "b.ura"\n');
  expect(await importer.underlines()).toEqual([[1, 'file-not-found', '"b.ura"']]);
  writeFileSync(path('b.ura'), 'x: 1\n');
  await eventually(importer.underlines).toEqual([]);
  writeFileSync(path('b.ura'), 'x: @@\n');
  await eventually(importer.underlines).toEqual([[1, 'syntax', '"b.ura"']]);
});

test.skipIf(process.platform === 'win32')('an import of a pipe is rejected without waiting', async () => {
  const { open, path } = await editor();
  execFileSync('mkfifo', [path('pipe')]);
  expect(await open('a.ura', 'import "pipe"\n').underlines()).toEqual([[1, 'io', '"pipe"']]);
});

test('an untitled document is checked without its imports', async () => {
  const file = (await editor()).open('untitled:Untitled-1', 'import "b.ura"\n$a: 1\n$a: 2\n', 'gura');
  expect(await file.underlines()).toEqual([
    [1, 'duplicate-variable', '$a'],
    [3, undefined, 'import "b.ura"'],
  ]);
});

test('a setting says where the imports of a file start, and the hint of a missing import names it', async () => {
  const files = { 'shared/b.ura': 'import "c.ura"\n', 'shared/c.ura': '' };
  const { open, complete } = await editor(files, { importBases: { '.': 'conf/main*.ura' } });
  await eventually(open('conf/main.ura', 'import "shared/b.ura"\n').underlines).toEqual([]);
  expect(await open('shared/b.ura').underlines()).toEqual([]);
  expect((await complete('conf/main2.ura', 'import "shared/|"\n')).labels).toEqual(['b.ura', 'c.ura']);
  const [missing] = await open('conf/other.ura', 'import "shared/b.ura"\n').diagnostics();
  expect(missing?.message).toMatch(/hint: that path exists from the workspace folder: .* polyconf\.importBases$/);
});

test('a .yu file holds only schemas', async () => {
  const { open } = await editor();
  expect(await open('a.yu', '[j] { a ;int = 1 }\nb = 1\n').underlines()).toEqual([[1, 'syntax', 'b']]);
  expect(await open('b.yu', 'b = 1\n').underlines()).toEqual([[2, 'suspicious', 'b']]);
});

test.each([
  ['a.bml', 'a = x\nb = a\nc = m!y\nd = z.w\n', ['x', 'm!y', 'z.w']],
  ['a.cleo', 'a /x\nb /a/c\nc /y\n', ['/x', '/y']],
])('%s: each reference that leads nowhere is told, and none that only needs one', async (name, text, blamed) => {
  expect((await (await editor()).open(name, text).underlines()).map(([, , underlined]) => underlined)).toEqual(blamed);
});
