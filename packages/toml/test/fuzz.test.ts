// Compares the parser with smol-toml and toml-eslint-parser. `pnpm fuzz` runs the same properties for longer.
import assert from 'node:assert';
import { ConfigError, parse } from '@polyconf/toml';
import fc from 'fast-check';
import * as smolToml from 'smol-toml';
import { getStaticTOMLValue, parseTOML } from 'toml-eslint-parser';
import { describe } from 'vitest';
import { properties } from '#test/properties';

const oneOf = (...texts) => fc.constantFrom(...texts);
const joined = (part, maxLength, separator = '', minLength = 0) =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(separator));
const sequence = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));

const key = joined(oneOf('a', 'b', 'c', '"a"', "'b'", ' a ', '"\\u0063"', '""', '1'), 3, '.', 1);
// biome-ignore format: a list of fragments
const stringContent = joined(oneOf('a', ' ', '\t', 'é', '🚀', '#', '\n', '\\n', '\\"', '\\\\', '\\u00e9', '\\U0001F680', '\\x41', '\\e', '\\\n  ', '"', "'"), 4);
const string = fc.tuple(oneOf('"', "'", '"""', "'''"), stringContent).map(([quote, text]) => quote + text + quote);
const number = sequence(
  oneOf('', '', '-', '+'),
  oneOf('0', '1', '42', '1_000', '0xF_f', '0o7', '0b10', 'inf', 'nan', '01', '1__0'),
  oneOf('', '', '', '.5', '.0_1', '.'),
  oneOf('', '', '', 'e2', 'E-0_1', 'e'),
);
const date = sequence(
  oneOf('', '2024-02-29T', '2023-02-29T', '1979-05-27 ', '1979-13-01t'),
  oneOf('07:32:00', '07:32', '23:59:59.999', '24:00:00', '7:32:00'),
  oneOf('', 'Z', '-07:00', '+24:00'),
);
const comma = oneOf(',', ', ', ',\n', ' , # note\n');
const list = (item) => fc.tuple(fc.array(item, { maxLength: 3 }), comma, oneOf('', '', '', ',', '\n'));
const between = (opener, item, closer) =>
  list(item).map(([items, separator, end]) => opener + items.join(separator) + end + closer);

/** Documents that are mostly well formed. They use few keys, so that tables are often reopened or defined twice. */
function documentOf(scalar) {
  const { pair } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 2 }, scalar, between('[', tie('value'), ']'), between('{', tie('pair'), '}')),
    pair: sequence(key, oneOf('=', ' = '), tie('value')),
  }));
  const header = key.chain((text) => oneOf(`[${text}]`, `[[${text}]]`));
  return joined(sequence(fc.oneof(pair, header), oneOf('\n', '\r\n', ' # note\n')), 5);
}

const withoutDates = documentOf(fc.oneof(oneOf('1', 'true', 'false'), string, number));
const fragments = joined(
  oneOf(...'a = |b = |a.b = |\n|[a]\n|[[b]]\n|[a.b]\n|[|]|{|}|,|.|"|\'|"""|#|1|1\n|\\| '.split('|')),
  10,
);

/** Makes the parsers' values comparable: dates and big integers become markers, -0 becomes 0, and prototypes are reset. */
function normalize(value) {
  if (value instanceof Date || (typeof value === 'string' && /^(?:\d{4}-\d\d|\d\d:\d\d)/.test(value))) return 'a date';
  if (typeof value === 'bigint' || typeof value === 'number') {
    return Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER && Number.isFinite(Number(value))
      ? 'big'
      : Number(value) + 0;
  }
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map(normalize);
  return Object.fromEntries(Object.entries(value).map(([name, child]) => [name, normalize(child)]));
}

function outcomeOf(read, errorClass = Error) {
  try {
    return normalize(read());
  } catch (error) {
    if (error instanceof errorClass) return 'rejected';
    throw error;
  }
}

const ours = (text, strict = false) => outcomeOf(() => parse(text, { strict }), ConfigError);
const holds = properties(3, 2000);

describe('toml accepts the same texts, with the same values,', () => {
  holds('as smol-toml', () =>
    fc.property(withoutDates, (text) => {
      assert.deepStrictEqual(
        ours(text),
        outcomeOf(() => smolToml.parse(text)),
      );
    }),
  );

  for (const tomlVersion of ['1.0', '1.1'] as const) {
    holds(`as toml-eslint-parser, in TOML ${tomlVersion}`, () =>
      fc.property(fc.oneof(withoutDates, documentOf(date), fragments), (text) => {
        const expected = outcomeOf(() => getStaticTOMLValue(parseTOML(text, { tomlVersion })));
        assert.deepStrictEqual(ours(text, tomlVersion === '1.0'), expected);
      }),
    );
  }
});
