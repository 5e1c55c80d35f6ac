import { renameKey } from 'polyconf/internal';
import { expect, it } from 'vitest';
import { named } from '#test/conversion';
import { errorOf } from '#test/errors';
import { folderWith } from '#test/folder';

const rename = (dialect, text, path, name) => renameKey({ text }, path, name, { dialect: named(dialect) });

// biome-ignore format: the dialect, the text, the path, the new name, and the text after
it.each([
  ['barkml', '[db] # c\npool:u8  = 1\n', 'db.pool', 'size', '[db] # c\nsize:u8  = 1\n'],
  ['barkml', 'r "a" { k = 1 }\nr "b" {}\n', 'r', 'route', 'route "a" { k = 1 }\nroute "b" {}\n'],
  ['barkml', 'r "a" { k = 1 }\n', 'r.a', 'a b', 'r "a b" { k = 1 }\n'],
  ['yumly', '(db) { k ;int = 1 }\n', 'db', 'store', '(store) { k ;int = 1 }\n'],
  ['gura', 'a: $X # c\r\n', 'a', 'b.c', '`b.c`: $X # c\r\n'],
  ['cleo', 'A\n    B 1\n', 'A.B', 'C', 'A\n    C 1\n'],
  ['scf', 'a{b 1}\n', 'a.b', 'c', 'a{c 1}\n'],
  ['scf', 'a { 1 { b 1 } }\n', 'a[1].b', 'c', 'a { 1 { c 1 } }\n'],
  ['vibe', 'a 1\na 2\n', 'a', 'b', 'b 1\nb 2\n'],
  ['json', '{"a": [{"k" : 1}]}', 'a[0].k', 'm"', '{"a": [{"m\\"" : 1}]}'],
  ['yaml', "'a': &a 1\nb: *a\n", 'a', 'c', "'c': &a 1\nb: *a\n"],
  ['yaml', 'a: 1\n', 'a', 'no', '"no": 1\n'],
  ['yaml', 'a: {k: 1}\n', 'a.k', 'm, o', 'a: {"m, o": 1}\n'],
  ['toml', 't.k = 1\nt.m = 2\n[t.s]\n[[t.l]]\n', 't', 'u', 'u.k = 1\nu.m = 2\n[u.s]\n[[u.l]]\n'],
  ['toml', '[[l]]\nk = 1\n[[l]]\nk = 2\n', 'l[1].k', 'a b', '[[l]]\nk = 1\n[[l]]\n"a b" = 2\n'],
])('renames in %s %j the key %s', (dialect, before, path, name, after) => {
  expect(rename(dialect, before, path, name)).toBe(after);
});

it.each([
  ['gura', 'a: 1\nb: 2\n', 'a', 'duplicate-key'],
  ['gura', 'c: 1\n', 'a', 'missing-key'],
  ['gura', 'a: [1]\n', 'a[0]', 'type-mismatch'],
  ['yaml', 'x: &x {a: 1}\nz: *x\n', 'z.a', 'type-mismatch'],
  ['barkml', 'a = 1\nc = m!a\n', 'a', 'undefined-reference'],
])('rejects in %s %j to rename %s to b', (dialect, text, path, code) => {
  expect(errorOf(() => rename(dialect, text, path, 'b')).code).toBe(code);
});

it('blames a name that the language cannot spell on the place of the key', () => {
  expect(errorOf(() => rename('scf', 'z 0\na 1\n', 'a', 'b c'))).toMatchObject({ code: 'unrepresentable', line: 2 });
});

it('rejects a name that an import has', () => {
  const path = folderWith({ 'base.ura': 'b: 1\n' })('app.ura');
  expect(errorOf(() => renameKey({ text: 'import "base.ura"\na: 1\n', path }, 'a', 'b', {})).code).toBe(
    'import-denied',
  );
});
