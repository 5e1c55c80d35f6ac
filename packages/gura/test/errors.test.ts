import { parse, parseFile } from '@polyconf/gura';
import { describe, expect, it } from 'vitest';
import { errorOf, lines } from '#test/errors';
import { folderWith } from '#test/folder';

const brief = (text, options = {}) => errorOf(() => parse(text, { ...options, frames: false })).message;
const expected = (cause, hint) => `<text>:${cause}${hint ? `\nhint: ${hint}` : ''}`;

const BARE_KEY = 'a bare key can contain only ASCII letters, digits and underscores';
const BACKTICKS = 'put any other key in backticks, as in `max-age`';
const QUOTES = 'put text in quotes';
const BACKSLASH = "write \\\\ for a backslash, or use a '…' string, which has no escapes";
const SCALARS = 'a variable can be a string, a number, a boolean, null or empty';
const cutShort = (what, closer) =>
  `the file ends inside this ${what}: add the closing ${closer}, or check whether the file was cut short`;

it('has a position, a reason, a code frame and a hint', () => {
  expect(errorOf(() => parse('host: "a"\nport: 8080\nport: 8081\n')).message).toBe(
    lines(
      '<text>:3:1: "port" is defined twice',
      '  3 | port: 8081',
      '    | ^^^^',
      'hint: remove this one or the one on line 2',
    ),
  );
});

// biome-ignore format: one case a line
const MISTAKES = {
  keys: [
    ['max-age: 1', `1:1: ${BARE_KEY}`, BACKTICKS],
    ['a:\n    "x": 1', `2:5: ${BARE_KEY}`, BACKTICKS],
    ['a: [\n    x: 1\n    y.z: 2\n]', `3:5: ${BARE_KEY}`, BACKTICKS],
    ['a: [max-age: 1]', '1:5: expected a value', 'put text in quotes, or such a key in backticks'],
    ['a: ["x": 1]', '1:8: expected "," or "]"', 'a key is bare or in backticks, never in quotes'],
    ['``: 1', '1:1: a key cannot be empty'],
    ['`a: 1\n', '1:1: this key is not closed on its line', 'add the closing `'],
    ['`a\\q`: 1', '1:3: this is not an escape that Gura knows', BACKSLASH],
    ['port', '1:1: expected a colon after the key', 'a pair is written as in port: 8080'],
    ['a:', '1:1: "a" has no value', 'a value starts on the line of its key; write empty for an object without keys'],
  ],
  'habits from other languages': [
    ['a = 1', '1:3: expected a colon after the key', 'Gura puts a colon between a key and its value, as in port: 8080'],
    ['db:\n    port = 1', '2:10: expected a colon after the key', 'Gura puts a colon between a key and its value, as in port: 8080'],
    ['a: {b: 1}', '1:4: expected a value', 'Gura has no braces: indent nested keys by four spaces, and write empty for an object without keys'],
    ['a: 1 // note', '1:6: expected the end of the line', 'a Gura comment starts with #'],
    ['a: 1,\nb: 2', '1:5: expected the end of the line', 'remove the comma: a line break ends a pair'],
    ['a:\n    - 1', '1:1: "a" has no value', 'an array is written in brackets, as in [1, 2]'],
    ['---\na: 1', '1:1: expected a key'],
    ['a: True', '1:4: expected a value', 'for a boolean, write true'],
    ['a: ${X}', '1:4: expected the name of a variable after $', 'write $NAME, without braces'],
  ],
  values: [
    ['a: hello', '1:4: expected a value', QUOTES],
    ['a: été', '1:4: expected a value', QUOTES],
    ['a: 10s', '1:4: this is not a valid number', QUOTES],
    ['a: 12:30', '1:6: expected the end of the line', QUOTES],
    ['a: b: 1', '1:4: expected a value', 'put text in quotes, or a nested key on a line of its own'],
    ['a: 1 b: 2', '1:6: expected the end of the line', 'write one pair per line'],
    ['a: 1e400', '1:4: this number is too large for a 64-bit float', 'quote it to keep it as text'],
  ],
  strings: [
    ['a: "x\nb: 1', '1:4: this string is not closed on its line', 'add the closing ", or use """ to span lines'],
    ["a: '''x\n", '1:4: this string is never closed', cutShort('string', "'''")],
    ['a: """x""""""', '1:8: a string ends in at most five quotes'],
    ['a: "C:\\users"', '1:7: \\u needs 4 hex digits that name a Unicode character', BACKSLASH],
    ['a: "\\U0000D800"', '1:5: \\U needs 8 hex digits that name a Unicode character', BACKSLASH],
  ],
  arrays: [
    ['a: [1 2]', '1:7: expected "," or "]"', 'commas separate the elements of an array'],
    ['a: [1\nb: 2]', '1:6: expected "," or "]"', 'add a comma at the end of line 1'],
    ['a: [8080:80]', '1:9: expected "," or "]"', QUOTES],
    ['a: [1,\n', '1:4: this array is never closed', cutShort('array', ']')],
  ],
  indentation: [
    ['    a: 1', '1:5: a top-level key must not be indented'],
    ['a:\n  b: 1', "2:3: this key's indentation is 2, which is not a multiple of 4", 'use four spaces for each level'],
    ['a:\n\tb: 1', '2:1: a key is indented with spaces, not tabs', 'replace each tab with four spaces'],
    ['a:\nb: 1', '1:1: "a" has no value', 'give it a value, or indent the keys that belong to it by 4 spaces'],
    ['a: 1\n    b: 2', '2:5: this key is indented deeper than the one before it', 'only a key without a value can have keys below it: line this one up with its neighbours'],
    ['a: [\n        x: 1\n    y: 2\n]', "3:5: this key is indented less than its object's first key", 'line it up with that key, or put a comma before it to start another object'],
  ],
  'characters that cannot be seen': [
    ['a:\n\u00a0\u00a0\u00a0\u00a0b: 1', '2:1: expected a key', 'there is a no-break space here: replace it with an ordinary space'],
    ['a:\n\f    b: 1', '2:1: expected a key'],
    ['a: 1 # \f\n', '1:8: a comment cannot contain a carriage return, form feed or vertical tab'],
    ['a: “x”', '1:4: expected a value', 'there is a curly quote here, as word processors write them: use a straight one'],
  ],
  variables: [
    ['$v: 1\n$v: 2', '2:1: the variable "v" is defined twice', 'remove this one or the one on line 1'],
    ['$host: 1\na: $hots', '2:4: the variable "hots" is not defined', 'did you mean "host"?'],
    ['a: $HOME', '1:4: the variable "HOME" is not defined', 'this load reads no environment: give it variables with the env option'],
    ['a: "5$"', '1:6: this $ names no variable', 'write $NAME without braces, or \\$ for a dollar sign'],
    ['password: "pa$sword"', '1:14: this string uses a variable that is not defined', 'write \\$ for a dollar sign'],
    ['$v: [1]', '1:5: a variable cannot be an array', SCALARS],
    ['$v:\n    a: 1', '1:1: this variable has no value', SCALARS],
    ['a:\n    $v: 1', '2:5: a variable cannot be defined here', 'define it at the start of a line, outside all brackets'],
  ],
  imports: [
    ['import "a.ura"', '1:8: cannot import "a.ura": imports are off', 'allow them with the imports option'],
    ["import 'a.ura'", '1:8: expected one space and a path in double quotes', 'write it as in import "common.ura"'],
    ['  import "a.ura"', '1:3: an import must not be indented', 'imports start their lines, before the first key'],
    ['a: 1\nimport "a.ura"', '2:1: an import must come before the first key', 'move it to the top of the file'],
  ],
};

describe.each(Object.entries(MISTAKES))('%s', (_, rows) => {
  it.for(rows)('explains %j', ([text, cause, hint]) => expect(brief(text)).toBe(expected(cause, hint)));
});

it.for([
  ['a: "\\d"', '1:5: strict mode rejects an unknown escape', BACKSLASH],
  ['a: 007', '1:4: strict mode rejects leading zeros, and a point or underscore that is not between digits'],
  ['a: "\x1b"', '1:5: strict mode rejects a raw control character'],
])('says that only strict mode rejects %j', ([text, cause, hint]) => {
  expect(brief(text, { strict: true })).toBe(expected(cause, hint));
});

it('suggests the environment when the load reads one', () => {
  const advice = 'define it above this line or set it in the environment';
  expect(brief('a: $X', { env: {} })).toBe(expected('1:4: the variable "X" is not defined', advice));
  expect(errorOf(() => parse('a: "x$X"', { env: {} })).hint).toBe(`${advice}; write \\$ for a dollar sign`);
});

// biome-ignore format: one case a line
it.for([
  ['import "gone.ura"', '', 'main.ura:1:8: cannot import "gone.ura": there is no such file (tried gone.ura)'],
  ['import "$DIR/a.ura"', '', 'main.ura:1:8: cannot import "$DIR/a.ura": there is no such file (tried $DIR/a.ura)'],
  ['import "a.ura"', 'import "main.ura"', 'a.ura:1:8: cannot import "main.ura": it is still being read, so the imports form a cycle'],
  ['import "a.ura"\nimport "./a.ura"', '', 'main.ura:2:8: "./a.ura" is imported twice\nhint: remove this import: what the first one brought is already known here'],
  ['import "a.ura"\nport: 2', '\n\nport: 1', 'main.ura:2:1: "port" is defined twice\nhint: remove this one or the one in a.ura on line 3'],
  ['import "a.ura"', 'a: maybe', 'a.ura:1:4: expected a value\nhint: put text in quotes'],
])('names the right file for %j with %j', ([main, imported, message]) => {
  const path = folderWith({ 'main.ura': main, 'a.ura': imported });
  const error = errorOf(() => parseFile(path('main.ura'), { frames: false, env: { DIR: 'private' } }));
  expect(error.message.replaceAll(path('/'), '')).toBe(message);
});

it('reports the comma that is missing before a backtick key', () => {
  expect(brief('a: [\n    1\n    `max-age`: 2\n]')).toBe(
    expected('2:6: expected "," or "]"', 'add a comma at the end of line 2'),
  );
});

it.each(['port=80', 'b-c: 1'])('blames a key without a value before the unindented line %s', (line) => {
  expect(errorOf(() => parse(`a:\n${line}`))).toMatchObject({ reason: '"a" has no value', line: 1, column: 1 });
});
