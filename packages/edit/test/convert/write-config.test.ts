import { parseDocumentWith, parseWith } from '@polyconf/core';
import { resolveLimits, rootFromPlain, SourceText } from '@polyconf/core/internal';
import { BLANK_LINE, CommentMap, readCommentMap, writeConfig } from '@polyconf/edit';
import { editable } from 'polyconf/internal';
import { expect, it } from 'vitest';
import { CONVERSIONS, commentsIn, convert, NINE, named } from '#test/conversion';
import { lines } from '#test/errors';

it.each(CONVERSIONS)('converts $name', ({ from, to, input, output, notes = [] }) => {
  const expected = { text: lines(...output, ''), notes, errors: [] };
  expect(convert(lines(...input, ''), from, to)).toMatchObject(expected);
  expect(convert(`\ufeff${input.join('\r\n')}\r\n`, from, to)).toMatchObject(expected);
});

it('takes more comments than a call takes arguments', () => {
  expect(commentsIn(convert(`${'# c\n'.repeat(200_000)}a: 1`, 'gura', 'scf').text, 'scf')).toHaveLength(200_000);
});

it('takes nesting as deep as the limit allows', () => {
  const deep = `{"a": ${'['.repeat(1000)} // deep\n1${']'.repeat(1000)}}`;
  expect(convert(deep, 'json', 'scf', { limits: { maxDepth: 1000 } }).text).toContain('{ -- deep');
});

it.each(NINE)('writes a comment above a key in %s, and reads it back as its description', (name) => {
  const dialect = named(name);
  const value = { a: 1, db: { port: 5432 } };
  const commentMap = new CommentMap();
  commentMap.at(['db', 'port']).above.push({ text: 'apart' }, BLANK_LINE, { text: 'The port\nto use' });
  const { text } = writeConfig(rootFromPlain(value, new SourceText(''), resolveLimits({})), editable(dialect), {
    commentMap,
  });
  expect(parseWith(dialect.grammar, text)).toEqual(value);
  const read = readCommentMap(parseDocumentWith(dialect.grammar, text), editable(dialect));
  expect([read.at(['db', 'port']).description(), read.at(['db']).description()]).toEqual([
    'The port\nto use',
    undefined,
  ]);
});
