import { parse, parseFile } from '@polyconf/yumly';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf, lines } from '#test/errors';
import { folderWith } from '#test/folder';

const brief = (text, options = {}) => errorOf(() => parse(text, { ...options, frames: false })).message;
const expected = (cause, hint) => `<text>:${cause}${hint ? `\nhint: ${hint}` : ''}`;

// biome-ignore format: one case a line
const MISTAKES = {
  'habits from other languages': [
    ['port: 8080', '1:5: expected "=" after the key', 'Yumly puts = between a key and its value, as in port = 8080'],
    ['port: int = 80', '1:5: expected "=" after the key', 'a type hint goes after a semicolon and before the =, as in port ;int = 80'],
    ['a: { b = 1 }', '1:2: expected "=" after the key', 'an object is a block, with its name in parentheses: (server) { port = 80 }'],
    ['a { b = 1 }', '1:3: expected "=" after the key', 'an object is a block, with its name in parentheses: (server) { port = 80 }'],
    ['a = { b = 1 }', '1:5: expected a value', 'an object is a block, with its name in parentheses: (server) { port = 80 }'],
    ['[a]', '1:1: expected a name', 'an object is a block, with its name in parentheses: (server) { port = 80 }; a schema goes at the root, as in [job] { name ;string }'],
    ['"a" = 1', '1:1: expected a name', 'a name has no quotes, is not true or false, contains only ASCII letters, digits and _ . / -, and does not start with a digit'],
    ['# note', '1:1: expected a name', 'a Yumly comment goes between ;> and <;'],
    ['a = 1 // note', '1:7: expected a comma or a line break', 'a Yumly comment goes between ;> and <;, and text needs quotes'],
    ['a = 1// note', '1:5: this is not a valid number', 'a Yumly comment goes between ;> and <;'],
    ['a = true// note', '1:5: expected a value', 'a Yumly comment goes between ;> and <;'],
    ['; note', '1:1: expected a name', 'a Yumly comment goes between ;> and <;'],
    ['-- note', '1:1: expected a name', 'a Yumly comment goes between ;> and <;, and a list in brackets'],
    ['a = 1;', '1:6: expected a comma or a line break', 'a pair does not end with a semicolon, and a Yumly comment goes between ;> and <;'],
    ['a = 1 ;int', '1:7: expected a comma or a line break', 'a type hint goes after a semicolon and before the =, as in port ;int = 80'],
    ['a = (1, 2)', '1:5: expected a value', 'a list or tuple goes in square brackets, and a block has no = before it'],
    ['a = ${HOME}', '1:6: expected "["', 'a variable is written $["NAME"]'],
    ['a = $[HOME]', '1:7: expected the name of a variable, in quotes', 'a variable is written $["NAME"]'],
  ],
  values: [
    ['a = hello', '1:5: expected a value', 'put text in quotes'],
    ['a = été', '1:5: expected a value', 'put text in quotes'],
    ['größe = 1', '1:3: expected "=" after the key', 'a name has no quotes, is not true or false, contains only ASCII letters, digits and _ . / -, and does not start with a digit'],
    ['a =\nb = 1', '1:4: expected a value', 'add the value after the =, and put text in quotes'],
    ['a = yes', '1:5: expected a value', 'for a boolean, write true'],
    ['a = null', '1:5: expected a value', 'Yumly has no null: leave the key out'],
    ['a = .5', '1:5: expected a value', 'a float needs a digit before its point'],
    ['a = 30s', '1:5: this is not a valid number', 'put text in quotes'],
    ['a = 1/2', '1:5: this is not a valid number', 'put text in quotes'],
    ['a = 12:30', '1:7: expected a comma or a line break', 'put text in quotes'],
    ['a = 9223372036854775808', '1:5: this integer does not fit in signed 64 bits', 'quote it to keep it as text'],
  ],
  'strings and comments': [
    ['a = "x\nb = 1', '1:5: this string is not closed on its line', 'add the closing ", or use """ to span lines'],
    ['a = "C:\\users"', '1:8: this is not an escape that Yumly knows', 'write \\\\ for a backslash, in a Windows path too'],
    ["a = 'it's'", '1:9: expected a comma or a line break', 'write a backslash before a quote inside a string'],
    ["a = '''x'''", '1:7: expected a comma or a line break', 'only """ opens a string that spans lines'],
    ['a = “x”', '1:5: expected a value', 'there is a curly quote here, as word processors write them: use a straight one'],
    [';> note', '1:1: this comment is never closed', 'the file ends inside this comment: add the closing <;, or check whether the file was cut short'],
    [';> a ;> b <; c <;', '1:16: expected "=" after the key', 'this <; closes nothing: a comment opens with ;>, and comments do not nest'],
  ],
  'commas and brackets': [
    ['a = 1 b = 2', '1:7: expected a comma or a line break'],
    ['a = 1,, b = 2', '1:7: expected a name', 'remove this comma'],
    ['(a) { b = 1', '1:5: this "{" is never closed', 'the file ends inside this "{": add the closing "}", or check whether the file was cut short'],
    ['a = 1\n}', '2:1: expected a name', 'remove this brace, or open a block before it'],
  ],
  hints: [
    ['a ;number = 1', '1:4: expected a type', 'write one of string, int, float, bool, env, tuple, list; a comment opens with ;>'],
    ['a ;tuple[int] = []', '1:9: only a list hint takes brackets', 'write it as in ;list[int], or ;list for mixed items'],
    ['a ;float = 3', '1:12: the hint ;float does not allow an integer', 'a hint never converts: write the number with a point, as in 3.0'],
    ['a ;int = $["A" ?? 1]', '1:10: the hint ;int does not allow an environment variable', 'use the hint env, or convert the variable, as in $["NAME"; int]'],
    ['a ;list[int] = [1, "2"]', '1:20: the hint ;list[int] does not allow a string as an item'],
  ],
  variables: [
    ['a = $["A"]', '1:5: the environment variable "A" is not set', 'this load reads no environment: give it variables with the env option'],
    ['a = $["A"; Int]', '1:12: expected a type', 'write one of string, int, float, bool, in lower case'],
    ['a = $["A" ?? 1; int]', '1:15: expected "]"', 'the longest form is $["NAME"; int ?? 80]'],
    ['a = $["A"; bool ?? 1]', '1:5: the default of the environment variable "A" is neither true nor false'],
  ],
  includes: [
    ['include = 1', '1:9: expected "{"', 'at the root, include is no key: it is written as in include { "base.yumly" }'],
    ['include { "a.yuy", }', '1:20: expected a path', 'an include has a path, and no comma after its last'],
    ['include { ".env.local" }', '1:11: an included file must end in .yumly, .yuy, .yu or .env'],
    ['include { "a.yuy" }', '1:11: cannot import "a.yuy": imports are off', 'allow them with the imports option'],
  ],
  'unclosed brackets and strings': [
    ['a = [1, 2\nb = 3', '1:5: this "[" is never closed', 'add the closing "]": it is still open on line 2'],
    ['a = ["]"\n(b) { c = 1 }', '1:5: this "[" is never closed', 'add the closing "]": it is still open on line 2'],
    ['(db) {\n a = [1,\n}', '2:6: this "[" is never closed', 'add the closing "]": it is still open on line 3'],
    ['a = [\n  { b = 1,\n  { b = 2 }\n]', '2:3: this "{" is never closed', 'add the closing "}": it is still open on line 3'],
    ['[s] { a ;int\n[t] { b ;int }', '1:5: this "{" is never closed', 'add the closing "}": it is still open on line 2'],
    ['[s] { a ;int\nx = 1', '1:5: this "{" is never closed', 'add the closing "}": it is still open on line 2'],
    ['(a) {\n  (b) {\n    c = 1\n}', '3:10: the "{" on line 2 is never closed', 'add the closing "}" here'],
    ['a = """x\nb = """y"""', '1:5: this string is never closed', 'add the closing """: without it the string runs on to the """ on line 2'],
  ],
  schemas: [
    ['[job { a ;int }', '1:6: expected "]"', 'a schema is written [job] { name ;string }'],
    ['[job] = { a ;int }', '1:7: expected "{"', 'a schema is written [job] { name ;string }'],
    ['<a> {}', '1:1: expected a name', 'a tag is allowed only before an object in an array, as in [<job> { name = "a" }]'],
    ['a = 1\n[s] {}', '2:1: a schema cannot follow a pair or block', 'move it above the first pair or block, and below any include'],
    ['[s] { a }', '1:9: expected the hint of a field', 'each field of a schema has one, as in tries ;int = 3'],
    ['[job] {}\na ;list[jbo] = []', '2:4: there is no schema named "jbo"', 'did you mean "job"?'],
    ['[s] { name ;string }\na = [<s> {}]', '2:10: this object lacks the pair "name"', 'the schema "s" asks for it on line 1'],
    ['[s] { name ;string }\na = [<s> { nmae = "x" }]', '2:12: the schema "s" has no field "nmae"', 'did you mean "name"?'],
    ['[s] { a ;int = 1, b ;int }\nx = [<s> { b = 1, c = 1 }]', '2:19: the schema "s" has no field "c"', 'the fields not yet used are "a"'],
  ],
  'forms that Yumly only plans': [
    ...['a ;int[1..5] = 1', 'a ;int[>=0] = 1', '[s]{a;string[2..8]}'].map((text) => [text, `1:${text.lastIndexOf('[') + 1}: constraints such as ;int[0..9] are not read`, 'Yumly describes them, and its own parser rejects them too: check the range in the program']),
    ['a ;env[int] = $["A"]', '1:7: a typed env hint, as in ;env[int], is not read', 'convert the variable, as in $["NAME"; int]'],
    ...[['@A = "x"', 1], ['a = *A', 5], ['a = !"#{A}"', 5]].map(([text, column]) => [text, `1:${column}: symbols, as in @NAME, *NAME and !"#{NAME}", are not read`, 'write the value itself, or a variable as in $["NAME"]']),
  ],
};

describe.each(Object.entries(MISTAKES))('%s', (_, rows) => {
  it.for(rows)('explains %j', ([text, cause, hint]) => expect(brief(text)).toBe(expected(cause, hint)));
});

// biome-ignore format: one case a line
it.for([
  ['.a = 1', '1:1: strict mode rejects a name that starts with a dot'],
  ['a = 5.', '1:5: strict mode rejects a point without digits after it'],
  ['a = "\\r"', '1:6: strict mode rejects the escape \\r'],
  ['include { a.yuy }', '1:11: strict mode rejects a path without quotes'],
  ['include { "a.yuy", "b.yuy" }', '1:18: strict mode rejects a second path in one include'],
  ['a = 1\ninclude { "a.yuy" }', '2:1: strict mode rejects an include after an entry'],
  ['a = [{}]', '1:6: strict mode rejects an object in an array'],
  ['a = $["A"; int]', '1:10: strict mode rejects the conversion of a variable'],
  ['a = $["A" ?? 1]', '1:11: strict mode rejects a default for a variable'],
  ['a = [1\n2]', '2:1: strict mode rejects a line break in place of a comma'],
  ['(a) {},', '1:7: strict mode rejects a comma after a block or include at the root'],
  ['a ;INT = 1', '1:4: strict mode rejects a hint that is not in lower case'],
])('says that only strict mode rejects %j', ([text, cause, hint]) => {
  expect(brief(text, { strict: true })).toBe(expected(cause, hint));
});

it('has a position, a reason, a code frame and a hint', () => {
  expect(errorOf(() => parse('db = 1\n(db) {}\n')).message).toBe(
    lines(
      '<text>:2:2: "db" is defined twice',
      '  2 | (db) {}',
      '    |  ^^',
      'hint: remove this one or the one on line 1',
    ),
  );
});

it('lists duplicates, hints and variables together, in source order', () => {
  const { code, issues } = errorOf(() => parse(lines('(a) { b = $["B"] }', 'c ;list[int] = [1.0, 2, true]', 'a = 1')));
  expect(code).toBe('undefined-variable');
  expect(issues.map((issue) => [issue.code, issue.path.join('.'), issue.line, issue.column])).toEqual([
    ['undefined-variable', 'a.b', 1, 11],
    ['type-mismatch', 'c.0', 2, 17],
    ['type-mismatch', 'c.2', 2, 25],
    ['duplicate-key', 'a', 3, 1],
  ]);
});

const NAME_RULE = 'a name holds ASCII letters, digits and _, with no digit first';
const DEFAULT = 'give a default where the document uses the variable, as in $["NAME" ?? "text"]';
const DOLLAR = 'write $$ for a dollar sign, or put the value in single quotes';

// biome-ignore format: one case a line
it.for([
  ['A: hunter2', '1:1: expected an assignment or a comment', 'write NAME=value, with = in place of the colon'],
  ['hunter2!', '1:1: expected an assignment or a comment', 'write NAME=value, or start a comment with #'],
  ['my-key=1', '1:1: the name of a variable cannot hold a hyphen', `write _ in its place: ${NAME_RULE}`],
  ['export db.host = 1', '1:1: the name of a variable cannot hold a dot', `write _ in its place: ${NAME_RULE}`],
  ['2FA=1', '1:1: this is not the name of a variable', NAME_RULE],
  [`A=\${C:-d}`, `1:1: the value of "A" has a shell operator in \${…}, and there are no defaults in Yumly's .env files`, DEFAULT],
  [`A=\${C-d}`, `1:1: the value of "A" has a shell operator in \${…}, and there are no defaults in Yumly's .env files`, DEFAULT],
  [`A=\${C:?d}`, `1:1: the value of "A" has a shell operator in \${…}, and there are no conditions in Yumly's .env files`, DEFAULT],
  [`A=\${C`, `1:1: the value of "A" has a malformed \${`, DOLLAR],
  ['A="hunter2\n', '1:1: this quoted value is never closed', 'add the closing quote; only """ spans lines'],
  ['A="hunter\\"2"', '1:1: only a comment may follow the closing quote', 'backslashes escape nothing here'],
  ['A=hunter2\rB=1', '1:1: expected an assignment or a comment', 'a carriage return (CR) alone does not end a line: save the file with LF or CRLF line ends'],
  ['\nA=hun$ter2', '2:1: the value of "A" uses a variable that is not set', DOLLAR],
  ['A=pg://u:pa$SW0RD@h', '1:1: the value of "A" uses a variable that is not set', DOLLAR],
  ['A=$HOST', '1:1: the value of "A" uses the variable "HOST", which is not set', DOLLAR],
  ['A=$B\nB=$A', '1:1: the value of "A" needs itself'],
])('explains %j in a .env file without quoting it', ([dotenv, cause, hint]) => {
  const path = folderWith({ 'main.yuy': 'include { ".env" }\na = $["A"]', '.env': dotenv });
  const { message } = errorOf(() => parseFile(path('main.yuy'), { env: {} }));
  expect(message.replaceAll(path('/'), '')).toBe(expected(cause, hint).replace('<text>', '.env'));
});

describe('with a schema', () => {
  const schema = z.object({ port: z.number() });

  it('points at each value, in its own file', () => {
    const path = folderWith({
      'main.yuy': 'include { "db.yuy" }\nids = [1, "2"]',
      'db.yuy': '(db) {\n    port = true\n}',
    });
    const both = z.object({ db: schema, ids: z.array(z.number()) });
    expect(errorOf(() => parseFile(path('main.yuy'), { schema: both })).issues).toMatchObject([
      { code: 'schema', path: ['db', 'port'], file: path('db.yuy'), line: 2, column: 12 },
      { code: 'schema', path: ['ids', 1], file: path('main.yuy'), line: 2, column: 11 },
    ]);
  });

  it.for([
    ['port = $["PORT"]', { PORT: '81' }, 81],
    ['port ;env = $["PORT"]', { PORT: '81' }, 81],
    ['port = $["PORT" ?? 80]', { PORT: '81' }, 81],
    ['port = $["PORT" ?? 80]', {}, 80],
    ['port = $["PORT" ?? "80"]', {}, 80],
    ['port ;int = $["PORT"; int ?? 80]', {}, 80],
  ])('converts %j with %j', ([text, env, port]) => expect(parse(text, { schema, env })).toEqual({ port }));

  it('converts the variables of a .env file, in arrays too', () => {
    const path = folderWith({ 'main.yuy': 'include { ".env" }\non = [$["A"], $["B" ?? false]]', '.env': 'A=yes' });
    const flags = z.object({ on: z.array(z.boolean()) });
    expect(parseFile(path('main.yuy'), { schema: flags, env: {} })).toEqual({ on: [true, false] });
  });

  it.for([
    ['hunter2', 'PORT'],
    ['', 'PORT, which is empty'],
  ])('names a variable set to %j, and neither shows it nor takes the default', ([PORT, named]) => {
    expect(brief('port = $["PORT" ?? 80]', { schema, env: { PORT } })).toBe(
      expected(`1:8: port: expected a number (from the environment variable ${named})`),
    );
  });

  it('points at a default that does not convert, and converts no written string', () => {
    for (const text of ['port = $["PORT" ?? "none"]', 'port = "80"']) {
      expect(errorOf(() => parse(text, { schema }))).toMatchObject({ code: 'schema', line: 1, column: 8 });
    }
  });
});
