import { parse } from '@polyconf/yumly';
import { expect, it } from 'vitest';

function warningsOf(text) {
  const warnings = [];
  parse(text, { onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

it('warns of a comment that runs on over a key, at its opener', () => {
  expect(warningsOf('a = "x" ;> one\nport = 1 ;> two <;')).toMatchObject([
    {
      code: 'suspicious',
      line: 1,
      column: 9,
      reason: 'this comment hides the setting on line 2',
      hint: 'it runs to the <; on line 2: add a <; where it should end',
    },
  ]);
});

it.for([
  ';> one\r\n\r\nport ;int = 1\r\n;> two <;',
  ';> one\n(db) { a = 1 }\n;> two <;',
  ';> one\ninclude { "a.yuy" } ;> two <;',
  'a = [\n  "x", ;> one\n  "y", ;> two <;\n]',
  'a = [\n  1 ;> one\n  { b = 2 } ;> two <;\n]',
  '[s] {\n  a ;int ;> one\n  b ;int ;> two <;\n}',
])('warns once of the swallowed line in %j', (text) => expect(warningsOf(text)).toHaveLength(1));

it.for([
  'a = 1 ;> one <;\nb = 2 ;> two <;',
  ';> for now:\nport = 1\n<;\n;> two <;',
  ';> one\n;> two\n;> three <;',
  ';> a comment\nopens with ;> and so on <;',
  ';>\nport = 1 ;> switched off <;',
])('does not warn of %j', (text) => expect(warningsOf(text)).toEqual([]));
