import { parse, stringify } from '@polyconf/yumly';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { errorOf, lines } from '#test/errors';
import { finiteNumber, objectOf, simpleKey, testRoundTrips, trickyText, unsafeBigint } from '#test/round-trip';

const text = trickyText.filter((each) => each.isWellFormed() && !each.includes('\0'));
const key = fc.oneof(simpleKey, fc.constantFrom('a.b', 'a/b-', '_', 'True', 'int', 'true.', '__proto__'));
const { block } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    finiteNumber,
    unsafeBigint(64),
    fc.boolean(),
    fc.array(fc.oneof({ maxDepth: 2 }, tie('value'), tie('block')), { maxLength: 3 }),
  ),
  block: objectOf(key, fc.oneof({ maxDepth: 3 }, tie('value'), tie('block'))),
}));

// Strict reading refuses an object in an array, and must refuse nothing else that is written.
const strictly = (written, { strict }) => parse(written, { strict: strict && !/^ +\{/m.test(written) });

testRoundTrips({ parse: strictly, stringify }, block);

it('spreads an array that holds an object over lines', () => {
  expect(stringify({ jobs: [{ id: 1, on: { days: [1, 2] } }, [{}], 7] })).toBe(
    lines(
      'jobs = [',
      '    {',
      '        id = 1,',
      '        (on) {',
      '            days = [1, 2]',
      '        }',
      '    },',
      '    [',
      '        {}',
      '    ],',
      '    7',
      ']',
      '',
    ),
  );
});

it('puts commas in blocks and none at the root', () => {
  expect(stringify({ name: 'a', store: { pool: {}, retry: { waits: [1, [true]] }, include: 1 }, last: [] })).toBe(
    lines(
      'name = "a"',
      '(store) {',
      '    (pool) {},',
      '    (retry) {',
      '        waits = [1, [true]]',
      '    },',
      '    include = 1',
      '}',
      'last = []',
      '',
    ),
  );
});

it('escapes only backslashes, double quotes, line feeds and tabs', () => {
  expect(stringify({ a: '\\"\r\n\t\';>$' })).toBe('a = "\\\\\\"\r\\n\\t\';>$"\n');
});

it('keeps floats apart from integers', () => {
  expect(stringify({ n: [-0, 2 ** 53, 2n ** 53n, 1e21, 1e-7] })).toBe(
    'n = [-0.0, 9007199254740992.0, 9007199254740992, 1e+21, 1e-7]\n',
  );
});

it('writes a block named include at the root', () => {
  expect(stringify({ include: {} })).toBe('(include) {}\n');
});

it.for([
  [{ a: null }, ['a']],
  [{ a: [new Uint8Array(1)] }, ['a', 0]],
  [{ a: Number.NaN }, ['a']],
  [{ a: 2n ** 63n }, ['a']],
  [{ a: [[{ b: null }]] }, ['a', 0, 0, 'b']],
  [{ a: { '.b': 1 } }, ['a', '.b']],
  [{ true: 1 }, ['true']],
  [{ a: '\0' }, ['a']],
  [{ a: '\ud800' }, ['a']],
])('rejects %o with its path', ([value, path]) => {
  expect(errorOf(() => stringify(value)).issues).toMatchObject([{ code: 'unrepresentable', path }]);
});

it('lists everything that Yumly cannot hold', () => {
  expect(errorOf(() => stringify({ include: 1, 'a b': 1, c: [null] })).message.split('\n\n')).toEqual([
    'include: at the root of a Yumly file, include can name only a block',
    '["a b"]: a Yumly key is a letter or _, followed by ASCII letters, digits and _ . / -',
    'c[0]: Yumly has no null',
  ]);
});
