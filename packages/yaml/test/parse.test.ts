import { ConfigError, dialect, parse, parseDocument, stringify } from '@polyconf/yaml';
import fc from 'fast-check';
import { parseConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf, lines } from '#test/errors';

describe('values', () => {
  it.each([
    ['~', null],
    ['', null],
    ['True', true],
    ['no', 'no'],
    ['"1"', '1'],
    ['0x1F', 31],
    ['0o17', 15],
    ['0755', 755],
    ['-9007199254740993', -9007199254740993n],
    ['1e3', 1000],
    ['-.inf', -Infinity],
    ['.NaN', Number.NaN],
    ['1_000', '1_000'],
    ['2001-12-14', '2001-12-14'],
    ['!!timestamp 2001-12-14', '2001-12-14'],
    ['!!str 1', '1'],
    ['! 1', '1'],
    ['!!int "1"', 1],
    ['!!binary AQI=', new Uint8Array([1, 2])],
    ['>\n  x\n  y\n', 'x y\n'],
    ['[x: 1, {y}]', [{ x: 1 }, { y: null }]],
  ])('reads %j', (text, value) => expect(parse(`a: ${text}`)).toEqual({ a: value }));

  it.each(['', '\ufeff', '# note\n', '---\n', '---\n...\n'])('reads %j as an empty config', (text) => {
    expect(parse(text)).toEqual({});
  });

  it('reads a BOM, CRLF and a last empty document', () => {
    expect(parse('\ufeffa: |\r\n  x\r\n  y\r\nb: 1\r\n---\r\n')).toEqual({ a: 'x\ny\n', b: 1 });
  });

  it('takes a key as it is written', () => {
    expect(Object.keys(parse('1.10: a\n1.1: b\n~: c\ntrue: d\n__proto__: {x: 1}'))).toEqual([
      '1.10',
      '1.1',
      '~',
      'true',
      '__proto__',
    ]);
  });

  it('gives spans and comments', () => {
    const text = '\ufeff# one\r\na:\r\n  - "#x" # two\r\nb: |\r\n  # text\r\nc: *d';
    const { root, comments } = parseDocument(text);
    expect(comments.map(({ start, end }) => text.slice(start, end))).toEqual(['# one', '# two']);
    expect(root.entries.map(({ value }) => [value.kind, text.slice(value.start, value.end)])).toEqual([
      ['array', '- "#x"'],
      ['string', '|\r\n  # text\r\n'],
      ['reference', '*d'],
    ]);
  });

  it('plugs into the facade, which locates a schema issue', () => {
    const schema = z.object({ db: z.object({ port: z.number() }) });
    expect(errorOf(() => parseConfig('db:\n  port: x', { dialect, schema }))).toMatchObject({
      code: 'schema',
      line: 2,
      column: 9,
    });
  });
});

describe('aliases', () => {
  it('copies the latest anchor of the name', () => {
    const value = parse('a: &x [1]\nb: *x\n&x c: 2\nd: *x\ne: {*x : 3}');
    expect(value).toEqual({ a: [1], b: [1], c: 2, d: 'c', e: { c: 3 } });
    expect(value.b).not.toBe(value.a);
  });

  it('merges so that own keys win, and then earlier maps', () => {
    const { c, d } = parse(
      lines('a: &a {x: 1, y: 1}', 'b: &b {y: 2, z: 2}', 'c: {x: 0, <<: [*a, *b]}', 'd: {"<<": *a}'),
    );
    expect([c, d]).toEqual([{ x: 0, y: 1, z: 2 }, { '<<': { x: 1, y: 1 } }]);
  });
});

describe('errors', () => {
  it.each([
    ['a: 1\n"a": 2', 'duplicate-key', 2, 1],
    ['1: a\n"1": b', 'duplicate-key', 2, 1],
    ['- 1', 'syntax', 1, 1],
    ['null', 'syntax', 1, 1],
    ['a: 1\n---\nb: 2', 'syntax', 2, 1],
    ['a: {{ x }}', 'syntax', 1, 5],
    ['a: !Ref x', 'syntax', 1, 4],
    ['a: !x [1]', 'syntax', 1, 4],
    ['a: !!int x', 'type-mismatch', 1, 10],
    ['a: !!binary A', 'type-mismatch', 1, 13],
    ['<<: 1', 'type-mismatch', 1, 5],
    ['a: *x', 'undefined-reference', 1, 4],
    ['a: &x [*x]', 'reference-cycle', 1, 8],
    ['a: "x\nb: 1', 'syntax', 1, 4],
    ['a:\n\tb: 1', 'syntax', 2, 1],
    ['a: x\0', 'syntax', 1, 5],
    ['a: 1\rb: 2', 'syntax', 1, 5],
    ['a: 1e999', 'number-range', 1, 4],
    ['%YAML 1.1\n---\na: yes', 'syntax', 3, 4],
  ])('locates the error in %j', (text, code, line, column) => {
    expect(errorOf(() => parse(text))).toMatchObject({ code, line, column });
  });

  it.each([
    '*hunter2',
    '!hunter2',
    '!a!hunter2',
    '|hunter2',
    '"hunter2\\q"',
    '"hunter2',
    '@hunter2',
    '] hunter2',
    'hunter2\x01',
  ])('keeps the secret %j out of the message', (value) =>
    expect(errorOf(() => parse(`password:\n  - ${value}`)).message).not.toContain('hunter2'),
  );

  it('gives a value or a located error for any text', () => {
    const piece = fc.constantFrom(
      ...'a: |\n|  |- |? |: |[|]|{|}|,|&a |*a|<<: |!!str |! |"|\'|#|>|---|...|%YAML 1.2|\t|1|\\|\ufeff'.split('|'),
      '|',
    );
    const property = fc.property(fc.array(piece, { maxLength: 14, size: 'max' }), (pieces) => {
      const text = pieces.join('');
      try {
        parse(text);
      } catch (error) {
        if (!(error instanceof ConfigError)) throw error;
        expect(error.offset).toBeLessThanOrEqual(text.length);
        expect(error.code).not.toBe('limit');
      }
    });
    fc.assert(property, { seed: 1, numRuns: 10_000 });
  });
});

describe('limits', () => {
  const nests = {
    'flow lists': (depth) => `a: ${'['.repeat(depth)}${']'.repeat(depth)}`,
    'flow maps': (depth) => `a: ${'{a: '.repeat(depth)}1${'}'.repeat(depth)}`,
    'block lists': (depth) => `a:\n${'- '.repeat(depth)}1\nb: 1`,
    'block maps': (depth) =>
      `${Array.from({ length: depth + 1 }, (_, level) => `${' '.repeat(level)}a:\n`).join('')}b: 1`,
  };

  it.each(Object.entries(nests))('counts the depth of %s', (_, nest) => {
    expect(parse(nest(256))).toHaveProperty('a');
    for (const depth of [257, 5000]) expect(errorOf(() => parse(nest(depth))).hint).toContain('maxDepth');
    const options = { limits: { maxDepth: 1000 } };
    const text = stringify(parse(nest(1000), options), options);
    expect(stringify(parse(text, options), options)).toBe(text);
  });

  it('keeps values, anchors and tag handles far down', () => {
    const options = { limits: { maxDepth: 1000 } };
    const text = `%TAG !t! tag:yaml.org,2002:\n---\na: &a 1\nb:\n${'- '.repeat(900)}&b [*a, !t!str 2]\nc: *b`;
    const { b, c } = parse(text, options);
    expect(JSON.stringify(b)).toBe(`${'['.repeat(901)}1,"2"${']'.repeat(901)}`);
    expect(c).toEqual([1, '2']);
  });

  it('counts the depth that an alias adds, and none for a merge', () => {
    const options = { limits: { maxDepth: 2 } };
    expect(errorOf(() => parse('a: &a [[]]\nb: [*a]', options))).toMatchObject({ code: 'limit', line: 2 });
    expect(parse('a: &a {x: []}\nb: {<<: [*a]}', options).b).toEqual({ x: [] });
  });

  it('rejects sixty lines of doubling aliases', () => {
    const doubling = Array.from({ length: 60 }, (_, index) => `k${index + 1}: &k${index + 1} [*k${index}, *k${index}]`);
    expect(errorOf(() => parse(lines('k0: &k0 x', ...doubling))).hint).toContain('maxExpansion');
  });

  it.each(['b: {<<: *m}', 'b: {*s : 1}'])('charges %j against maxExpansion', (line) => {
    const text = lines('a: &m {x: &s a long enough text}', line);
    expect(errorOf(() => parse(text, { limits: { maxExpansion: 10 } })).hint).toContain('maxExpansion');
  });

  it('reads 1,000 digits and rejects more', () => {
    expect(parse(`a: ${'9'.repeat(1000)}`).a).toBe(10n ** 1000n - 1n);
    for (const digits of [1001, 1e6])
      expect(errorOf(() => parse(`a: ${'9'.repeat(digits)}`)).code).toBe('number-range');
  });
});
