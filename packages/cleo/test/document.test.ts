import { parse, parseDocument } from '@polyconf/cleo';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf, lines } from '#test/errors';

const text = lines(
  'Db # store',
  '    Hosts',
  '        * 1.0',
  '        * $HOST',
  '        * /No/0',
  '    Note',
  '        "a # b',
  '        # gap',
  '        "c',
  '# end',
);
const written = ({ start, end }) => text.slice(start, end);
const document = parseDocument(text);
const [hosts, note] = document.root.entries[0].value.entries;

it('keeps variables and references unresolved', () => {
  expect(hosts.value.items.slice(1)).toMatchObject([
    { kind: 'variable', name: 'HOST' },
    { kind: 'reference', path: ['No', '0'] },
  ]);
  expect(document.literal).toBe(false);
});

it('keeps each comment once', () => {
  expect(document.comments.map(written)).toEqual(['# store', '# gap', '# end']);
  expect(parseDocument('A 1 # one\r\n# two\r\n').comments.map((comment) => comment.text)).toEqual(['# one', '# two']);
});

it('gives keys and values their spans and exact kinds', () => {
  expect(text.slice(hosts.keyStart, hosts.keyEnd)).toBe('Hosts');
  expect(written(hosts.value)).toBe('* 1.0\n        * $HOST\n        * /No/0');
  expect(hosts.value.items.map((item) => [item.kind, written(item)])).toEqual([
    ['float', '1.0'],
    ['variable', '$HOST'],
    ['reference', '/No/0'],
  ]);
  expect([note.value.value, written(note.value)]).toEqual(['a # b\nc', '"a # b\n        # gap\n        "c']);
});

it('gives a reference a copy of its own', () => {
  const { A, B } = parse('A\n    List\n        * 1\nB /A');
  expect(B).toEqual(A);
  expect(B.List).not.toBe(A.List);
});

describe('with a schema', () => {
  it('reads a childless key or item as [] where an array is wanted', () => {
    const list = z.array(z.string());
    const schema = z.object({ Tags: list, Copy: list, Rows: z.array(list), Map: z.object({}) });
    expect(parse('Tags\nCopy /Tags\nRows\n    *\nMap', { schema })).toEqual({
      Tags: [],
      Copy: [],
      Rows: [[]],
      Map: {},
    });
  });

  const schema = z.object({ Port: z.number(), Copy: z.number(), Text: z.string(), Flags: z.array(z.boolean()) });
  const config = 'Port $PORT\nCopy /Port\nText /Port\nFlags\n    * $ON';

  it('converts environment text, through references too', () => {
    const env = { PORT: '080', ON: 'yes' };
    expect(parse(config, { schema, env })).toEqual({ Port: 80, Copy: 80, Text: '080', Flags: [true] });
    expect(parse(config, { env })).toEqual({ Port: '080', Copy: '080', Text: '080', Flags: ['yes'] });
  });

  it('points at the variable whose text does not convert, and never shows that text', () => {
    const error = errorOf(() => parse(config, { schema, env: { PORT: '80', ON: 'perhaps' } }));
    expect(error).toMatchObject({ code: 'schema', line: 5, column: 7 });
    expect(error.message).not.toContain('perhaps');
  });

  it('never converts a string that the file holds', () => {
    const error = errorOf(() => parse('Port "80"', { schema: z.object({ Port: z.number() }) }));
    expect(error).toMatchObject({ code: 'schema', line: 1, column: 6 });
  });
});
