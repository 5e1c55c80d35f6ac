import { parse, parseDocument } from '@polyconf/scf';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf, lines } from '#test/errors';

const text = lines(
  'db { --[[ the',
  'store ]]',
  '    max-idle { true--on',
  '        1.0 1e3 2 "a\\n--" { } }',
  '}',
  '-- end',
);
const written = ({ start, end }) => text.slice(start, end);
const document = parseDocument(text);

it('keeps each comment once', () => {
  expect(document.comments.map(written)).toEqual(['--[[ the\nstore ]]', '--on', '-- end']);
  expect(parseDocument('a 1 -- one\r\n--\r\n').comments.map((comment) => comment.text)).toEqual(['-- one', '--']);
});

it('gives keys and values their spans and exact kinds', () => {
  const [list] = document.root.entries[0].value.entries;
  expect(text.slice(list.keyStart, list.keyEnd)).toBe('max-idle');
  expect(written(list.value)).toBe('{ true--on\n        1.0 1e3 2 "a\\n--" { } }');
  expect(list.value.items.map((item) => [item.kind, written(item)])).toEqual([
    ['boolean', 'true'],
    ['float', '1.0'],
    ['float', '1e3'],
    ['integer', '2'],
    ['string', '"a\\n--"'],
    ['object', '{ }'],
  ]);
  expect(document.literal).toBe(true);
});

it('reads {} as [] where the schema wants an array', () => {
  const list = z.array(z.string());
  const schema = z.object({ tags: list.optional(), rows: z.array(list), map: z.object({}), any: z.unknown() });
  expect(parse('tags {} rows { {} } map {} any {}', { schema })).toEqual({ tags: [], rows: [[]], map: {}, any: {} });
});

it('points at {} when the array may not be empty', () => {
  const schema = z.object({ tags: z.array(z.string()).min(1) });
  expect(errorOf(() => parse('tags {}', { schema }))).toMatchObject({ code: 'schema', line: 1, column: 6 });
});
