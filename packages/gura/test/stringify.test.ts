import { parse, stringify } from '@polyconf/gura';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { errorOf, lines } from '#test/errors';
import { configOf, finiteNumber, simpleKey, testRoundTrips, trickyText, unsafeBigint } from '#test/round-trip';

const text = trickyText.filter((each) => each.isWellFormed());
const keywords = fc.constantFrom(true, false, null, Number.NaN, Infinity, -Infinity);

testRoundTrips(
  { parse, stringify },
  configOf(fc.oneof(simpleKey, text.filter(Boolean)), fc.oneof(text, finiteNumber, unsafeBigint(200), keywords)),
);

it('lays objects and arrays out as the language does', () => {
  const value = {
    store: { url: 'pg://$HOST\n', 'max-idle': 1000, pool: {} },
    flat: [1, 'a', {}, []],
    routes: [{ path: '/', cache: { ttl: 30 } }, [1], 2],
  };
  expect(stringify(value)).toBe(
    lines(
      'store:',
      '    url: "pg://\\$HOST\\n"',
      '    `max-idle`: 1000',
      '    pool: empty',
      'flat: [1, "a", empty, []]',
      'routes: [',
      '    path: "/"',
      '    cache:',
      '        ttl: 30,',
      '    [1],',
      '    2',
      ']',
      '',
    ),
  );
});

it('keeps floats apart from integers', () => {
  expect(stringify({ n: [-0, 2 ** 53, 2n ** 53n, 1e21, Number.NaN, -Infinity] })).toBe(
    'n: [-0.0, 9007199254740992.0, 9007199254740992, 1e+21, nan, -inf]\n',
  );
});

it('writes no text for an empty root', () => {
  expect(stringify({})).toBe('');
});

it('lists everything that Gura cannot hold, with its path', () => {
  const error = errorOf(() => stringify({ a: { '': 1 }, b: [new Uint8Array(1)], c: '\ud800' }));
  expect(error.code).toBe('unrepresentable');
  expect(error.message).toBe(
    lines(
      'a[""]: Gura has no empty key',
      '',
      'b[0]: Gura has no bytes',
      '',
      'c: the text contains half of a surrogate pair',
    ),
  );
});
