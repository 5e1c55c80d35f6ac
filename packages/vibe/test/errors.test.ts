import { parse } from '@polyconf/vibe';
import { describe, expect, it } from 'vitest';
import { errorOf, lines } from '#test/errors';

const brief = (text, options = {}) => errorOf(() => parse(text, { ...options, frames: false })).message;
const expected = (cause, hint) => `<text>:${cause}${hint ? `\nhint: ${hint}` : ''}`;
const cutShort = (what, closer) =>
  `the file ends inside this ${what}: add the closing ${closer}, or check whether the file was cut short`;

const SEPARATOR = 'VIBE puts only a space between a key and its value, as in port 8080';
const DELIMITER = 'VIBE separates items and entries with white space alone';
const COMMENT = 'a VIBE comment starts with #';
const BAD_START = 'a word cannot start with this character';
const BAD_KEY = 'this word cannot be a key';
const TOUCHES = 'this touches the word or string before it';

it('has a position, a reason, a code frame and a hint', () => {
  expect(errorOf(() => parse('host a\nport: 80\n')).message).toBe(
    lines(`<text>:2:1: ${BAD_KEY}`, '  2 | port: 80', '    | ^^^^^', `hint: ${SEPARATOR}`),
  );
});

// biome-ignore format: one case a line
const MISTAKES = {
  'habits from other languages': [
    ['a = 1', `1:3: ${BAD_START}`, SEPARATOR],
    ['a=1', `1:1: ${BAD_KEY}`, SEPARATOR],
    ['a:1', '1:1: this key has no value', SEPARATOR],
    ['a : 1', '1:5: expected the end of the line', SEPARATOR],
    ['"a": 1', `1:4: ${TOUCHES}`, SEPARATOR],
    ['a [1, 2]', '1:5: a word cannot end with a comma', DELIMITER],
    ['a ["x", "y"]', `1:7: ${BAD_START}`, DELIMITER],
    ['// note', `1:1: ${BAD_KEY}`, COMMENT],
    ['a 1 // note', `1:5: ${BAD_KEY}`, COMMENT],
    ['a // note', '1:6: expected the end of the line', COMMENT],
    ['- a', `1:1: ${BAD_KEY}`, 'an array goes in brackets, as in ports [80 443]'],
    ["a 'x'", `1:3: ${BAD_START}`, 'a VIBE string needs double quotes'],
    ['[server]', '1:1: expected a key', 'an object or array follows its key, as in server { … }; do not put the whole document in braces'],
  ],
  values: [
    ['a', '1:1: "a" has no value', 'a value starts on the line of its key; write "" for empty text and {} for an empty object'],
    ['motd back in five', '1:11: expected the end of the line', 'put a value with spaces in double quotes, and each entry on a line of its own'],
    ['a +1', `1:3: ${BAD_START}`, 'write a number without its plus sign, and put text in double quotes'],
    ['a /docs#intro', '1:8: this # touches a word, so it may be text or a comment', 'put a space before a comment, or the whole text in double quotes'],
    ['a 5€', '1:4: this character is allowed only in quotes or a comment'],
    ['a “x”', '1:3: this character is allowed only in quotes or a comment', 'there is a curly quote here, as word processors write them: use a straight one'],
    ['a "C:\\Users"', '1:6: this is not an escape that VIBE knows', 'write \\\\ for a backslash, in a Windows path too'],
    ['a "C:\\users"', '1:6: \\u needs 4 hex digits that name a Unicode character', 'write \\\\ for a backslash'],
    ['a "say "hi""', `1:9: ${TOUCHES}`, 'put a space between them, or write \\" for a quote inside a string'],
    ['a 9223372036854775808', '1:3: this integer does not fit in signed 64 bits', 'quote it to keep it as text'],
    ['a [{ b 1 }]', '1:4: a VIBE array cannot contain objects or arrays', 'use an object, and give each item a key'],
  ],
  'things left open': [
    ['a "x\n', '1:3: this string is not closed on its line', 'add the closing ", or write \\n'],
    ['a [1', '1:3: this "[" is never closed', cutShort('"["', '"]"')],
    ['a 1\n}', '2:1: this "}" closes nothing'],
  ],
};

describe.for(Object.entries(MISTAKES))('%s', ([, rows]) => {
  it.for(rows)('explains %j', ([text, cause, hint]) => expect(brief(text)).toBe(expected(cause, hint)));
});

it.for([
  ['404 gone', '1:1: strict mode rejects a bare key that is no identifier'],
  ['a é', '1:3: strict mode rejects a word that is not ASCII'],
  ['a\n{}', "1:1: strict mode rejects a bracket below its key's line"],
  ['a "x" b 1', '1:7: strict mode rejects a second entry on this line'],
  ['a "\\ud83d\\ude80"', '1:4: strict mode rejects a surrogate pair of escapes', 'write the character itself'],
])('says that only strict mode rejects %j', ([text, cause, hint]) => {
  expect(brief(text, { strict: true })).toBe(expected(cause, hint));
});

it('checks the encoding before all else', () => {
  expect(errorOf(() => parse('= # \ud800'))).toMatchObject({ code: 'encoding', specCode: 'encoding-error', column: 5 });
});

describe("the specification's largest limits", () => {
  const MIB = 2 ** 20;
  const keys = (count) => Array.from({ length: count }, (_, index) => `k${index} 1\n`).join('');

  // Two-byte letters and escapes show that sizes are bytes, and are taken after unescaping.
  // biome-ignore format: one case a line
  it.for([
    { most: '16777216 bytes in a document', at: '1:1', make: (over) => `#${'é'.repeat(8 * MIB - 1)}\n${' '.repeat(over)}` },
    { most: '1048576 bytes in a string', at: '1:3', make: (over) => `a "${'é'.repeat(MIB / 2 - 1)}\\u00e9${'x'.repeat(over)}"` },
    { most: '65536 items in an array or keys in an object', at: '65538:1', make: (over) => `a [\n${'1\n'.repeat(65_536 + over)}]` },
    { most: '65536 items in an array or keys in an object', at: '65538:1', make: (over) => `k0 0\n${keys(65_536 + over)}` },
  ])('allows $most under strict, and more without it', ({ most, at, make }) => {
    expect(() => parse(make(0), { strict: true })).not.toThrow();
    expect(() => parse(make(1))).not.toThrow();
    expect(errorOf(() => parse(make(1), { strict: true, frames: false }))).toMatchObject({
      code: 'limit',
      specCode: 'limit-exceeded',
      message: expected(`${at}: the VIBE specification allows at most ${most}`, 'this limit applies only with the strict option'),
    });
  });
});
