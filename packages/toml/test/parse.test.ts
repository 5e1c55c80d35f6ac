import { dialect, parse, parseDocument, stringify } from '@polyconf/toml';
import { parseConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf, lines } from '#test/errors';

describe('values', () => {
  it.each([
    ['1_000', 1000],
    ['0xdead_beef', 0xdeadbeef],
    ['0b11', 3],
    ['-9223372036854775809', -9223372036854775809n],
    ['-0.0', -0],
    ['-inf', -Infinity],
    ['nan', Number.NaN],
    ['1979-05-27 07:32:00.5-07:00', '1979-05-27 07:32:00.5-07:00'],
    ['07:32:00', '07:32:00'],
    ["'C:\\'", 'C:\\'],
    ['"""\r\nx\r\n"y""""', 'x\n"y"'],
    ['[\n1, # ]\n{x.y = "}"},\n]', [1, { x: { y: '}' } }]],
  ])('reads %j', (text, value) => expect(parse(`a = ${text}`)).toEqual({ a: value }));

  it.each(['', '\ufeff', '# note\r\n \r\n'])('reads %j as an empty config', (text) => expect(parse(text)).toEqual({}));

  it('builds tables in any order', () => {
    const text = lines('[a.b]', 'x.y = 1', '[[c]]', '[c.d]', '[a]', 'z = 2', '[[c]]', '[c.d]', 'e = 3', '[a.b.x.w]');
    expect(parse(text)).toEqual({ a: { b: { x: { y: 1, w: {} } }, z: 2 }, c: [{ d: {} }, { d: { e: 3 } }] });
  });

  it('takes __proto__ for a key like any other', () => {
    expect(JSON.stringify(parse('[__proto__]\n__proto__.x = 1'))).toBe('{"__proto__":{"__proto__":{"x":1}}}');
  });

  it.each(['a = {x = 1,}', 'a = {\nx = 1}', 'a = "\\e"', 'a = 07:32'])('reads %j of TOML 1.1 unless strict', (text) => {
    expect(parse(text)).toHaveProperty('a');
    expect(errorOf(() => parse(text, { strict: true })).code).toBe('syntax');
  });

  it('gives spans and comments', () => {
    const text = '\ufeff# one\r\na = ["#x"] # two\r\n[b]\r\nc = 1\r\n';
    const { root, comments } = parseDocument(text);
    expect(comments.map(({ start, end }) => text.slice(start, end))).toEqual(['# one', '# two']);
    expect(root.entries.map(({ value }) => text.slice(value.start, value.end))).toEqual(['["#x"]', '[b]\r\nc = 1']);
  });

  it('plugs into the facade, which locates a schema issue', () => {
    const schema = z.object({ db: z.object({ port: z.number() }) });
    expect(errorOf(() => parseConfig('[db]\nport = "x"', { dialect, schema }))).toMatchObject({
      code: 'schema',
      line: 2,
      column: 8,
    });
  });
});

describe('errors', () => {
  it.each([
    ['a = 1\n"a" = 2', 'duplicate-key', 2, 1],
    ['[a]\n[a]', 'duplicate-key', 2, 2],
    ['a.b = 1\n[a]', 'duplicate-key', 2, 2],
    ['a = {}\n[a.b]', 'duplicate-key', 2, 2],
    ['a = []\n[[a]]', 'duplicate-key', 2, 3],
    ['[a.b]\n[a]\nb.c = 1', 'duplicate-key', 3, 1],
    ['a = {x = 1, x = 2}', 'duplicate-key', 1, 13],
    ['[[a]]\n[a]]', 'syntax', 2, 4],
    ['a.b = 1\na.b = @', 'syntax', 2, 7],
    ['a =\nb = 1', 'syntax', 1, 4],
    ['a = "x\nb = 1', 'syntax', 1, 5],
    ['a = [1,\nb = 1', 'syntax', 1, 5],
    ['a = 1\rb = 2', 'syntax', 1, 6],
    ['a = 1 b = 2', 'syntax', 1, 7],
    ['a = 1e999', 'number-range', 1, 5],
  ])('locates the error in %j', (text, code, line, column) => {
    expect(errorOf(() => parse(text))).toMatchObject({ code, line, column });
  });

  it.each([
    '[secrets]\na = hunter2',
    'password = [\n"hunter2\\q"]',
    '[secrets]\na = "hunter2',
    '[secrets]\na.b = 1\na.b = hunter2',
  ])('hides the secret in %j', (text) => {
    expect(errorOf(() => parse(text)).message).not.toContain('hunter2');
  });

  it('gives an error the path of its key', () => {
    expect(errorOf(() => parse('[a]\nb."c" = x')).issues[0].path).toEqual(['a', 'b', 'c']);
  });

  it.each([
    ['=', 'port 8080\npool = 5', 1, 'puts = between'],
    ['= and value', 'port\n\n# note\npool = 5', 1, 'puts = between'],
    ['value', '[db]\nport =\n\npool = 5', 2, 'on the line of its key'],
    ['value in an inline table', 'a = {\n  b =\n  c = 1\n}', 2, 'on the line of its key'],
    ['comma in an array', 'a = [\n  1 # one\n\n  2,\n]', 2, 'add a comma at the end of line 2'],
    ['comma in an inline table', 'a = {\n  b = 1\n  c = 2\n}', 2, 'add a comma at the end of line 2'],
    ['] of a header', '[db\nport = 1', 1, 'end it with ]'],
    ['] before a header', 'a = [1, 2\n\n[db]\nport = 1', 1, 'add the closing ]'],
    ['] of an array on several lines', 'a = [\n  1,\n  2,\nb = 1', 3, 'add the closing ]'],
    ['}', 'a = { b = 1\nc = 2', 1, 'add the closing }'],
    ['} after a comma', 'a = { b = 1,\nc = 2\n[d]', 1, 'add the closing }'],
  ])('reports a missing %s on the line that lacks it', (_, text, line, hint) => {
    expect(errorOf(() => parse(text))).toMatchObject({ code: 'syntax', line, hint: expect.stringContaining(hint) });
  });
});

describe('limits', () => {
  const nests = {
    arrays: (depth) => `a = ${'['.repeat(depth)}${']'.repeat(depth)}`,
    'inline tables': (depth) => `a = ${'{a = '.repeat(depth)}1${'}'.repeat(depth)}`,
    'dotted keys': (depth) => `${'a.'.repeat(depth)}a = 1`,
    headers: (depth) => `[${'b.'.repeat(depth - 1)}b]\n[${'a.'.repeat(depth - 1)}a]`,
    'arrays of tables': (depth) => `[[${'a.'.repeat(depth - 2)}a]]`,
  };

  it.each(Object.entries(nests))('counts the depth of %s', (_, nest) => {
    expect(parse(nest(256))).toHaveProperty('a');
    for (const depth of [257, 100_000]) expect(errorOf(() => parse(nest(depth))).hint).toContain('maxDepth');
    const options = { limits: { maxDepth: 1000 } };
    const text = stringify(parse(nest(1000), options), options);
    expect(stringify(parse(text, options), options)).toBe(text);
  });

  it('reads 1,000 digits and rejects more', () => {
    expect(parse(`a = ${'9'.repeat(1000)}`).a).toBe(10n ** 1000n - 1n);
    for (const number of ['9'.repeat(1001), '9'.repeat(1e6), `0.${'9'.repeat(1e6)}`, `0x${'f'.repeat(1e6)}`]) {
      expect(errorOf(() => parse(`a = [${number}]`)).code).toBe('number-range');
    }
  });

  it.each([
    ['"', 'a\\u00e9🚀\\\\\\"', 'aé🚀\\"'],
    ["'", 'a\\🚀', 'a\\🚀'],
    ['"""', 'a""b\r\n\\ \n  c\\t', 'a""b\nc\t'],
    ["'''", "a''\r\n\n", "a''\n\n"],
  ])('reads a very long string in %s', (quote, written, meant) => {
    const { a } = parse(`a = [${quote}${written.repeat(50_000)}${quote}, 1]`);
    expect(a).toEqual([meant.repeat(50_000), 1]);
  });

  it.each(['x', '\\n'])('locates a missing comma in a text that has a very long string of %s', (part) => {
    expect(errorOf(() => parse(`a = [\n1\n2]\nb = "${part.repeat(10_000_000)}"`)).line).toBe(2);
  });

  it('reads a very long key, and locates an error in a very long string', () => {
    const long = 'x'.repeat(200_000);
    expect(parse(`"${long}".a = 1`)).toEqual({ [long]: { a: 1 } });
    expect(errorOf(() => parse(`a = "${long}\\q"`)).offset).toBe(200_006);
  });
});

it.each([false, true])('rejects half a surrogate pair in a comment, with strict %s', (strict) => {
  expect(errorOf(() => parse('a = 1 #\ud800', { strict }))).toMatchObject({ code: 'syntax', column: 8 });
});
