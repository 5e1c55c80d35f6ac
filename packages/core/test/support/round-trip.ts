import assert from 'node:assert';
import { ConfigError } from '@polyconf/core';
import fc from 'fast-check';
import { it } from 'vitest';

// biome-ignore format: a list of fragments
const SYNTAX = [
  '$HOME', '${A}', '$["A"]', '"', "'", '`', '"""', "'''", '\\', '\\n', '\\u0041', '#', ' # ', '//', '/*', '*/', '--', '--[[',
  ']]', ';>', '<;', '\n', '\r\n', '\r', '\t', ' ', '{', '}', '[', ']', ',', ':', '=', '*', '/a', 'm!a', '{a}', '\0', '\x1b',
  '\x7f', '\u00a0', '\u2028', '\ufeff', '\ud800', 'é', '🚀', 'true', 'null', 'on', 'empty', 'inf', '1', '-0', '1.0', '1e3',
  'a', 'b_c', 'd-e', 'f.g', 'import', 'include', '__proto__', 'constructor',
];

/** Text made to be mistaken for syntax in any of the languages. */
export const trickyText = fc.oneof(
  fc.array(fc.constantFrom(...SYNTAX), { maxLength: 4 }).map((parts) => parts.join('')),
  fc.string({ unit: 'binary', maxLength: 6 }),
);

export const simpleKey = fc.stringMatching(/^k[a-z0-9_]{0,5}$/);
export const finiteNumber = fc.oneof(
  fc.maxSafeInteger(),
  fc.integer({ min: -9, max: 9 }),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.constantFrom(-0, 0.1, 1e21, 1e-7, 2 ** 53),
);

/** Bigints of up to `bits` bits with the sign. Those in the safe range are left out: they read back as numbers. */
export const unsafeBigint = (bits: number): fc.Arbitrary<bigint> =>
  fc.oneof(
    fc.bigInt({ min: 2n ** 53n, max: 2n ** BigInt(bits - 1) - 1n }),
    fc.bigInt({ min: -(2n ** BigInt(bits - 1)), max: -(2n ** 53n) }),
  );

export function objectOf<Item>(
  key: fc.Arbitrary<string>,
  value: fc.Arbitrary<Item>,
): fc.Arbitrary<Record<string, Item>> {
  return fc.array(fc.tuple(key, value), { maxLength: 4 }).map((entries) => Object.fromEntries(entries));
}

/** Objects that nest objects and arrays freely over these keys and scalars. */
export function configOf(key: fc.Arbitrary<string>, scalar: fc.Arbitrary<unknown>, minItems = 0): fc.Arbitrary<object> {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      { weight: 3, arbitrary: scalar },
      fc.array(tie('value'), { minLength: minItems, maxLength: 3 }),
      objectOf(key, tie('value')),
    ),
  }));
  return objectOf(key, value);
}

const anyConfig = configOf(
  fc.oneof({ weight: 5, arbitrary: simpleKey }, trickyText),
  fc.oneof(
    { weight: 6, arbitrary: trickyText },
    { weight: 3, arbitrary: finiteNumber },
    fc.constantFrom(true, false, null, Number.NaN, Infinity, -Infinity),
    fc.oneof(unsafeBigint(64), unsafeBigint(130), fc.uint8Array({ maxLength: 5 })),
  ),
);

interface Codec {
  parse(text: string, options: { strict: boolean }): unknown;
  stringify(value: unknown): string;
}

/** The round trips that every dialect must make. `representable` makes values that it may not refuse. */
export function testRoundTrips({ parse, stringify }: Codec, representable: fc.Arbitrary<unknown>): void {
  const runs = { seed: 20_240_229, numRuns: 1500 };
  // The text passes through UTF-8, as it would in a file.
  const readBack = (text: string): unknown => parse(Buffer.from(text).toString(), { strict: true });

  it('writes all that the language can hold, and reads it back under strict', () => {
    fc.assert(
      fc.property(representable, (value) => assert.deepStrictEqual(readBack(stringify(value)), value)),
      runs,
    );
  });

  it('writes any value so that it reads back, or refuses it', () => {
    const property = fc.property(anyConfig, (value) => {
      let text: string;
      try {
        text = stringify(value);
      } catch (error) {
        if (error instanceof ConfigError && error.code === 'unrepresentable') return;
        throw error;
      }
      assert.deepStrictEqual(readBack(text), value);
    });
    fc.assert(property, runs);
  });
}
