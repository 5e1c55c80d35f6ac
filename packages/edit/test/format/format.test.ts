import assert from 'node:assert';
import { parseDocumentWith } from '@polyconf/core';
import { formatConfig, loadConfigSync } from 'polyconf';
import { BUILT_IN_DIALECTS } from 'polyconf/internal';
import { describe, expect, it } from 'vitest';
import { validCases } from '#test/documents';
import { errorOf, lines } from '#test/errors';
import { folderWith } from '#test/folder';

describe.each(BUILT_IN_DIALECTS)('$name', (dialect) => {
  const commentsOf = (text) => parseDocumentWith(dialect.grammar, text).comments.map((comment) => comment.text);

  it.each(validCases(dialect.name))('keeps the value and comments of $name, once and for all', (row) => {
    const formatted = formatConfig(row.input, { dialect });
    const main = `main${dialect.extensions[0]}`;
    const path = folderWith({ ...row.files, [main]: formatted })(main);
    assert.deepStrictEqual(loadConfigSync(path, { env: row.env ?? {}, ...row.options }), row.value);
    expect(commentsOf(formatted)).toEqual(commentsOf(row.input));
    expect(formatConfig(formatted, { dialect })).toBe(formatted);
  });
});

// biome-ignore format: texts before and after
const LAYOUTS = {
  barkml: [
    ['', '$v=!App 2.0.0  n:u8=0x1F # hex', '', '', 'route "a",2{', '', 'on=YES t={a=1 b=m!n}', '   # last', '}', '!Old [ db ]', '   hosts=[', "'a' 'b'", '"c"]'],
    ['$v = !App 2.0.0', 'n: u8 = 0x1F # hex', '', 'route "a" 2 {', '  on = YES', '  t = { a = 1, b = m!n }', '  # last', '}', '!Old [db]', 'hosts = [', "  'a', 'b',", '  "c"', ']'],
  ],
  yumly: [
    ['include{".env"}', 'a;int=+1,b=$["B" ?? 2] ;> why <;', '', '( db ){', 'x=[1,2,]', '(pool){n=5.}}'],
    ['include { ".env" }', 'a ;int = +1', 'b = $["B" ?? 2] ;> why <;', '', '(db) {', '    x = [1, 2],', '    (pool) { n = 5. }', '}'],
  ],
  gura: [
    ['import "a.ura"', "$host :'h'", '', '', 'db:   # store', '    url:"$host"', '$n: 1_0', '    size:   $n', '    # off: true', '# routes', 'routes: [x: 1, y: [1,2 ,]]'],
    ['import "a.ura"', "$host: 'h'", '', 'db: # store', '    url: "$host"', '$n: 1_0', '    size: $n', '    # off: true', '# routes', 'routes: [', '    x: 1,', '    y: [1, 2]', ']'],
  ],
  cleo: [
    ['Title\t"a"   # name', 'Notes', '        "one  ', '# between', '', '        "two', 'Jobs', '        *   # first', '            Id   +1', '', '', '        *   /Title'],
    ['Title "a" # name', 'Notes', '    "one  ', '    # between', '', '    "two', 'Jobs', '    * # first', '        Id +1', '', '    * /Title'],
  ],
  scf: [
    ['a   1 b{c 1e3--[[ k ]]}', 'list{-- ids', '{id 1}', '', '{', '}}'],
    ['a 1', 'b { c 1e3 --[[ k ]] }', 'list { -- ids', '    { id 1 }', '', '    {}', '}'],
  ],
  vibe: [
    ['name"x" db # late', '{', '\tport   0755', '\t\ttags [ a  b ]', '  p {x 1 y 2}}'],
    ['name "x"', 'db { # late', '  port 0755', '  tags [a b]', '  p { x 1 y 2 }', '}'],
  ],
  json: [
    ['// head', '{"a":1.0,"b":[1/* one */,2,],"c":{"d":null},} // tail'],
    ['// head', '{', '  "a": 1.0,', '  "b": [1 /* one */, 2],', '  "c": { "d": null }', '} // tail'],
  ],
};

describe.each(Object.entries(LAYOUTS))('the layout of %s', (dialect, [before, after]) => {
  it('is tidy', () => {
    expect(formatConfig(lines(...before), { dialect })).toBe(lines(...after, ''));
  });

  it('keeps CRLF and a BOM', () => {
    expect(formatConfig(`\ufeff${before.join('\r\n')}`, { dialect })).toBe(`\ufeff${after.join('\r\n')}\r\n`);
  });

  it('is no text for a blank one', () => {
    expect(formatConfig(' \n\n', { dialect })).toBe('');
  });
});

it('breaks a container that is too long for its line', () => {
  const word = `"${'x'.repeat(45)}"`;
  expect(formatConfig(`a = [${word}, ${word}]`, { dialect: 'yumly' })).toBe(
    lines('a = [', `    ${word},`, `    ${word}`, ']', ''),
  );
});

it('keeps a block comment on the line that it leads', () => {
  expect(formatConfig('{"a": [\n/* x */ 1,\n/* y */\n2]}', { dialect: 'json' })).toBe(
    lines('{', '  "a": [', '    /* x */ 1,', '    /* y */', '    2', '  ]', '}', ''),
  );
});

it('keeps a comment level with its neighbour when the levels narrow', () => {
  const text = lines('A', '        B', '                C 1', '        # about D', '        D 1');
  expect(formatConfig(text, { dialect: 'cleo' })).toBe(
    lines('A', '    B', '        C 1', '    # about D', '    D 1', ''),
  );
});

it('closes up a container whose only comment has moved out of it', () => {
  expect(formatConfig('a -- x\n{ --[[ y ]] }', { dialect: 'scf' })).toBe(lines('a {} -- x', '--[[ y ]]', ''));
});

describe('a last comma', () => {
  it.each([
    ['json', lines('{', '  "a": 1,', '  // "b": 2,', '}', '')],
    ['json', lines('{', '  "a": [1, /* 2 */],', '  "b": 1, // more to come', '}', '')],
    ['gura', lines('a: [', '    1,', '    # 2,', ']', '')],
    ['barkml', lines('a = {', '  b = 1,', '  # c = 2,', '}', '')],
    ['yumly', lines('(a) {', '    b = 1,', '    ;> c = 2, <;', '}', '')],
  ])('stays in %s when a comment follows it', (dialect, text) => {
    expect(formatConfig(text, { dialect })).toBe(text);
  });

  it('is never added', () => {
    const text = lines('{', '  "a": 1 // one, two', '  // "b": 2,', '}', '');
    expect(formatConfig(text, { dialect: 'json' })).toBe(text);
  });

  it('goes when the comment comes before it', () => {
    expect(formatConfig('{"a": [1 /* one */,]}', { dialect: 'json' })).toBe(
      lines('{', '  "a": [1 /* one */]', '}', ''),
    );
  });
});

describe('the indent option', () => {
  const json = (unit) => lines('{', `${unit}"a": {`, `${unit}${unit}// b`, `${unit}${unit}"b": 1`, `${unit}}`, '}', '');

  it.each([
    [undefined, '\t', '  '],
    [4, '  ', '    '],
    ['tab', '  ', '\t'],
    ['keep', '\t', '\t'],
    ['keep', '   ', '   '],
    ['keep', '', '  '],
  ])('%s turns %j into %j', (indent, before, after) => {
    expect(formatConfig(json(before), { dialect: 'json', indent })).toBe(json(after));
  });

  it('keeps the step that most lines have, whatever strings hold', () => {
    const text = (first) =>
      lines('a {', `${first}s = "x`, ' y', ' z', ' w"', '}', 'b {', '    c = 1', '    d = 2', '}', '');
    expect(formatConfig(text('   '), { dialect: 'barkml', indent: 'keep' })).toBe(text('    '));
  });

  it.each([
    ['gura', lines('a:', '    b: 1', '')],
    ['cleo', lines('a', '    b 1', '')],
  ])('leaves %s its four spaces', (dialect, text) => {
    for (const indent of [2, 'tab', 'keep']) expect(formatConfig(text, { dialect, indent })).toBe(text);
  });

  it.each([0, 17, 1.5, '2', 'tabs', null])('rejects %j', (indent) => {
    expect(() => formatConfig('', { dialect: 'gura', indent })).toThrow(/the indent option is a number from 1 to 16/);
  });
});

it('resolves nothing', () => {
  expect(formatConfig('a:u8=m!nowhere', { dialect: 'barkml' })).toBe('a: u8 = m!nowhere\n');
});

it('reports a syntax error with its place', () => {
  expect(errorOf(() => formatConfig('a 1\nb =', { dialect: 'scf' }))).toMatchObject({
    code: 'syntax',
    line: 2,
    column: 3,
  });
});

it('rejects a dialect that has no layout', () => {
  const { grammar, write } = BUILT_IN_DIALECTS[0];
  const error = errorOf(() => formatConfig('', { dialect: { name: 'ini', extensions: [], grammar, write } }));
  expect(error.reason).toBe('ini can be read and written, but not formatted in place');
});
