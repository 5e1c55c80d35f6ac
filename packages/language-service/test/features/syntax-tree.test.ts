import { parseDocument as parseBarkml } from '@polyconf/barkml';
import { parseDocument as parseYumly } from '@polyconf/yumly';
import { expect, it } from 'vitest';
import { syntaxTreeOf, tokensOf } from '../../src/features/syntax-tree';

const coloursOf = (document) =>
  tokensOf(syntaxTreeOf(document)).map(
    ({ start, end, colour }) => `${document.source.text.slice(start, end)} ${colour}`,
  );

it('colours references, f-strings and hints in tables', () => {
  expect(coloursOf(parseBarkml('t = { n: u8 = a[0], s = f"x{a.b}" }'))).toEqual([
    ...['t key', 'n key', 'a[0] variable', 'u8 annotation'],
    ...['s key', 'f"x{a.b}" string', '{a.b} variable'],
  ]);
});

it('colours schemas and tags', () => {
  expect(coloursOf(parseYumly('[job] { name ;string, tries ;int = 3 }\na = [<job> {}]'))).toEqual([
    ...['job key', 'name key', 'string annotation', 'tries key', '3 number', 'int annotation'],
    ...['a key', '<job> annotation'],
  ]);
});
