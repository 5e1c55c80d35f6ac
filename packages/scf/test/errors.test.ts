import { parse } from '@polyconf/scf';
import { loadConfigSync } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { errorOf, lines } from '#test/errors';
import { folderWith } from '#test/folder';

const brief = (text, options = {}) => errorOf(() => parse(text, { ...options, frames: false })).message;
const expected = (cause, hint) => `<text>:${cause}${hint ? `\nhint: ${hint}` : ''}`;
const cutShort = (what, closer) =>
  `the file ends inside this ${what}: add the closing ${closer}, or check whether the file was cut short`;

const SEPARATOR = 'SCF puts only a space between a name and its value, as in port 8080';
const DELIMITER = 'SCF separates pairs and elements with white space alone';
const COMMENT = 'an SCF comment starts with --';
const QUOTES = 'put text in double quotes';
const NAME = 'a name starts with a letter, and goes on with ASCII letters, digits, underscores and inner hyphens';
const VALUE = 'expected the value of "a"';
const NUMBER = 'this is not a valid number';

it('has a position, a reason, a code frame and a hint', () => {
  expect(errorOf(() => parse('host "a"\nport = 80\n')).message).toBe(
    lines('<text>:2:6: expected the value of "port"', '  2 | port = 80', '    |      ^', `hint: ${SEPARATOR}`),
  );
});

// biome-ignore format: one case a line
const MISTAKES = {
  'habits from other languages': [
    ['a=1', `1:2: ${VALUE}`, SEPARATOR],
    ['a: 1', `1:2: ${VALUE}`, SEPARATOR],
    ['a { "b": 1 }', '1:8: expected white space after the closing quote', SEPARATOR],
    ['a { 1, 2 }', '1:6: expected a value or "}"', DELIMITER],
    ['a { "x", "y" }', '1:8: expected white space after the closing quote', DELIMITER],
    ['a 1;', '1:4: expected a name', DELIMITER],
    ['a [1 2]', `1:3: ${VALUE}`, 'an SCF array goes in braces, as in { 1 2 3 }'],
    ['[server]', '1:1: expected a name', 'SCF has no square brackets: a map or an array follows its name in braces, as in server { port 80 }'],
    ['# note', '1:1: expected a name', COMMENT],
    ['a 1 // note', '1:5: expected a name', `${COMMENT}, and a path needs double quotes`],
    ["a 'x'", `1:3: ${VALUE}`, 'an SCF string needs double quotes'],
    ['{ a 1 }', '1:1: expected a name', 'do not put the whole document in braces'],
    ['- a', '1:1: a minus sign must be followed by a number', 'a comment starts with --, and an array goes in braces'],
  ],
  names: [
    ['2fa true', '1:1: a name must start with a letter', NAME],
    ['a.b 1', '1:1: expected a name', NAME],
    ['aé 1', `1:2: ${VALUE}`, NAME],
    ['true 1', '1:1: expected a name, found a value', 'true and false cannot be names, and a name takes one value'],
    ['a 1 2', '1:5: expected a name, found a value', 'a name has no quotes and takes one value; put several values in braces, as in { 1 2 3 }'],
    ['a', '1:1: "a" has no value'],
    ['a 1\na 2', '2:1: "a" is defined twice', 'remove this one or the one on line 1'],
  ],
  values: [
    ['a localhost', `1:3: ${VALUE}`, QUOTES],
    ['tags { a }', `1:10: ${VALUE}`, `give it one, or if this is an array, ${QUOTES}`],
    ['a { 1 b }', '1:7: expected a value or "}"', `${QUOTES}; an array cannot contain pairs`],
    ['a True', `1:3: ${VALUE}`, 'for a boolean, write true'],
    ['a nil', `1:3: ${VALUE}`, 'SCF has no null: leave the pair out'],
    ['a 10s', `1:3: ${NUMBER}`, QUOTES],
    ['a 0644', `1:3: ${NUMBER}`, 'remove the leading zeros, or put the text in double quotes'],
    ['a +1', `1:3: ${NUMBER}`, 'write a number without its plus sign'],
    ['a .5', `1:3: ${NUMBER}`, 'a point needs a digit on each side, as in 0.5'],
    ['a "C:\\Users"', '1:6: this is not an escape that SCF knows', 'write \\\\ for a backslash, in a Windows path too'],
    ['a "say "hi""', '1:9: expected white space after the closing quote', 'write \\" for a quote inside a string'],
  ],
  'things left open': [
    ['a "x', '1:3: this string is never closed', cutShort('string', '"')],
    ['a "x\\', '1:5: the file ends inside this escape', 'finish the escape and close the string, or check whether the file was cut short'],
    ['--[[ x', '1:1: this comment is never closed', cutShort('comment', ']]')],
    ['--[=[ x ]=]', '1:1: a block comment takes no equals signs', 'write --[[ and ]]'],
    ['a { 1', '1:3: this "{" is never closed', cutShort('"{"', '"}"')],
    ['a 1 }', '1:5: this "}" closes nothing'],
  ],
};

describe.for(Object.entries(MISTAKES))('%s', ([, rows]) => {
  it.for(rows)('explains %j', ([text, cause, hint]) => expect(brief(text)).toBe(expected(cause, hint)));
});

it.for([
  ['a-b 1', '1:1: strict mode rejects a hyphen in a name'],
  ['a 1e3', '1:3: strict mode rejects an exponent'],
  ['a "x\ny"', '1:3: strict mode rejects a line break in a string'],
])('says that only strict mode rejects %j', ([text, cause]) => {
  expect(brief(text, { strict: true })).toBe(expected(cause));
});

it('gives no spec code to a word that starts with a digit where an array may begin', () => {
  expect(errorOf(() => parse('a { 2fa true }'))).toMatchObject({ column: 5, specCode: undefined });
});

describe('a file in some other language', () => {
  const GUESS = 'a .conf file is read as SCF: if it is not, name its language with the dialect option';
  const hintOf = (name, options = {}) =>
    errorOf(() => loadConfigSync(folderWith({ [name]: 'port = 80' })(name), options)).hint;

  it.for(['app.conf', 'APP.CONF'])('gets a hint about the dialect option as %s', (name) => {
    expect(hintOf(name)).toBe(`${SEPARATOR}; ${GUESS}`);
  });

  it('gets no such hint when SCF was no guess', () => {
    expect(hintOf('app.scf')).toBe(SEPARATOR);
    expect(hintOf('app.conf', { dialect: 'scf' })).toBe(SEPARATOR);
  });
});

it.each([
  ['a "C:\\temp\\"\nb "x"', '2:4: expected white space after the closing quote'],
  ['a "C:\\"', '1:3: this string is never closed'],
])('explains the path that escapes its closing quote in %j', (text, cause) => {
  const hint = 'the \\" that ends line 1 does not close its string: write \\\\ for a backslash, in a Windows path too';
  expect(brief(text)).toBe(expected(cause, hint));
});
