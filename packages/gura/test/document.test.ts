import { parseDocument } from '@polyconf/gura';
import { expect, it } from 'vitest';
import { lines } from '#test/errors';

const text = lines(
  'import "$DIR/a.ura" # shared',
  '$n: 0x10',
  'db:',
  '    `a-b`: [1.0, $n]',
  '    url: "pg://$HOST/x"',
  '# end',
);
const written = ({ start, end }) => text.slice(start, end);
const document = parseDocument(text);

it('keeps imports and definitions beside the tree, unresolved', () => {
  expect(document.directives.map(written)).toEqual(['import "$DIR/a.ura"', '$n: 0x10']);
  expect(document.directives[1]).toMatchObject({
    kind: 'definition',
    name: 'n',
    value: { kind: 'integer', value: 16 },
  });
  expect(document.literal).toBe(false);
});

it('keeps each comment once', () => {
  expect(document.comments.map((comment) => comment.text)).toEqual(['# shared', '# end']);
  expect(parseDocument('a: [ # one\r\n    b: 1 # two\r\n]').comments.map((comment) => comment.text)).toEqual([
    '# one',
    '# two',
  ]);
});

it('gives keys and values their spans and exact kinds', () => {
  const [list, url] = document.root.entries[0].value.entries;
  expect(text.slice(list.keyStart, list.keyEnd)).toBe('`a-b`');
  expect(list.value.items.map((item) => [item.kind, written(item)])).toEqual([
    ['float', '1.0'],
    ['variable', '$n'],
  ]);
  expect(url.value.parts).toMatchObject(['pg://', { kind: 'variable', name: 'HOST' }, '/x']);
});
