import { parse, stringify } from '@polyconf/barkml';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { errorOf, lines } from '#test/errors';
import { configOf, finiteNumber, simpleKey, testRoundTrips, trickyText, unsafeBigint } from '#test/round-trip';

const text = trickyText.filter(
  (each) => each.isWellFormed() && !each.includes('\r\n') && !(each.includes('"') && each.includes("'")),
);
const key = fc.oneof(simpleKey, text, fc.constantFrom('$a', '$', 'm', 'b', 'Yes', 'u8', 'section', 'self'));
const unsigned = fc.bigInt({ min: 2n ** 127n, max: 2n ** 128n - 1n });
const keywords = fc.constantFrom(true, false, null);

testRoundTrips(
  { parse, stringify },
  configOf(key, fc.oneof(text, finiteNumber, unsafeBigint(65), unsafeBigint(128), unsigned, keywords, fc.uint8Array())),
);

it('writes objects as blocks, and as tables in controls and arrays', () => {
  const value = { $meta: { v: 1 }, store: { pool: {}, say: 'a "b"' }, flat: [1, null], routes: [{ $path: '/' }, []] };
  expect(stringify(value)).toBe(
    lines(
      '$meta = {',
      '  v = 1',
      '}',
      'store {',
      '  pool {}',
      `  say = 'a "b"'`,
      '}',
      'flat = [1, null]',
      'routes = [',
      '  {',
      '    "$path" = "/"',
      '  },',
      '  []',
      ']',
      '',
    ),
  );
});

it.for(['on', 'NULL', 'version', 'u8', 'section', 'as', 'a.b', '_a', '$1', ''])('quotes the key %j', (name) => {
  expect(stringify({ [name]: 1 })).toBe(`"${name}" = 1\n`);
});

it('gives every float its point', () => {
  expect(stringify({ n: [-0, 2 ** 53, 1e21, -1e-7] })).toBe('n = [-0.0, 9007199254740992.0, 1.0e21, -1.0e-7]\n');
});

it.for([
  [2n ** 63n - 1n, ''],
  [2n ** 63n, 'u64'],
  [-(2n ** 63n) - 1n, 'i128'],
  [2n ** 64n, 'i128'],
  [2n ** 127n, 'u128'],
])('gives %s the first suffix that fits', ([n, suffix]) => expect(stringify({ n })).toBe(`n = ${n}${suffix}\n`));

it('writes bytes as padded standard base64', () => {
  expect(stringify({ key: Uint8Array.of(251, 255) })).toBe("key = b'+/8='\n");
});

it('lists everything that BarkML cannot hold, with its path', () => {
  const error = errorOf(() => stringify({ a: { b: `"'` }, c: ['\r\n', Infinity], d: 2n ** 128n, e: '\ud800' }));
  expect(error.code).toBe('unrepresentable');
  expect(error.message.split('\n\n')).toEqual([
    'a.b: BarkML has no escapes, so a text cannot hold both kinds of quote; the dialect barkml-0.10 can write it',
    'c[0]: BarkML has no escapes, and reads CRLF as LF; the dialect barkml-0.10 can write it',
    'c[1]: BarkML has no NaN and no infinities',
    'd: BarkML has no integers beyond 128 bits',
    'e: the text contains half of a surrogate pair',
  ]);
});
