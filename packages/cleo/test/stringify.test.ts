import { parse, stringify } from '@polyconf/cleo';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { errorOf, lines } from '#test/errors';
import {
  configOf,
  finiteNumber,
  objectOf,
  simpleKey,
  testRoundTrips,
  trickyText,
  unsafeBigint,
} from '#test/round-trip';

const wellFormed = trickyText.filter((each) => each.isWellFormed());
const text = wellFormed.filter(
  (each) => !/[\r\0]/.test(each) && each.split('\n').every((line) => line.split('"').length % 2),
);
const anyKey = wellFormed.filter((each) => /^[^#"*]/.test(each) && !/[\s\p{Cc}]/u.test(each));
const scalar = fc.oneof(text, finiteNumber, unsafeBigint(64), fc.boolean());

testRoundTrips({ parse, stringify }, fc.oneof(configOf(simpleKey, scalar, 1), objectOf(anyKey, scalar)));

it('lays blocks, lists and text out as the language does', () => {
  const value = {
    Store: { Url: '$HOME # /a \\', Pool: {} },
    Notes: 'say "hi"\n\n# end\n',
    Routes: [{ Path: '/' }, [1], {}, '""', true],
  };
  expect(stringify(value)).toBe(
    lines(
      'Store',
      '    Url "$HOME # /a \\"',
      '    Pool',
      'Notes',
      '    "say "hi"',
      '    "',
      '    "# end',
      '    "',
      'Routes',
      '    *',
      '        Path "/"',
      '    *',
      '        * 1',
      '    *',
      '    *',
      '        """',
      '    * true',
      '',
    ),
  );
});

it('writes floats with a point and no exponent', () => {
  expect(stringify({ A: -0, B: 1e-7, C: 2 ** 53, D: 2n ** 53n })).toBe(
    'A -0.0\nB 0.0000001\nC 9007199254740992.0\nD 9007199254740992\n',
  );
});

it('writes no text for an empty root', () => {
  expect(stringify({})).toBe('');
});

it.for([
  [{ a: null }, 'a: CLEO has no null'],
  [{ a: [new Uint8Array(1)] }, 'a[0]: CLEO has no bytes'],
  [{ a: Infinity }, 'a: CLEO has no NaN and no infinities'],
  [{ a: { b: [] } }, 'a.b: CLEO has no empty list'],
  [{ a: 2n ** 63n }, 'a: CLEO has no integers beyond signed 64 bits'],
  [{ a: 'x\r\n' }, 'a: a CLEO string cannot hold a carriage return'],
  [{ a: '\0' }, 'a: CLEO strings cannot hold NUL'],
  [{ a: '"\n"' }, 'a: each line of a CLEO string must have an even number of quotes'],
  [{ a: '\ud800' }, 'a: the text contains half of a surrogate pair'],
  [{ 'a b': 1 }, '["a b"]: a CLEO key cannot hold white space or a control character'],
  [{ '*.png': 1 }, '["*.png"]: a CLEO key cannot be empty, or start with #, " or *'],
  [{ true: {} }, 'true: CLEO writes an empty object as a key alone, which this key may not be'],
])('rejects %o with its path', ([value, message]) => {
  expect(errorOf(() => stringify(value))).toMatchObject({ code: 'unrepresentable', message });
});
