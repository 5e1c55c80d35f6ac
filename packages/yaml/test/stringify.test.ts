import { dialect, parse, parseDocument, stringify } from '@polyconf/yaml';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parse as parseWithLibrary } from 'yaml';
import { errorOf, lines } from '#test/errors';
import { configOf, finiteNumber, testRoundTrips, trickyText, unsafeBigint } from '#test/round-trip';

// biome-ignore format: a list of fragments
const fragment = fc.constantFrom(
  'a', 'yes', 'No', 'y', '~', '<<', '=', '- ', '? ', ': ', ':', '&a', '*a', '!a', '|', '>', '%', '@', '---', '...', '\n', '\n',
  ' ', '\t', '#', '0o7', '1_0', '1:30', '2001-01-01', '.inf', 'e3', '\x85', '\u00a0', 'k'.repeat(600),
);
const text = fc.oneof(
  trickyText.filter((value) => value.isWellFormed()),
  fc.array(fragment, { maxLength: 5 }).map((parts) => parts.join('')),
);
const keywords = fc.constantFrom(true, false, null, Number.NaN, Infinity, -Infinity);

testRoundTrips(
  { parse, stringify },
  configOf(text, fc.oneof(text, text, finiteNumber, unsafeBigint(200), keywords, fc.uint8Array())),
);

it('writes text that a YAML 1.1 reader takes for the same value', () => {
  const property = fc.property(configOf(text, fc.oneof(text, fc.double(), keywords)), (value) => {
    expect(parseWithLibrary(stringify(value), { version: '1.1' })).toEqual(value);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it('writes block style, with quotes only where text could be misread', () => {
  const value = { url: 'http://a/b', country: 'no', jobs: [{ run: 'a\nb\n', tags: [] }, [1, 2]], none: {} };
  expect(stringify(value)).toBe(
    lines(
      'url: http://a/b',
      'country: "no"',
      'jobs:',
      '  - run: |',
      '      a',
      '      b',
      '    tags: []',
      '  - - 1',
      '    - 2',
      'none: {}',
      '',
    ),
  );
});

it('keeps a whole float a float when it writes a value tree', () => {
  const { root } = parseDocument('a: 1.0\nb: 1e21\nc: 1');
  expect(dialect.write(root, expect.unreachable)).toBe('a: 1.0\nb: 1.0e+21\nc: 1\n');
});

it('lists every value that YAML cannot hold', () => {
  const { issues } = errorOf(() => stringify({ a: ['\ud800'], '\udc00': 1, c: 10n ** 1000n }));
  expect(issues.map(({ code, path }) => [code, path])).toEqual([
    ['unrepresentable', ['a', 0]],
    ['unrepresentable', ['\udc00']],
    ['unrepresentable', ['c']],
  ]);
});
