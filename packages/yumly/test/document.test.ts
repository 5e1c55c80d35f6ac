import { parseDocument } from '@polyconf/yumly';
import { expect, it } from 'vitest';
import { lines } from '#test/errors';

const text = lines(
  'include { "gone.yuy", .env } ;> one <;',
  '( db ) {',
  '    waits ; List[ float ] ;> two <; = [5., 1e3],',
  '    port ;int ;> three <; = $["PORT"; int ?? 80]',
  '}',
);
const written = ({ start, end }) => text.slice(start, end);
const document = parseDocument(text);
const [block] = document.root.entries;
const [waits, port] = block.value.entries.map((entry) => entry.value);

it('keeps includes beside the tree, unopened', () => {
  expect(document.directives.map(written)).toEqual(['include { "gone.yuy", .env }']);
  expect(document.directives[0].paths.map((path) => [path.value, written(path)])).toEqual([
    ['gone.yuy', '"gone.yuy"'],
    ['.env', '.env'],
  ]);
  expect(document.literal).toBe(false);
});

it('keeps each comment once', () => {
  expect(document.comments.map((comment) => comment.text)).toEqual([';> one <;', ';> two <;', ';> three <;']);
});

it('starts a block at its parenthesis, and its value at its brace', () => {
  expect([block.form, text.slice(block.keyStart, block.keyEnd)]).toEqual(['block', 'db']);
  expect(text.slice(block.start, block.value.start)).toBe('( db ) ');
  expect(block.value.end).toBe(text.length);
});

it('gives values their spans and exact kinds', () => {
  expect(waits.items.map((item) => [item.kind, item.value, written(item)])).toEqual([
    ['float', 5, '5.'],
    ['float', 1000, '1e3'],
  ]);
});

it('keeps hints in their letter case, and checks none', () => {
  expect([waits.hint.text, written(waits.hint), written(port.hint)]).toEqual(['List[float]', 'List[ float ]', 'int']);
  expect(parseDocument('a ;bool = 1').root.entries[0].value).toMatchObject({ value: 1, hint: { text: 'bool' } });
});

it('keeps the conversion and the default of a variable', () => {
  expect(port).toMatchObject({ kind: 'variable', name: 'PORT', fallback: { kind: 'integer', value: 80 } });
  expect([port, port.conversion, port.fallback].map(written)).toEqual(['$["PORT"; int ?? 80]', 'int', '80']);
});
