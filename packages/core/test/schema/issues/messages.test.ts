// An issue is shown where it was written, in the words that say most.
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { z as z40 } from 'zod40';
import { errorOf } from '#test/errors';
import { load, ZODS } from '#test/loading';

const told = (schema: Parameters<typeof load>[0], text: string) =>
  errorOf(() => load(schema, text)).issues.map(
    ({ line, column, path, reason }) => `${line}:${column} ${path.join('.')}: ${reason}`,
  );

it.each([z, z40, z3])('says that a schema is async', (zod) => {
  const schema = zod.object({ x: zod.number().transform(async (n) => n) });
  expect(errorOf(() => load(schema, 'x: 1')).reason).toContain('async');
});

describe.each(ZODS)('behind a function, with %s', (_, z) => {
  const host = z.object({ port: z.number() });

  it('finds the value that was wrapped in a list', () => {
    const schema = z.object({ hosts: z.preprocess((value) => [value].flat(), z.array(host)) });
    expect(told(schema, '{"hosts": {"port": "x"}}')).toEqual(['1:20 hosts.port: expected a number, found a string']);
    expect(told(schema, '{"hosts": [{"port": 1}, {"port": "x"}]}')).toEqual([
      '1:34 hosts.1.port: expected a number, found a string',
    ]);
  });

  it('finds the item that a filter has moved', () => {
    const ports = z
      .array(z.unknown())
      .transform((items) => items.filter(Boolean))
      .pipe(z.array(z.number()) as never);
    expect(told(z.object({ ports }), 'ports: [null, 1, "x"]')).toEqual([
      '1:18 ports.2: expected a number, found a string',
    ]);
  });

  it('finds the key that was renamed', () => {
    const schema = z.preprocess((all) => ({ port: Object(all).listen }), host);
    expect(told(schema, 'listen: "x"')).toEqual(['1:9 listen: expected a number, found a string']);
  });

  it('points at the whole value if the item is made up', () => {
    const ports = z.preprocess((items) => ['x', ...(items as unknown[])], z.array(z.number()));
    expect(told(z.object({ ports }), 'ports: [1]')).toEqual(['1:8 ports: after preprocessing: expected a number']);
  });
});

it("keeps an author's message that starts as one of zod's", () => {
  const schema = z.strictObject(
    { a: z.enum(['a'], 'Invalid option, see the wiki') },
    { error: 'Ask before adding keys' },
  );
  expect(told(schema, 'a: "b"\nb: 1')).toEqual([
    '1:4 a: Invalid option, see the wiki',
    '2:1 b: Ask before adding keys',
  ]);
});

it.each([z, z40, z3])('lists the choices of a discriminator', (zod) => {
  const schema = zod.discriminatedUnion('t', [
    zod.object({ t: zod.literal('a') }),
    zod.object({ t: zod.literal('b') }),
  ]);
  expect(told(schema, 't: "c"')).toEqual(['1:4 t: expected "a" or "b"']);
});

it.each([z, z40, z3])("points at a record's bad key, and at its bad value", (zod) => {
  const schema = zod.record(zod.string().regex(/^[a-z]+$/, 'use letters'), zod.string().min(2, 'too short'));
  expect(told(schema, 'A1: "ok"\nb: "x"')).toEqual([
    '1:1 A1: this key is not allowed: use letters',
    '2:4 b: too short',
  ]);
});

it.each([
  ['Invalid input: expected a port', z.number('Invalid input: expected a port')],
  [
    'Invalid option: expected one of those in the wiki',
    z.enum(['a', 'b'], 'Invalid option: expected one of those in the wiki'),
  ],
  ['expected "a", 1, 2 or null', z.literal(['a', 1, 2n, null])],
  ['expected true', z.literal(true)],
])('tells a message that only starts as zod does from its own: %s', (reason, key) => {
  expect(errorOf(() => load(z.object({ key }), 'key: "x"')).issues[0]?.reason).toBe(reason);
});
