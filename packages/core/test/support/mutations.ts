import fc from 'fast-check';
import { casesOf } from './fixtures';

// biome-ignore format: a list of fragments
const FRAGMENTS = [
  '\n', '\n', '\r\n', '\r', '\n\n', '\n    ', '\n        ', ' ', ' ', '\t', '\f', '\0', '\u00a0', '\u2028', '\ufeff', '\ud800', 'é', '🚀',
  '{', '}', '[', ']', '(', ')', '{}', '[]', ',', ':', '=', ';', '*', '!', '$', '.', '-', '+', '/', '\\', '"', "'", '`', '"""',
  '#', ' # c\n', '//', ' // c\n', '/* c */', '/* c\n*/', '--', ' -- c\n', '--[[ c ]]', ';> c <;', ';> c\n<;',
  'a', 'b', '"a"', '0', '1', '-0', '1.5', '1e999', '9223372036854775808', '1.0.0', '=1', 'true', 'on', 'empty', 'null',
  'm!a', "m'{a}'", "b'AQ'", '!L', ':s', ': int', ';int', '$a', '$["A"]', '/a', '__proto__', 'import ', 'include ',
  '\n  ', '- ', '? ', ': ', '&a ', '*a', '<<: ', '!!str ', '|', '>', ' = ', '\n[a]\n', '\n[[a]]\n',
  'f"{a}"', 'f"', ' = a', '.a', '[0]', '["a"]', '\\n', '\\u{41}', '# barkml: 0.10\n', '[s] { a ;int = 1 }', '<s>', ';list', ';list[s]', ';blk',
];

const fragment = fc.constantFrom(...FRAGMENTS);

/** The texts of a dialect's fixtures, with pieces put in, taken out, and brought over from one another. */
export function mutatedFixture(dialect: string, only: 'valid' | 'any' = 'any'): fc.Arbitrary<string> {
  const cases = casesOf(dialect).filter(
    ({ input, error }) => input && input.length < 2000 && (only === 'any' || !error),
  );
  const fixture = fc.constantFrom(...cases.map(({ input = '' }) => input));
  const place = fc.noBias(fc.nat(99_999));
  const excerpt = fc
    .tuple(fixture, place, fc.nat(40))
    .map(([text, at, length]) => text.substr(at % text.length, length));
  const insertion = fc.oneof({ weight: 6, arbitrary: fragment }, excerpt, fc.constant(''));
  const mutation = fc.tuple(place, fc.constantFrom(0, 0, 0, 1, 1, 2, 8), insertion);
  return fc.tuple(fixture, fc.array(mutation, { minLength: 1, maxLength: 4 })).map(([original, mutations]) =>
    mutations.reduce((text, [at, removed, inserted]) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + inserted + text.slice(start + removed);
    }, original),
  );
}

/** Text that owes nothing to a fixture. */
export const noise = fc.oneof(
  fc.array(fragment, { maxLength: 14 }).map((parts) => parts.join('')),
  fc.string({ unit: 'binary' }),
);

const BOMS = [[], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]];

/** Any bytes, and a fixture's in UTF-8 or UTF-16 with a few of them overwritten, after any BOM or none. */
export function anyBytes(dialect: string): fc.Arbitrary<Uint8Array> {
  const damaged = fc
    .tuple(
      mutatedFixture(dialect),
      fc.constantFrom('utf8', 'utf16le'),
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 2 }),
    )
    .map(([text, encoding, writes]) => {
      const bytes = Buffer.from(text, encoding);
      for (const [at, byte] of writes) bytes[at % bytes.length] = byte;
      return bytes;
    });
  return fc
    .tuple(fc.constantFrom(...BOMS), fc.oneof(fc.uint8Array(), damaged))
    .map(([bom, rest]) => Uint8Array.from([...bom, ...rest]));
}
