import { parse } from '@polyconf/cleo';
import { describe, expect, it } from 'vitest';
import { errorOf, lines } from '#test/errors';

const brief = (text, options = {}) => errorOf(() => parse(text, { ...options, frames: false })).message;
const expected = (cause, hint) => `<text>:${cause}${hint ? `\nhint: ${hint}` : ''}`;
const cutShort = (what, closer) =>
  `the file ends inside this ${what}: add the closing ${closer}, or check whether the file was cut short`;

const SEPARATOR = 'CLEO puts only a space between a key and its value, as in Port 80';
const COMMENT = 'a CLEO comment starts with #, after a space';
const COMMAS = 'CLEO has no commas: write one entry or * item per line';
const SEMICOLON = 'remove the semicolon: a line break ends an entry';
const QUOTES = 'put text in double quotes';
const CHUNKS = 'write each line of the text below its key, after a "';
const NOWHERE = 'this reference leads nowhere';

it('has a position, a reason, a code frame and a hint', () => {
  expect(errorOf(() => parse('Host "a"\nPort = 80\n')).message).toBe(
    lines('<text>:2:6: expected a value', '  2 | Port = 80', '    |      ^', `hint: ${SEPARATOR}`),
  );
});

// biome-ignore format: one case a line
const MISTAKES = {
  'habits from other languages': [
    ['Port : 80', '1:6: expected a value', SEPARATOR],
    ['Port=80', '1:1: this line has no value', SEPARATOR],
    ['Port:80 # web', '1:1: this line has no value', SEPARATOR],
    ['Name="corner shop"', '1:14: expected a value', SEPARATOR],
    ['A 1,', '1:3: this is not a valid number', COMMAS],
    ['A "x",', '1:6: expected the end of the line', COMMAS],
    ['A $X,', '1:3: expected a value', COMMAS],
    ['A 1;', '1:3: this is not a valid number', SEMICOLON],
    ['A "x";', '1:6: expected the end of the line', SEMICOLON],
    ['// a note', '1:4: expected a value', COMMENT],
    ['/* a note */', '1:4: expected a value', COMMENT],
    ['//note', '1:1: this line has no value', COMMENT],
    ['A 1 // note', '1:5: expected the end of the line', COMMENT],
    ['A 1 -- note', '1:5: expected the end of the line', COMMENT],
    ['A 1# note', '1:3: this is not a valid number', COMMENT],
    ['A {', '1:3: expected a value', 'CLEO has no braces: indent nested keys by four spaces'],
    ['A [1, 2]', '1:3: expected a value', 'CLEO has no brackets: write each item on a line of its own below the key, after a *'],
    ['[server]', '1:1: this line has no value', 'CLEO has no brackets or braces: indent nested lines by four spaces'],
    ['A\n    - x', '2:7: expected a value', 'a CLEO item starts with *'],
    ['A\n    - "x"\n    - "y"', '3:5: "-" is defined twice', 'a CLEO item starts with *'],
    ['a-\na-', '2:1: "a-" is defined twice', 'remove this one or the one on line 1'],
    ['A |', '1:3: expected a value', CHUNKS],
    ['A """\nx\n"""', '1:5: expected the end of the line', CHUNKS],
  ],
  values: [
    ['A x', '1:3: expected a value', QUOTES],
    ['A ./logs', '1:3: expected a value', QUOTES],
    ["A 'x'", '1:3: expected a value', 'a CLEO string needs double quotes'],
    ['A True', '1:3: expected a value', 'for a boolean, write true'],
    ['A null', '1:3: expected a value', 'CLEO has no null: leave the key out'],
    ['A 0644', '1:3: this is not a valid number', 'remove the leading zeros, or put the text in double quotes'],
    ['A 1e3', '1:3: this is not a valid number', 'a float needs its point, as in 1.0e3'],
    ['A 5 min', '1:5: expected the end of the line', 'write one value per line, and text with spaces in double quotes'],
    ['A "x', '1:3: this string is never closed', cutShort('string', '"')],
    ['A "x\ny"', '1:3: this string is not closed on its line', `add the closing ", or ${CHUNKS}`],
    ['A "say \\"hi\\""', '1:10: expected the end of the line', 'CLEO has no escapes: write text with quotes on the line below its key, after a "'],
    ['Color #fff', '1:1: this line has no value', 'a # after a space starts a comment: put text in double quotes, or the comment on its own line'],
  ],
  layout: [
    ['A\n    * Host "x"', '2:7: expected a value', 'for an item with keys, put * alone on its line and indent the keys below it'],
    ['A\n    *"x"', '2:5: this line has no value', 'put a space after the * of an item'],
    ['A\n\tB 1', '2:1: a line is indented with spaces only', 'replace each tab with four spaces'],
    ['A\n  B 1', "2:1: this line's indentation is 2, which is not a multiple of 4", 'use four spaces for each level'],
    ['A 1\n    B 2', '2:1: a line with a value cannot have children', 'line this one up with its neighbours, or remove the value above it'],
    ['A\n* 1', '2:1: expected a key, found a * item', 'lines at one level are all keys, all * items or all text; a list or a text is indented below its key'],
  ],
  'variables and references': [
    ['A ${X}', '1:3: expected a value', 'a variable is written $NAME, without braces, and is the whole value'],
    ['A $X', '1:3: the environment variable "X" is not set', 'this load reads no environment: give it variables with the env option'],
    ['Logs /var/log', `1:6: ${NOWHERE}`, 'a value that starts with / is a reference: put a file path in double quotes'],
    ['Logs /var/log/', '1:6: expected a value', 'a reference is written as in /Server/Port; put a file path in double quotes'],
    ['A /B\nB 1', `1:3: ${NOWHERE}`, 'a reference sees only what stands above it: move it below its target'],
    ['Server 1\nA /Sever', `2:3: ${NOWHERE}`, 'did you mean "Server"?'],
    ['A\n    * 1\n    * 2\nB /A/2', `4:3: ${NOWHERE}`, "the list's items are numbered from 0 to 1"],
    ['A\n    B /A', '2:7: this reference leads back to itself', 'point it at a value that does not hold it'],
  ],
};

describe.for(Object.entries(MISTAKES))('%s', ([, rows]) => {
  it.for(rows)('explains %j', ([text, cause, hint]) => expect(brief(text)).toBe(expected(cause, hint)));
});

it.for([
  ['A\t1', '1:2: strict mode rejects a tab before a value'],
  ['A +1', '1:3: strict mode rejects a plus sign, an exponent, and a point that is not between digits'],
  ['A\n        B 1', '2:1: strict mode rejects a step of more than four spaces'],
])('says that only strict mode rejects %j', ([text, cause]) => {
  expect(brief(text, { strict: true })).toBe(expected(cause));
});

it.each([
  ['A /Program Files/x', 'write one value per line, and a file path in double quotes'],
  ['A\n    "say \\"hi', 'CLEO has no escapes: quotes in a line of text are kept as they are, and must come in pairs'],
])('explains the path or escape in %j', (text, hint) => {
  expect(errorOf(() => parse(text)).hint).toBe(hint);
});
