import { dialect, parse } from '@polyconf/toml';
import { formatConfig } from 'polyconf';
import { expect, it } from 'vitest';
import { validCases } from '#test/documents';
import { lines } from '#test/errors';

const format = (text, options = {}) => formatConfig(text, { dialect, ...options });
const LONG = `"${'x'.repeat(90)}"`;

it.each([
  [
    'spaces',
    'a . "b c"=0x1F   # hex\n\n\n  [ t . u ]\n  c=\'x\'\n[[ v ]]',
    'a."b c" = 0x1F # hex\n\n[t.u]\nc = \'x\'\n[[v]]\n',
  ],
  ['the order of tables', '[a.b]\n[c]\n[a]\nx.y=1\nz=2\nx.w=3', '[a.b]\n[c]\n[a]\nx.y = 1\nz = 2\nx.w = 3\n'],
  ['a short array', 'a=[ 1,[ ] ,{},]', 'a = [1, [], {}]\n'],
  [
    'an array on several lines',
    'a=[1, # one\n      # two\n2]',
    lines('a = [', '  1, # one', '  # two', '  2,', ']', ''),
  ],
  ['a long array', `a=[${LONG}]`, `a = [\n  ${LONG},\n]\n`],
  ['a long inline table', `a={b.c=${LONG},d=1}`, `a = { b.c = ${LONG}, d = 1 }\n`],
  ['an inline table around several lines', 'a={b=[ # c\n1],d=2}', 'a = { b = [ # c\n  1,\n], d = 2 }\n'],
  ['an inline table of TOML 1.1', 'a={b=1, # c\nd=2}', 'a = {\n  b = 1, # c\n  d = 2,\n}\n'],
  ['a multi-line string', '  a="""\n  x  \n"""', 'a = """\n  x  \n"""\n'],
  ['CRLF and a BOM', '\ufeff#:schema s.json\r\na=1\r\n', '\ufeff#:schema s.json\r\na = 1\r\n'],
])('formats %s', (_, before, after) => {
  expect(format(before)).toBe(after);
  expect(format(after)).toBe(after);
});

it('indents by the indent option', () => {
  expect(format('a = [\n1]', { indent: 'tab' })).toBe('a = [\n\t1,\n]\n');
  expect(format('[t]\na = [\n    1]', { indent: 'keep' })).toBe('[t]\na = [\n    1,\n]\n');
});

it.each(validCases('toml'))('keeps the value of $name', ({ input }) => {
  expect(parse(format(input))).toEqual(parse(input));
});
