import { inspect } from 'node:util';
import { loadConfig, parseConfig } from 'polyconf';
import { describe, expect, it, vi } from 'vitest';
import { z as zod4 } from 'zod';
import * as mini from 'zod/mini';
import { z as zod3 } from 'zod3';
import { errorOf, lines } from '#test/errors';
import { folderWith } from '#test/folder';

describe.each([
  ['zod 4', zod4],
  ['zod mini', mini],
  ['zod 3.25', zod3],
])('%s', (_, z) => {
  const read = (v, X, text = 'v: $X') => parseConfig(text, { dialect: 'gura', env: { X }, schema: z.object({ v }) }).v;
  const [number, boolean, bigint, string] = [z.number(), z.boolean(), z.bigint(), z.string()];
  const orElse = (schema, value) => (z === mini ? z._default(schema, value) : schema.default(value));
  const caught = (schema, value) => (z === mini ? z.catch(schema, value) : schema.catch(value));
  const mapped = (schema, map) => (z === mini ? z.pipe(schema, z.transform(map)) : schema.transform(map));

  it.each([
    ['a number', number, { 80: 80, '-1': -1, '+2': 2, '0.5': 0.5, '1e3': 1000, '0123': 123 }],
    ['a bigint', bigint, { 5: 5n, '-9007199254740993': -9007199254740993n }],
    ['true', boolean, { true: true, 1: true, YES: true, On: true }],
    ['false', boolean, { FALSE: false, 0: false, no: false, oFF: false }],
    ['a string', string, { '0123': '0123', true: 'true', '': '' }],
    ['anything', z.unknown(), { 80: '80' }],
    ['an optional number', z.optional(z.nullable(number)), { 80: 80 }],
    ['a number with a default', orElse(number, 1), { 80: 80 }],
    ['a lazy number', z.lazy(() => number), { 80: 80 }],
    ['a number or a boolean', z.union([number, boolean]), { 1: 1, on: true }],
    ['a number or a bigint', z.union([number, bigint]), { 1: 1, '9007199254740993': 9007199254740993n }],
    ['a number or a string', z.union([number, string]), { '0123': '0123' }],
    ['a number or a word', z.union([z.literal('auto'), number]), { 4: 4, auto: 'auto' }],
    ['one of some literals', z.union([z.literal(80), z.literal(false)]), { 80: 80, off: false }],
    ['a coerced boolean', z.coerce.boolean(), { false: false, 0: false, yes: true }],
    ['a coerced number', z.coerce.number(), { 80: 80, '0x10': 16 }],
    ['a number with a catch', caught(number, 1), { 80: 80, junk: 1 }],
  ])('reads text where the schema wants %s', (_, schema, values) => {
    expect(Object.keys(values).map((text) => read(schema, text))).toEqual(Object.values(values));
  });

  it.each([
    ['a number', number, ['80abc', ' 80', '0x10', '1_000', 'Infinity', 'NaN', '1e999', '9007199254740993', 'true']],
    ['a bigint', bigint, ['1.5', '1e3', '5n']],
    ['a boolean', boolean, ['2', 'y', 'truee']],
    ['a boolean', z.coerce.boolean(), ['flase']],
    ['a number', z.coerce.number(), [' ', '9007199254740993']],
  ])('rejects text that is not wholly %s', (wanted, schema, texts) => {
    for (const text of texts) {
      expect(errorOf(() => read(schema, text)).reason).toBe(`expected ${wanted} (from the environment variable X)`);
    }
  });

  it('converts for the branch of a union that misses no key', () => {
    const union = (socket) => z.union([z.object({ socket, port: string }), z.object({ port: number })]);
    expect(read(union(string), '80', 'v:\n    port: $X')).toEqual({ port: 80 });
    expect(read(union(z.optional(string)), '80', 'v:\n    port: $X')).toEqual({ port: '80' });
    expect(read(union(orElse(string, 's')), '80', 'v:\n    port: $X')).toEqual({ socket: 's', port: '80' });
  });

  it('rejects the empty string, even with a default or coercion', () => {
    for (const schema of [number, z.optional(number), orElse(number, 1), z.coerce.number()]) {
      expect(errorOf(() => read(schema, '')).issues).toMatchObject([
        { reason: 'expected a number (from the environment variable X, which is empty)', path: ['v'], column: 4 },
      ]);
    }
  });

  it('names the variable and never shows its value', () => {
    expect(errorOf(() => read(boolean, 'hunter2')).message).toBe(
      lines(
        '<text>:1:4: v: expected a boolean (from the environment variable X)',
        '  1 | v: $X',
        '    |    ^^',
        'hint: write true/false, 1/0, yes/no or on/off',
      ),
    );
    for (const schema of [number, z.enum(['a']), z.literal('a'), z.union([number, z.literal('a')])]) {
      for (const text of ['v: $X', 'v: "a$X"']) {
        expect(inspect(errorOf(() => read(schema, 'hunter2', text)))).not.toContain('hunter2');
      }
    }
  });

  const inDb = (fields) => z.object({ db: z.object(fields) });
  const tagged = [z.object({ kind: z.literal('pin'), id: string }), z.object({ kind: z.literal('port'), id: number })];
  // biome-ignore format: one case a line
  it.each([
    ['in an array', z.array(number), 'v: [$X, 2]', [1, 2]],
    ['in a tuple', z.tuple([string, boolean]), 'v: [$X, $X]', ['1', true]],
    ['in a record', z.record(string, number), 'v:\n    a: $X', { a: 1 }],
    ['on both sides of an intersection', z.intersection(inDb({ a: number }), inDb({ b: boolean })), 'v:\n    db:\n        a: $X\n        b: $X', { db: { a: 1, b: true } }],
    ['by the tag of a union', z.array(z.discriminatedUnion('kind', tagged)), 'v: [kind: "pin"\nid: $X, kind: "port"\nid: $X]', [{ kind: 'pin', id: '1' }, { kind: 'port', id: 1 }]],
    ['through variables', number, '$p: $X\n$q: $p\nv: $q', 1],
    ['in a string that is only the variable', number, '$p: "$X"\nv: "$p"', 1],
    ['for each use apart', z.tuple([number, string]), '$p: $X\nv: [$p, $p]', [1, '1']],
  ])('converts %s', (_, schema, text, value) => {
    expect(read(schema, '1', text)).toEqual(value);
  });

  it('converts for the closest branch of a union, though another value in it is wrong', () => {
    const schema = z.union([z.object({ path: string }), z.object({ port: number, mode: z.enum(['ro', 'rw']) })]);
    const { issues } = errorOf(() => read(schema, '80', 'v:\n    port: $X\n    mode: "x"'));
    expect(issues).toMatchObject([{ path: ['v', 'mode'] }]);
  });

  it('leaves other interpolated text a string', () => {
    expect(errorOf(() => read(number, '80', 'v: "80$X"'))).toMatchObject({
      reason: 'expected a number (text that holds the environment variable X)',
      hint: 'a variable is converted only when it is the whole value',
    });
  });

  it.each(['v: "80"', '$p: "80"\nv: $p', '$p: 80\nv: "$p"'])('never converts the text written in %j', (text) => {
    expect(errorOf(() => read(number, '', text)).reason).toBe('expected a number, found a string');
  });

  it('shows a transform only the converted value, once', async () => {
    const double = vi.fn((port) => port * 2);
    const file = folderWith({ 'app.ura': 'v: $X' })('app.ura');
    const schema = z.object({ v: mapped(number, double) });
    expect(await loadConfig(file, { schema, env: { X: '80' } })).toEqual({ v: 160 });
    expect(double.mock.calls.map(([value]) => value)).toEqual([80]);
  });
});

describe('whatever the schema', () => {
  const read = (schema, X) => parseConfig('v: $X', { dialect: 'gura', env: { X }, schema });

  it('guesses nothing without one, or with one that it cannot look into', () => {
    const other = { '~standard': { version: 1, vendor: 'other', validate: (value) => ({ value }) } };
    expect([read(undefined, '80'), read(other, '80')]).toEqual([{ v: '80' }, { v: '80' }]);
  });

  it('hands a preprocessing function the text as it came', () => {
    const v = zod4.preprocess((text) => text === '1', zod4.boolean());
    expect(read(zod4.object({ v }), '1')).toEqual({ v: true });
  });

  it("takes the value out of a schema's own message", () => {
    const v = zod4.string().refine(() => false, { error: ({ input }) => `${input} is unknown` });
    const { reason } = errorOf(() => read(zod4.object({ v }), 'hunter2'));
    expect(reason).toBe('[hidden] is unknown (from the environment variable X)');
  });
});
