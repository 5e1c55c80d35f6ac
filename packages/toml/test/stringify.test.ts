import { dialect, parse, parseDocument, stringify } from '@polyconf/toml';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { errorOf, lines } from '#test/errors';
import { configOf, finiteNumber, testRoundTrips, trickyText, unsafeBigint } from '#test/round-trip';

const text = trickyText.filter((value) => value.isWellFormed());
const keywords = fc.constantFrom(true, false, Number.NaN, Infinity, -Infinity, '2001-01-01');

testRoundTrips({ parse, stringify }, configOf(text, fc.oneof(text, finiteNumber, unsafeBigint(200), keywords)));

it('writes pairs, then tables and arrays of tables', () => {
  expect(stringify({ a: { b: { c: 1 } }, jobs: [{ id: 1 }, {}], 'x.y': [1, { z: 2 }] })).toBe(
    lines('"x.y" = [1, { z = 2 }]', '', '[a.b]', 'c = 1', '', '[[jobs]]', 'id = 1', '', '[[jobs]]', ''),
  );
});

it('keeps floats and dates as they are when it writes a value tree', () => {
  const written = 'a = 1.0\nb = 1\nc = 1979-05-27T07:32:00Z\nd = "1979-05-27"\n';
  expect(dialect.write(parseDocument(written).root, expect.unreachable)).toBe(written);
});

it('lists every value that TOML cannot hold', () => {
  const { issues } = errorOf(() => stringify({ a: [null], b: new Uint8Array(1), c: '\ud800', d: 10n ** 1000n }));
  expect(issues.map(({ code, path }) => [code, path])).toEqual(
    [['a', 0], ['b'], ['c'], ['d']].map((path) => ['unrepresentable', path]),
  );
});
