import { parse } from '@polyconf/barkml';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf, lines } from '#test/errors';

const brief = (text, options = {}) => errorOf(() => parse(text, { ...options, frames: false })).message;
const expected = (cause, hint) => `<text>:${cause}${hint ? `\nhint: ${hint}` : ''}`;

// biome-ignore format: one case a line
const MISTAKES = {
  'habits from other languages': [
    ['port: 8080', '1:7: expected a type', 'BarkML puts = between a key and its value, as in port = 8080; a colon introduces a type, such as string, int, u16, float or bool'],
    ['host: "a"', '1:7: expected a type', 'BarkML puts = between a key and its value, as in port = 8080; a colon introduces a type, such as string, int, u16, float or bool'],
    ['host:local\nport = 1', '1:5: expected "=" after a key, or the "{" of a block', 'BarkML puts = between a key and its value, as in port = 8080; a block opens with {'],
    ['a := 1', '1:4: expected a type', 'BarkML puts = between a key and its value, as in port = 8080; a colon introduces a type, such as string, int, u16, float or bool'],
    ['a == 1', '1:4: expected a version directly after the operator', 'BarkML puts = between a key and its value, as in port = 8080'],
    ['a => 1', '1:4: expected a version directly after the operator', 'BarkML puts = between a key and its value, as in port = 8080'],
    ['a = 1,\nb = 2', '1:6: expected a key', 'remove the comma: statements are not separated by commas'],
    ['a = 1;', '1:6: expected a key', 'BarkML has no semicolons, and a comment starts with #'],
    ['// note', '1:1: expected a key', 'a BarkML comment starts with # or goes between /* and */; put a path in quotes'],
    ['a = [1, // note\n]', '1:9: expected a value', 'a BarkML comment starts with # or goes between /* and */; put a path in quotes'],
    ['-- note', '1:1: expected a key', 'a BarkML comment starts with #, and an array goes in brackets'],
    ['a = { b: 1 }', '1:8: expected "="', 'a table can contain only assignments, as in { port = 8080 }'],
    ['{ "a": 1 }', '1:1: expected a key', 'a block starts with its name; do not put the whole document in braces'],
    ['a.b = 1', '1:2: expected "=" after a key, or the "{" of a block', 'a dot does not nest keys: write a block, or put the key in quotes'],
    ['[a.b]', '1:3: expected "]"', 'a section has one name: to nest, write a block in it'],
    ['[[a]]', '1:2: expected a key', 'a section is allowed only at the root, in one pair of brackets: write a block here, as in name { … }'],
    ['k { [a] }', '1:5: expected a key', 'a section is allowed only at the root, in one pair of brackets: write a block here, as in name { … }'],
    ['server web {}', '1:8: expected "=" after a key, or the "{" of a block', 'BarkML puts = between a key and its value, as in port = 8080; text in a block\'s head needs quotes, as in server "web" { … }'],
    ['port 80\nhost "a"', '1:5: expected "=" after a key, or the "{" of a block', 'BarkML puts = between a key and its value, as in port = 8080; a block opens with {'],
    ['a = ${HOME}', '1:5: expected a value', 'BarkML reads no environment; to copy another value, write a macro, as in m!db.port'],
    ['a = { $b = 1 }', '1:7: a control is not allowed here', 'to begin a key with $, put it in quotes'],
  ],
  keys: [
    ['_a = 1', '1:1: expected a key', 'a bare key starts with an ASCII letter: put any other key in quotes'],
    ['größe = 1', '1:3: expected "=" after a key, or the "{" of a block', 'a bare key can contain only ASCII letters, digits, _ and -: put any other key in quotes'],
    ['port:integer = 1', '1:14: expected "=" after a key, or the "{" of a block', 'only a type hint can go between a key and its =, as in port: int = 8080'],
    ['a = 1 }', '1:7: this "}" closes nothing'],
  ],
  values: [
    ['a = hello', '1:5: expected a value', 'put text in quotes'],
    ['a = été', '1:5: expected a value', 'put text in quotes'],
    ['a =\nb = 1', '1:4: expected a value', 'add the value after the =, and put text in quotes'],
    ['a = tRue', '1:5: expected a value', 'a keyword is written in lower case, Capitalised or in UPPER CASE'],
    ['a = 30s', '1:5: this is neither a number nor a version', 'put text in quotes'],
    ['a = 12:30', '1:7: expected a key', 'put text in quotes'],
    ['a = 1e3', '1:5: this is neither a number nor a version', 'a float has digits on both sides of its point, as in 1.0e3'],
    ['a = .5', '1:5: expected a value', 'a float has digits on both sides of its point, as in 0.5'],
    ['a = >= 1.2', '1:5: expected a version directly after the operator', 'a requirement is an operator that touches a version, as in >=1.2, and has no wildcards'],
    ['a = 256u8', '1:5: this number does not fit in u8', 'give it a wider suffix'],
    ['a = -1u8', '1:5: this number does not fit in u8', 'a negative number needs a signed type, whose suffix starts with i'],
    ['a = 9223372036854775808', '1:5: this number does not fit in i64', 'give it a suffix that is wide enough: u64, i128 or u128'],
    ["a = b'Y'", '1:5: these bytes are not valid base64', 'base64 cannot contain white space, its padding must be exact or absent, and its unused bits must be zero'],
    ['a = [1,\n', '1:5: this "[" is never closed', 'the file ends inside this "[": add the closing "]", or check whether the file was cut short'],
  ],
  'unclosed brackets': [
    ['[db\nport = 1', '1:1: this "[" is never closed', 'add the closing "]": it is still open on line 2'],
    ['a = [1\nb = 1', '1:5: this "[" is never closed', 'add the closing "]": it is still open on line 2'],
    ['a = [1\n[log]\nb = 1', '1:5: this "[" is never closed', 'add the closing "]": it is still open on line 3'],
    ['db {\n a = [1,\n}', '2:6: this "[" is never closed', 'add the closing "]": it is still open on line 3'],
    ['db {\n port = 1\n[log]', '2:10: the "{" on line 1 is never closed', 'add the closing "}" here'],
    ['t = { a = "}"\nlog { b = 1 }', '1:5: this "{" is never closed', 'add the closing "}": it is still open on line 2'],
    ['a {\n  b {\n    c = 1\n}', '3:10: the "{" on line 2 is never closed', 'add the closing "}" here'],
    ['db {\n [log]\n}', '2:2: expected a key', 'a section is allowed only at the root, in one pair of brackets: write a block here, as in name { … }'],
  ],
  references: [
    ['port = 1\na = prot', '2:5: expected a value', 'put text in quotes; or did you mean "port"?'],
    ['a = example.com', '1:5: this reference leads nowhere', 'put text in quotes; a reference starts at the root'],
    ['db { port = 1 }\na = db.prot', '2:5: this reference leads nowhere', 'did you mean "port"?'],
    ['db "eu" { n = 1 }\na = db.eu.n', '2:5: this reference leads nowhere', 'a block\'s label stands in brackets: write ["eu"]'],
    ['p = [1]\na = p[1]', '2:5: this reference leads nowhere', 'the array has 1 item, counted from 0'],
    ['a = a', '1:5: this reference needs its own value', 'no reference can lead back to itself, or to a block, table or array that holds it'],
    ['# barkml: 0.10\na = yes', '2:5: expected a value', 'BarkML 0.10 has only true, false and null, in lower case'],
    ['a = [] b = f"{a}"', '1:14: an f-string cannot hold an array', 'a placeholder takes a string, a number, a boolean, null, a version or a requirement'],
    ['a = "\\d"\nb = a', '1:6: this backslash may or may not start an escape, since the file has a bare reference on line 2', 'begin the file with "# barkml: 0.10" for escapes, or with "# barkml: 0.8" to keep backslashes as text'],
  ],
  strings: [
    ["a = m'x\nb = 'y'", '1:6: this string is never closed', "add the closing ': without it the string runs on to the ' on line 2"],
    ['name = "shop\nversion = "1.4"', '1:8: this string is never closed', 'add the closing ": without it the string runs on to the " on line 2'],
    ['a = "x', '1:5: this string is never closed', 'the file ends inside this string: add the closing ", or check whether the file was cut short'],
    ["a = 'it''s'", '1:9: this quote touches the string before it', 'to include one kind of quote, use the other kind around the text; escapes need "# barkml: 0.10" at the top of the file'],
    ['a = "say \\"hi\\""', '1:14: expected "=" after a key, or the "{" of a block', 'to include one kind of quote, use the other kind around the text; escapes need "# barkml: 0.10" at the top of the file'],
    ['a = "x\nb = "y"', '1:5: this string is never closed', 'add the closing ": without it the string runs on to the " on line 2'],
    ['a = "x\nb = "y"\nc = "z"', '1:5: this string is never closed', 'add the closing ": without it the string runs on to the " on line 2'],
    ['a = "x\nb = "/y"', '1:5: this string is never closed', 'add the closing ": without it the string runs on to the " on line 2'],
    ['a = “x”', '1:5: expected a value', 'there is a curly quote here, as word processors write them: use a straight one'],
  ],
  hints: [
    ['a: int = "1"', '1:10: the hint int does not allow a string'],
    ['a: u8 = 256', '1:9: the hint u8 cannot hold this number', 'u8 holds 0 to 255'],
    ['a: i8 = 128', '1:9: the hint i8 cannot hold this number', 'i8 holds -128 to 127'],
    ['a: u16 = 1u8', '1:10: the hint u16 does not allow an integer with the suffix u8'],
    ['a: string = 1.0.0', '1:13: the hint string does not allow a version'],
    ['a: array = []', '1:10: expected "["', 'write it as in array[string, int]'],
    ['a: array[int] = [1, 2]', '1:17: the hint array lists 1 item, but the value has 2'],
    ['a: table{b: int} = { c = 1 }', '1:20: the hint table needs the key "b"'],
    ['a: table{b: array[int]} = { b = [no] }', '1:27: at b[0], the hint int does not allow a boolean'],
  ],
  macros: [
    ['a = m"{b}"', '1:5: expected a value', "bytes and macro strings need single quotes, as in m'{db.host}'"],
    ["a = m'{b'", '1:5: a "{" in this macro string is not closed', 'put one path in each pair of braces, or use a plain string for literal braces'],
    ["a = m'{}'", "1:5: this macro's path has an empty step"],
    ['port = 1\na = m!prot', '2:5: this macro leads nowhere', 'did you mean "port"?'],
    ['a = m!super.b', '1:5: this macro leads nowhere', 'its super steps go past the root'],
    ['a = m!a', '1:5: this macro needs its own value', 'no macro can lead back to itself, or to a block, table or array that holds it'],
    ['k m!a {}', "1:3: a macro is not allowed in a block's head", 'BarkML puts = between a key and its value, as in port = 8080'],
  ],
};

describe.each(Object.entries(MISTAKES))('%s', (_, rows) => {
  it.for(rows)('explains %j', ([text, cause, hint]) => expect(brief(text)).toBe(expected(cause, hint)));
});

// biome-ignore format: one case a line
it.for([
  ['#note', '1:1: strict mode rejects a comment without a space after its #'],
  ['a = [1 2]', '1:8: strict mode rejects an item without a comma before it'],
  ['a = [1,,2]', '1:8: strict mode rejects a leading or repeated comma'],
  ["a = b'-w=='", '1:5: strict mode rejects base64 that is neither padded and standard nor unpadded and URL-safe'],
  ['a = 1 b = m!self.a', '1:11: strict mode rejects a path that starts with self or super'],
  ['a = m!b b = 1', '1:5: this macro leads nowhere', 'in strict mode a macro sees only what is written before it'],
])('says that only strict mode rejects %j', ([text, cause, hint]) => {
  expect(brief(text, { strict: true })).toBe(expected(cause, hint));
});

it('has a position, a reason, a code frame and a hint', () => {
  expect(errorOf(() => parse('db "a" {}\ndb "a" {}\n')).message).toBe(
    lines(
      '<text>:2:1: "a" is defined twice',
      '  2 | db "a" {}',
      '    | ^^',
      'hint: remove this one or the one on line 1',
    ),
  );
});

it('resolves a chain of macros that is longer than the stack is deep', () => {
  const chain = Array.from({ length: 20_000 }, (_, index) => `a${index} = m!a${index + 1}`);
  expect(parse(lines(...chain, 'a20000 = 7')).a0).toBe(7);
});

describe('with a schema', () => {
  const issuesOf = (text, schema) =>
    errorOf(() => parse(text, { schema })).issues.map(({ code, path, line, column }) => [
      code,
      path.join('.'),
      line,
      column,
    ]);
  const port = z.object({ port: z.number() });

  it('points into labelled blocks and sections, after any tag', () => {
    const text = lines('db "a" { port = 1 }', 'db "b" { port = !Raw "2" }', '[web]', 'port = yes');
    expect(issuesOf(text, z.object({ db: z.record(z.string(), port), web: port }))).toEqual([
      ['schema', 'db.b.port', 2, 22],
      ['schema', 'web.port', 4, 8],
    ]);
  });

  it('points at a macro for its value, and at the original for what it holds', () => {
    const text = lines('base = { port = "x" }', 'port = m!base.port', 'web = m!base');
    expect(issuesOf(text, port.extend({ web: port }))).toEqual([
      ['schema', 'web.port', 1, 17],
      ['schema', 'port', 2, 8],
    ]);
  });

  it('converts no macro string', () => {
    expect(issuesOf("n = 80 port = m'{n}'", port)).toEqual([['schema', 'port', 1, 15]]);
  });
});
