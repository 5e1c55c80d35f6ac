import { parse, stringify } from '@polyconf/scf';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { errorOf, lines } from '#test/errors';
import { configOf, finiteNumber, simpleKey, testRoundTrips, trickyText, unsafeBigint } from '#test/round-trip';

const text = trickyText.filter((each) => each.isWellFormed() && !each.includes('\0'));
const key = fc.oneof(simpleKey, fc.constantFrom('t', 'True', 'true_', 'false0', 'constructor'));

testRoundTrips({ parse, stringify }, configOf(key, fc.oneof(text, finiteNumber, unsafeBigint(64), fc.boolean()), 1));

it('lays maps and arrays out as the language does', () => {
  expect(stringify({ store: { pool: {} }, routes: [{ path: '/' }, [true], {}] })).toBe(
    lines(
      'store {',
      '    pool {}',
      '}',
      'routes {',
      '    {',
      '        path "/"',
      '    }',
      '    {',
      '        true',
      '    }',
      '    {}',
      '}',
      '',
    ),
  );
});

it('uses the five escapes and leaves other characters raw', () => {
  expect(stringify({ a: '"\\\n\t\r $é\x1b --[[' })).toBe('a "\\"\\\\\\n\\t\\r $é\x1b --[["\n');
});

it('writes floats with a point and no exponent', () => {
  expect(stringify({ a: -0, b: 1e-7, c: 2 ** 53, d: 2n ** 53n })).toBe(
    'a -0.0\nb 0.0000001\nc 9007199254740992.0\nd 9007199254740992\n',
  );
});

it('writes no text for an empty root', () => {
  expect(stringify({})).toBe('');
});

it.for([
  [{ a: null }, 'a: SCF has no null'],
  [{ a: [new Uint8Array(1)] }, 'a[0]: SCF has no bytes'],
  [{ a: Number.NaN }, 'a: SCF has no NaN and no infinities'],
  [{ a: { b: [] } }, 'a.b: SCF has no empty array: {} is an empty map'],
  [{ a: 2n ** 63n }, 'a: SCF has no integers beyond signed 64 bits'],
  [{ a: '\0' }, expect.stringMatching(/^a: .*SCF.* cannot hold NUL$/)],
  [{ a: '\ud800' }, 'a: the text contains half of a surrogate pair'],
  [{ true: 1 }, 'true: a boolean cannot be an SCF key'],
  [{ 'max-age': 1 }, 'max-age: an SCF key is a letter followed by ASCII letters, digits and underscores'],
])('rejects %o with its path', ([value, message]) => {
  expect(errorOf(() => stringify(value))).toMatchObject({ code: 'unrepresentable', message });
});
