import { expect, test } from 'vitest';
import { scopesOf } from './support/scopes';

test.each([
  ['barkml', 'on = on', 'on =', 'support.type.property-name'],
  ['barkml', 'n:int = 1', 'int', 'storage.type'],
  ['barkml', 'job :cron { }', ':cron', 'constant.other.symbol'],
  ['barkml', 'n = =1', '=1', 'constant.other.requirement'],
  ['barkml', 'v = 2.0.0-rc.1', '2', 'constant.other.version'],
  ['barkml', 'a = "x\\n"', '\\', 'string.quoted.double'],
  ['barkml', 'a = !Fast\n["db"]', 'db', 'entity.name.section'],
  ['barkml', 'a = 30s', '30s', 'invalid.illegal'],
  ['yumly', 'include { "a.yuy" }', 'include', 'keyword.control.import'],
  ['yumly', '(a) { include = 1 }', 'include', 'support.type.property-name'],
  ['yumly', 'a ;list[int] = []', 'int', 'storage.type'],
  ['yumly', 'a = "\\q"', '\\', 'invalid.illegal'],
  ['yumly', '# no comment', '#', 'invalid.illegal'],
  ['gura', 'a: "$host"', '$', 'variable.other'],
  ['gura', "a: '$host'", '$', 'string.quoted.single'],
  ['gura', 'a: "\\$host"', '$', 'constant.character.escape'],
  ['gura', 'import "a\\n.ura"', '\\', 'string.quoted.double'],
  ['gura', 'a: "open\nb: 1', 'b', 'support.type.property-name'],
  ['cleo', 'A\n    "text # more', '#', 'string.unquoted.chunk'],
  ['cleo', 'A /B/0', '/', 'variable.other.reference'],
  ['cleo', 'A 1e3', '1', 'invalid.illegal'],
  ['scf', 'a 1--5', '5', 'comment.line.double-dash'],
  ['scf', 'a "\\t"', '\\', 'constant.character.escape'],
  ['scf', 'a 007', '0', 'invalid.illegal'],
  ['vibe', 'a 2e8', '2', 'string.unquoted'],
  ['vibe', 'a "\\u00e9"', '9', 'constant.character.escape'],
  ['vibe', 'a [80, 443]', '80', 'invalid.illegal'],
])('%s: in %j, %j is %s', (id, text, part, scope) => {
  expect(scopesOf(id, text)[text.indexOf(part)]?.split(' ').at(-1)).toBe(scope);
});
