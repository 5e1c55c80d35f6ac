import fc from 'fast-check';
import { parseConfig } from 'polyconf';
import { expect, test } from 'vitest';
import { toggleComments } from '../src/yumly-comments';

const read = (lines) => parseConfig(lines.join('\n'), { dialect: 'yumly', onWarning: 'error' });

test('a line that holds a comment is commented out whole, and comes back as it was', () => {
  const commented = toggleComments(['n ;int = 4 ;> note <;']);
  expect(commented).toEqual([';> n ;int = 4 ;\\> note <\\; <;']);
  expect(toggleComments(commented)).toEqual(['n ;int = 4 ;> note <;']);
});

test('the markers line up, and blank lines stay blank', () => {
  expect(toggleComments(['  (a) {', '', '      b = 1', '  }'])).toEqual([
    '  ;> (a) { <;',
    '',
    '  ;>     b = 1 <;',
    '  ;> } <;',
  ]);
});

test('whatever lines hold, they are a valid comment after one toggle and themselves after two', () => {
  const line = fc.array(fc.constantFrom(';', '>', '<', '\\', ' ', ';>', '<;', 'a', '"')).map((bits) => bits.join(''));
  fc.assert(
    fc.property(fc.array(line), (rest) => {
      const lines = ['a = 1', ...rest];
      expect(read(toggleComments(lines))).toEqual({});
      expect(toggleComments(toggleComments(lines))).toEqual(lines);
    }),
  );
});
