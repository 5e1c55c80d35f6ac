import { readFileSync } from 'node:fs';
import { editConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { named } from '#test/conversion';
import { errorOf } from '#test/errors';
import { FIXTURES } from '#test/fixtures';
import { folderWith } from '#test/folder';

// biome-ignore format: the text, the path, the value, and the text after
const EDITS = {
  barkml: [
    ['port:u16=  !P 80 # c\n', 'port', 81, 'port:u16=  !P 81 # c\n'],
    ['a = 80u16 v = 1.0.0\n', 'a', 81, 'a = 81u16 v = 1.0.0\n'],
    ['v: version = 1.0.0\n', 'v', '1.1.0', 'v: version = 1.1.0\n'],
    ['v = 1.0.0\n', 'v', 'next', 'v = "next"\n'],
    ['r: float = 0.5\n', 'r', 2, 'r: float = 2.0\n'],
    ['# the store\n[db]\nport = 1\n', 'name', 'x', 'name = "x"\n# the store\n[db]\nport = 1\n'],
    ['a = 1\n\n[db]\nport = 1\n\n[log]\n', 'db.host', 'h', 'a = 1\n\n[db]\nport = 1\nhost = "h"\n\n[log]\n'],
    ['[log] # c\n', 'log.level', 1, '[log] # c\nlevel = 1\n'],
    ['route "api" {\n\ta = 1\n}\n', 'route.api.b.c', 2, 'route "api" {\n\ta = 1\n\tb {\n\t\tc = 2\n\t}\n}\n'],
    ['route "api" { a = 1 }\n', 'route.api', undefined, 'route {}\n'],
    ['n = [0[]10]\n', 'n.1', undefined, 'n = [0 10]\n'],
    ['db { a = 1 }\n', 'db', 5, 'db = 5\n'],
    ['t = { a = 1 }\n', 't.b', 'x\n y', 't = { a = 1, b = "x\n y" }\n'],
    ['a = [ # c\n  1 # one\n]\n', 'a', 5, 'a = 5 # c\n'],
    ['a = 1 # c\n', 'a', { x: 1 }, 'a = { # c\n  x = 1\n}\n'],
    ['db /* c */ { a = 1 }\n', 'db', 5, 'db = 5 /* c */\n'],
    ['# top\n!L [db] # c\na = 1 # one\n[log]\n', 'db', { b: 2 }, '# top\n!L [db] # c\nb = 2\n[log]\n'],
    ['[db /* ] */]\n', 'db', { b: 2 }, '[db /* ] */]\nb = 2\n'],
    ['s "a" {}\nz = 1\n', 's.b.x', 2, 's "a" {}\ns "b" {\n  x = 2\n}\nz = 1\n'],
    ['s "a" "b" {}\n', 's.c.d', { x: 2 }, 's "a" "b" {}\ns "c" "d" {\n  x = 2\n}\n'],
    ['s "a" "b" {}\n', 's.c', { d: {} }, 's "a" "b" {}\ns "c" {\n  d {}\n}\n'],
    ['o { s "a" { x = 1 } }\n', 'o', { s: { x: 1 } }, 'o { s { x = 1 } }\n'],
    ['# barkml: 0.10\na = "x"\n', 'a', 'C:\\new\n', '# barkml: 0.10\na = "C:\\\\new\\n"\n'],
    ['# barkml: 0.10\na = 1\n', 'a', undefined, '# barkml: 0.10\n'],
    ['a = "x"\nb = a\n', 'a', 'C:\\new', 'a = """C:\\\\new"""\nb = a\n'],
    ['a = 1\nb = f"{a}"\n', 'b', 2, 'a = 1\nb = 2\n'],
    ['# barkml: 0.10\n# the store\n[s]\n', 'a', 1, '# barkml: 0.10\na = 1\n# the store\n[s]\n'],
    ['t = { n: u8 = 1 }\n', 't.n', 2, 't = { n: u8 = 2 }\n'],
    ['a = """\nx\n"""\n', 'a', '\n"y" \\ """', 'a = """\n"y" \\\\ \\"\\"\\""""\n'],
    ['a = On\n', 'a', false, 'a = Off\n'],
    ['a = 0o644\n', 'a', 0o600, 'a = 0o600\n'],
    ['a: table{x: float} = {x = 0.5}\n', 'a.x', 2, 'a: table{x: float} = {x = 2.0}\n'],
  ],
  yumly: [
    ['(db) {\n  a = 1 ;> c <;\n}\n', 'db.b', 2, '(db) {\n  a = 1, ;> c <;\n  b = 2\n}\n'],
    ['(db) {\n  a = 1,\n}\n', 'db.b', 2, '(db) {\n  a = 1,\n  b = 2,\n}\n'],
    ['(db) {\n  a = 1,\n  b = 2\n}\n', 'db.b', undefined, '(db) {\n  a = 1\n}\n'],
    ['a = 1\n', 'a', { b: 2 }, '(a) {\n    b = 2\n}\n'],
    ['include { ".env" }\na = $["A"]', 'b', true, 'include { ".env" }\na = $["A"]\nb = true'],
    ['a = [1, 2, 3]\n', 'a.1', undefined, 'a = [1, 3]\n'],
    ['[j] { n ;int, t ;int = 3 }\nl ;list[j] = [\n  { n = 1 } ;> c <;\n]\n', 'l', [{ n: 2 }], '[j] { n ;int, t ;int = 3 }\nl ;list[j] = [\n  { n = 2 } ;> c <;\n]\n'],
    ['a = 1, b = 2\n', 'b', undefined, 'a = 1\n'],
    ['(a) ;> c <; { x = 1 }\n', 'a', 1, 'a = 1 ;> c <;\n'],
    ['a ;list[float] = [0.5]\n', 'a.1', 2, 'a ;list[float] = [0.5, 2.0]\n'],
    ['a = [{ x = 1 }]\n', 'a.1', { x: 2 }, 'a = [{ x = 1 }, { x = 2 }]\n'],
    ['a = [1]\n', 'a.1', {}, 'a = [1, {}]\n'],
    ['[s] { n ;int = 1, k ;int }\na = [<s> { k = 0 }]\n', 'a.0.n', 2, '[s] { n ;int = 1, k ;int }\na = [<s> { k = 0, n = 2 }]\n'],
    ['[s] { n ;int = 1 }\na = [<s> { n = 2 }]\n', 'a.0.n', undefined, '[s] { n ;int = 1 }\na = [<s> {}]\n'],
    ['[s] {}\n', 'a', 1, '[s] {}\na = 1\n'],
    ['[s] {}\na = [<s> {}]\n', 'a.0', 7, '[s] {}\na = [7]\n'],
    ["a = 'x'\n", 'a', 'y', "a = 'y'\n"],
    ["a = 'x'\n", 'a', 'C:\\new', 'a = "C:\\\\new"\n'],
  ],
  gura: [
    ['db:\n    port:   80  # c\n', 'db.port', 81, 'db:\n    port:   81  # c\n'],
    ['a: 1 # c\nb: 2\n', 'a', { x: 1 }, 'a: # c\n    x: 1\nb: 2\n'],
    ['a: # c\n    x: 1\nb: 2\n', 'a.x', undefined, 'a: empty # c\nb: 2\n'],
    ['a: empty\n', 'a.b.c', '$x', 'a:\n    b:\n        c: "\\$x"\n'],
    ['r: [\n    x: 1,\n    y: 2\n]\n', 'r.0.z', 3, 'r: [\n    x: 1\n    z: 3,\n    y: 2\n]\n'],
    ['a: [1, 2]\n', 'a[2]', 3, 'a: [1, 2, 3]\n'],
    ['a: []\n', 'a[0]', 3, 'a: [3]\n'],
    ['# only\r\n', 'a.b', 1, '# only\r\na:\r\n    b: 1\r\n'],
    ['a: 1\nb: 2', 'b', undefined, 'a: 1'],
    ['a: 1\n', 'nowhere', undefined, 'a: 1\n'],
    ['', ['a.b'], 1, '`a.b`: 1\n'],
    ['', 'hosts[0]', 'a', 'hosts: ["a"]\n'],
    ['a: [ # c\r\n    1\r\n] # end\r\n', 'a', { x: 1 }, 'a: # c\r\n# end\r\n    x: 1\r\n'],
    ['a:\n    # y: 2\n    x: 1 # one\n', 'a.x', undefined, 'a: empty\n    # y: 2\n'],
    ['r: [\n    x: 1, # c\n    2\n]\n', 'r.0.y', 3, 'r: [\n    x: 1 # c\n    y: 3,\n    2\n]\n'],
    ['r: [\n    x: 1 # c\n    y: 3, # d\n    2\n]\n', 'r.0.y', undefined, 'r: [\n    x: 1, # c\n    2\n]\n'],
    ['r: [\n  1\n]\n', 'r.1', 2, 'r: [\n  1,\n  2\n]\n'],
    ['r: [1]\n', 'r.1', { x: 1, y: 2 }, 'r: [\n    1,\n    x: 1\n    y: 2\n]\n'],
    ['a: # c\n    x: 1_000 # d\n    y: 1.0\n', 'a', { x: 1000, y: 1 }, 'a: # c\n    x: 1_000 # d\n    y: 1.0\n'],
    ['r: [\n1,\n    x: 1 # c\n    y: 2\n]\n', 'r', [{ x: 1, y: 2 }, 1], 'r: [\n    x: 1 # c\n    y: 2,\n    1\n]\n'],
    ['a: -0.0\n', 'a', 0, 'a: 0\n'],
    ['a: 0xff\n', 'a', 171, 'a: 0xab\n'],
    ['a: 0xff\n', 'a', -1, 'a: -1\n'],
    ["a: 'x'\n", 'a', "it's", 'a: "it\'s"\n'],
    ['a: [\n    "a", # 1\n    # 2\n    "b"\n]\n', 'a', ['a', 'b', 'c'], 'a: [\n    "a", # 1\n    # 2\n    "b",\n    "c"\n]\n'],
    ['a:\n    x: 0xff # 1\n    y: 2\n', 'a', { w: 0, x: 255 }, 'a:\n    w: 0\n    x: 0xff # 1\n'],
    ['$d: "a" # c\nu: $d\n', '$d', 'b', '$d: "b" # c\nu: $d\n'],
    ['$d: 1\n`$d`: 2\n', '$d', 3, '$d: 1\n`$d`: 3\n'],
  ],
  cleo: [
    ['A "x" # c\nB 1\n', 'A', 'one\ntwo', 'A # c\n    "one\n    "two\nB 1\n'],
    ['A\n    "one\n    "two\nB 1\n', 'A', 5, 'A 5\nB 1\n'],
    ['A 1 # c\n', 'A', {}, 'A\n# c\n'],
    ['L\n    * 1\n    * 2\n', 'L.2', { K: 3 }, 'L\n    * 1\n    * 2\n    *\n        K 3\n'],
    ['L\n    * 1\n    * 2\n', 'L.1', undefined, 'L\n    * 1\n'],
    ['L\n', 'L[0]', 1, 'L\n    * 1\n'],
    ['A\n    # C 2\n    B 1\n', 'A.B', undefined, 'A\n    # C 2\n'],
  ],
  scf: [
    ['a { b 1 } -- c\n', 'a.c', { d: true }, 'a { b 1 c { d true } } -- c\n'],
    ['a {}\n', 'a.b', 1, 'a {\n    b 1\n}\n'],
    ['a{b 1}c 2\n', 'a', 1, 'a 1 c 2\n'],
    ['a {1"y" true}\n', 'a.1', undefined, 'a {1 true}\n'],
    ['a { b 1 c 2 }\n', 'a.b', undefined, 'a { c 2 }\n'],
    ['a {\n    -- 0\n}\n', 'a[0]', 1, 'a {\n    -- 0\n    1\n}\n'],
    ['a { -- c\n    1\n} -- end\n', 'a', [2], 'a { -- c\n    2\n} -- end\n'],
    ['a { 1 2 }\n', 'a', [3], 'a { 3 }\n'],
    ['a { b 1 }\n', 'a.b', undefined, 'a {}\n'],
    ['l {\n   1\n}\ndb {\n    a 1\n}\n', 'db.pool.min', 1, 'l {\n   1\n}\ndb {\n    a 1\n    pool {\n        min 1\n    }\n}\n'],
  ],
  vibe: [
    ['a 1\na 2\n', 'a', 3, 'a 1\na 3\n'],
    ['a 1\nb 0\na 2\n', 'a', undefined, 'b 0\n'],
    ['name"x"\n', 'name', 5, 'name 5\n'],
    ['name "x"\n', 'name', 'y', 'name "y"\n'],
    ['p { q {} x 1 y 2 }\n', 'p.q.z', 1, 'p { q { z 1 } x 1 y 2 }\n'],
    ['a # c\n{ # d\n}\n', 'a', 1, 'a 1 # c\n# d\n'],
    ['p { x 1 }\n', 'p.y', [1, 2], 'p { x 1 y [1 2] }\n'],
  ],
  json: [
    ['{"a":[1,2]}', 'a.2', 3, '{"a":[1,2,3]}'],
    ['{"a": [\n  { "k": 1 }\n]}', 'a.1', { k: 2 }, '{"a": [\n  { "k": 1 },\n  { "k": 2 }\n]}'],
    ['{\n    "a": 1 // c\n}\n', 'b.c', 2, '{\n    "a": 1, // c\n    "b": {\n        "c": 2\n    }\n}\n'],
    ['{"a":1,"b":2}', 'b', undefined, '{"a":1}'],
    ['{}\n', 'a', 2n ** 64n, '{\n  "a": 18446744073709551616\n}\n'],
    ['// none\n', 'a', 1, '// none\n{\n  "a": 1\n}\n'],
    ['{"a":1}', '__proto__.x', 1, '{"a":1, "__proto__": { "x": 1 }}'],
    ['{\n  "a": 1, // c\n  "b": 2\n}', 'a', [1], '{\n  "a": [ // c\n    1\n  ],\n  "b": 2\n}'],
    ['{\n  "a": [ // c\n    1\n  ],\n  "b": 2\n}', 'a', 1, '{\n  "a": 1, // c\n  "b": 2\n}'],
    ['{\n  "a": [1, 2]\n}', 'a', [3, 4], '{\n  "a": [3, 4]\n}'],
    ['{\n  "a": [1]\n}', 'a', ['x'.repeat(80)], `{\n  "a": [\n    "${'x'.repeat(80)}"\n  ]\n}`],
    ['{ "a": 1 /* c */ }', 'b', 2, '{ "a": 1 /* c */, "b": 2 }'],
    ['{ "a": 1 /* c */, "b": 2 }', 'a', undefined, '{ "b": 2 }'],
  ],
};

describe.each(Object.entries(EDITS))('%s', (dialect, rows) => {
  it.each(rows)('edits %j at %j', (before, path, value, after) => {
    expect(editConfig(before, path, value, { dialect })).toBe(after);
  });
});

it.each(JSON.parse(readFileSync(`${FIXTURES}/edits/cases.json`, 'utf8')))(
  'edits $name',
  ({ dialect, input, path, value, output, error }) => {
    const edit = () => editConfig(input, path, value, { dialect: named(dialect) });
    expect(error ? errorOf(edit).code : edit()).toBe(error ?? output);
  },
);

it.each([
  ['gura', 'a: 1\n', 'a.b', 1, 'type-mismatch', 'cannot edit a.b: a is an integer'],
  ['cleo', 'A\n    B 1\nC /A\n', 'C.B', 2, 'type-mismatch', 'cannot edit C.B: C is written as a reference'],
  ['gura', 'a: [1]\n', 'a[5]', 1, 'missing-key', 'there is no item a[5]'],
  ['gura', '', 'a[1]', 1, 'missing-key', 'there is no item a[1]'],
  ['yumly', 'a ;int = 1\n', 'a', {}, 'type-mismatch', 'cannot edit a: its hint does not allow an object'],
  ['yumly', '', 'include', 1, 'unrepresentable', 'at the root of a Yumly file, include can name only a block'],
  ['scf', 'a 1\n', 'a', null, 'unrepresentable', 'SCF has no null'],
  ['scf', 'a { 1 }\n', 'a.0', undefined, 'unrepresentable', 'SCF has no empty array: {} is an empty map'],
  [
    'yumly',
    'a ;int = 1\n',
    'a',
    'x',
    'type-mismatch',
    'cannot edit a: after that, the hint ;int does not allow a string (line 1)',
  ],
  [
    'barkml',
    'a = 1\nb = m!a\n',
    'a',
    undefined,
    'undefined-reference',
    'cannot edit a: after that, this macro leads nowhere (line 1)',
  ],
  [
    'barkml',
    'a = 1\nb = a\n',
    'a',
    undefined,
    'undefined-reference',
    'cannot edit a: after that, this reference leads nowhere (line 1)',
  ],
  [
    'gura',
    'import "b.ura"\n',
    'a',
    1,
    'import-denied',
    'cannot edit a: it is not in this text, and an import may define it',
  ],
])('rejects an edit of %s %j at %j', (dialect, text, path, value, code, reason) => {
  expect(errorOf(() => editConfig(text, path, value, { dialect }))).toMatchObject({ code, reason });
});

it('rejects a value that an import defines, and adds one that none does', () => {
  const options = { dialect: 'gura', imports: true, cwd: folderWith({ 'base.ura': 'db:\n    port: 1\n' })() };
  const text = 'import "base.ura"\nname: $UNSET\n';
  expect(errorOf(() => editConfig(text, 'db.port', 2, options)).reason).toMatch(/base\.ura defines db$/);
  expect(editConfig(text, 'size', 2, options)).toBe(`${text}size: 2\n`);
});
