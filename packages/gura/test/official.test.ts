import assert from 'node:assert';
import { parse, stringify } from '@polyconf/gura';
import fc from 'fast-check';
import * as official from 'gura';
import { it } from 'vitest';
import { configOf, simpleKey } from '#test/round-trip';

const runs = { seed: 20_240_229, numRuns: 300 };

// The official package knows no literal keys and no big integers.
const text = fc.array(fc.constantFrom('a', ' ', '"', "'", '\\', '$HOME', '#', '\n', '\t', 'é', '🚀', ':', '[', ','), {
  maxLength: 5,
});
const scalar = fc.oneof(
  text.map((parts) => parts.join('')),
  fc.integer(),
  fc.constantFrom(0.5, -12.25, 1e21, 1e-7, Infinity, -Infinity, Number.NaN, true, false, null),
);
const config = configOf(simpleKey, scalar);

it('writes what the official package reads', () => {
  fc.assert(
    fc.property(config, (value) => assert.deepStrictEqual(official.parse(stringify(value)), value)),
    runs,
  );
});

it('reads what the official package writes', () => {
  // For an empty root it writes `empty`, which the language allows only as a value.
  const withKeys = config.filter((value) => Object.keys(value).length > 0);
  fc.assert(
    fc.property(withKeys, (value) => assert.deepStrictEqual(parse(official.dump(value)), value)),
    runs,
  );
});
