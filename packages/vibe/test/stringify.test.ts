import { parse, stringify } from '@polyconf/vibe';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { errorOf, lines } from '#test/errors';
import { finiteNumber, objectOf, simpleKey, testRoundTrips, trickyText, unsafeBigint } from '#test/round-trip';

const text = trickyText.filter((each) => each.isWellFormed());
const key = fc.oneof(simpleKey, text.filter(Boolean));
const scalar = fc.oneof(text, finiteNumber, unsafeBigint(64), fc.boolean());
const { value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 4 }, scalar, fc.array(scalar, { maxLength: 3 }), objectOf(key, tie('value'))),
}));

// The canonical form has no exponent, so an extreme float has more digits than strict mode reads.
const parseBack = (written, options) => parse(written, /[\d.]{66}/.test(written) ? {} : options);

testRoundTrips({ parse: parseBack, stringify }, objectOf(key, value));

describe('the canonical form', () => {
  it('has one entry or item a line, and neither comments nor blank lines', () => {
    expect(stringify(parse('\ufeffz { a [1 "x"] b { } c [ ] } # note\r\n\r\ny 1.0\r\nx 0\nx 2.50'))).toBe(
      lines('z {', '  a [', '    1', '    x', '  ]', '  b {}', '  c []', '}', 'y 1', 'x 2.5', ''),
    );
  });

  it('is no text for an empty root', () => {
    expect(stringify({})).toBe('');
  });

  it.for(['a', '_a-1', 'True', 'null'])('leaves the key %j bare', (name) => {
    expect(stringify({ [name]: 1 })).toBe(`${name} 1\n`);
  });

  it.for(['true', 'false', '404', 'a.b', '-a', 'é', 'a b'])('quotes the key %j', (name) => {
    expect(stringify({ [name]: 1 })).toBe(`"${name}" 1\n`);
  });

  // biome-ignore format: a list of words
  it.for(['a', 'TRUE', 'null', '2e8', '1.2.3', '.5', '5.', '1,5', '-', '_', '~/a', '//a', 'a=b:', "it's", 'C:\\a'])('leaves the string %j bare', (word) => {
    expect(stringify({ a: word })).toBe(`a ${word}\n`);
  });

  // biome-ignore format: a list of words
  it.for(['', 'true', '007', '-1.5', 'a b', 'a,', 'a#b', 'a[0]', '+1', '*.log', '$HOME', ':80', 'é', '🚀\x85'])('quotes the string %j', (word) => {
    expect(stringify({ a: word })).toBe(`a "${word}"\n`);
  });

  it('escapes controls in their short form, or in lower-case hex', () => {
    expect(stringify({ a: '"\\\n\r\t\0\b\x1b\x7f' })).toBe('a "\\"\\\\\\n\\r\\t\\u0000\\u0008\\u001b\\u007f"\n');
  });

  it.for([
    [-0, '-0.0'],
    [1e-7, '0.0000001'],
    [-1.25e-7, '-0.000000125'],
    [1e21, '1000000000000000000000.0'],
    [2 ** 53, '9007199254740992.0'],
    [-(2n ** 63n), '-9223372036854775808'],
  ])('writes %o as %s', ([number, written]) => {
    expect(stringify({ a: number })).toBe(`a ${written}\n`);
  });

  it('writes every digit of the extreme floats, which only strict mode cannot read', () => {
    const extremes = { a: Number.MIN_VALUE, b: 1e300 };
    const written = stringify(extremes);
    expect(written).toBe(`a 0.${'0'.repeat(323)}5\nb 1${'0'.repeat(300)}.0\n`);
    expect(parse(written)).toEqual(extremes);
    expect(errorOf(() => parse(written, { strict: true })).code).toBe('limit');
  });
});

it.for([
  [{ a: null }, 'a: VIBE has no null'],
  [{ a: [undefined] }, 'a[0]: undefined is not a plain value'],
  [{ a: new Uint8Array(1) }, 'a: VIBE has no bytes'],
  [{ a: -Infinity }, 'a: VIBE has no NaN and no infinities'],
  [{ a: [1, {}] }, 'a[1]: a VIBE array cannot contain objects or arrays'],
  [{ a: [[]] }, 'a[0]: a VIBE array cannot contain objects or arrays'],
  [{ a: { '': 1 } }, 'a[""]: VIBE has no empty key'],
  [{ a: 2n ** 63n }, 'a: VIBE has no integers beyond signed 64 bits'],
  [{ a: '\ud800' }, 'a: the text contains half of a surrogate pair'],
])('rejects %o with its path', ([refused, message]) => {
  expect(errorOf(() => stringify(refused))).toMatchObject({ code: 'unrepresentable', message });
});
