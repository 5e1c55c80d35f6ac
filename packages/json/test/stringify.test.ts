import { parse, stringify } from '@polyconf/json';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { errorOf } from '#test/errors';
import { configOf, finiteNumber, testRoundTrips, trickyText, unsafeBigint } from '#test/round-trip';

const keywords = fc.constantFrom(true, false, null);

testRoundTrips(
  { parse, stringify },
  configOf(trickyText, fc.oneof(trickyText, finiteNumber, unsafeBigint(200), keywords)),
);

it('writes and reads what the built-in JSON does', () => {
  const property = fc.property(configOf(trickyText, fc.oneof(trickyText, fc.integer(), keywords)), (value) => {
    expect(stringify(value)).toBe(`${JSON.stringify(value, null, 2)}\n`);
    expect(JSON.stringify(parse(JSON.stringify(value)))).toBe(JSON.stringify(value));
  });
  fc.assert(property, { seed: 1 });
});

it('rejects NaN, infinities and bytes', () => {
  const { issues } = errorOf(() => stringify({ a: Number.NaN, b: [-Infinity], c: new Uint8Array(1) }));
  expect(issues.map(({ code, path }) => [code, path])).toEqual([
    ['unrepresentable', ['a']],
    ['unrepresentable', ['b', 0]],
    ['unrepresentable', ['c']],
  ]);
});
