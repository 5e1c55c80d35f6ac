import { parse, parseDocument } from '@polyconf/vibe';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf, lines } from '#test/errors';

const text = lines('db # store', '{', '  "max idle" [1.0 007#seven', '    1.2.3 "#" true]', '}', '# end');
const written = ({ start, end }) => text.slice(start, end);
const document = parseDocument(text);

it('keeps each comment once', () => {
  expect(document.comments.map(written)).toEqual(['# store', '#seven', '# end']);
  expect(parseDocument('a 1 # one\r\n#\r\n').comments.map((comment) => comment.text)).toEqual(['# one', '#']);
});

it('gives keys and values their spans and exact kinds', () => {
  const db = document.root.entries[0].value;
  const [list] = db.entries;
  expect(text.slice(list.keyStart, list.keyEnd)).toBe('"max idle"');
  expect(written(db)).toBe(`{\n  "max idle" ${written(list.value)}\n}`);
  expect(list.value.items.map((item) => [item.kind, written(item)])).toEqual([
    ['float', '1.0'],
    ['integer', '007'],
    ['string', '1.2.3'],
    ['string', '"#"'],
    ['boolean', 'true'],
  ]);
  expect(document.literal).toBe(true);
});

const repeated = 'a 1\nb 2\n"a" x';

it('keeps a replaced entry in the AST', () => {
  expect(parseDocument(repeated).root.entries.map(({ key }) => key)).toEqual(['a', 'b', 'a']);
});

it("gives the last value of a key the first one's place", () => {
  expect(Object.entries(parse(repeated))).toEqual([
    ['a', 'x'],
    ['b', 2],
  ]);
});

it('points a schema error at the entry that won', () => {
  const schema = z.object({ a: z.number() });
  expect(errorOf(() => parse(repeated, { schema }))).toMatchObject({ code: 'schema', line: 3, column: 5 });
});

it('never reads {} as an array, since VIBE has []', () => {
  expect(errorOf(() => parse('a {}', { schema: z.object({ a: z.array(z.string()) }) })).code).toBe('schema');
});
