// Generated zod schemas, each with the values that it takes.
import fc from 'fast-check';
import type { z as Zod } from 'zod';

export interface Typed {
  readonly schema: Zod.ZodType;
  readonly values: fc.Arbitrary<unknown>;
}

const KEYS = ['host', 'port', 'maxSize', 'log_level', 'keep-alive', 'db', 'x2'];
const words = fc.stringMatching(/^w[a-z]{0,5}$/);
const numbers = fc.oneof(fc.integer(), fc.double({ noNaN: true, min: 0.001, max: 1e9 }));
const oneOf = (...values: unknown[]) => fc.constantFrom(...values);

/** The text of each of their values has one reading that the schema takes. */
function leaves(z: typeof Zod): Typed[] {
  const blankless = (text: unknown) => (text === '' ? undefined : text);
  return [
    { schema: z.string(), values: fc.oneof(fc.string(), oneOf('007', 'true', 'null', '[1]', 'a,b')) },
    { schema: z.number(), values: numbers },
    { schema: z.number().int().nullable(), values: fc.option(fc.integer()) },
    { schema: z.bigint(), values: fc.bigInt() },
    { schema: z.boolean(), values: fc.boolean() },
    { schema: z.coerce.boolean(), values: fc.boolean() },
    { schema: z.enum(['1', 'off', 'auto']), values: oneOf('1', 'off', 'auto') },
    { schema: z.union([z.literal(80), z.literal('auto'), z.null()]), values: oneOf(80, 'auto', null) },
    { schema: z.union([z.string().regex(/^w/), z.number()]), values: fc.oneof(words, numbers) },
    { schema: z.union([z.string().regex(/^w/), z.literal(false)]), values: fc.oneof(words, oneOf(false)) },
    { schema: z.string().regex(/^w/).nullable(), values: fc.option(words) },
    { schema: z.preprocess(blankless, z.number()), values: numbers },
    { schema: z.unknown().pipe(z.boolean()), values: fc.boolean() },
    { schema: z.custom((value) => typeof value === 'number'), values: numbers },
  ];
}

/** Objects of any nesting. With `hasDefaults`, a key at any level may have one. */
export function objectSchemas(z: typeof Zod, hasDefaults: boolean): fc.Arbitrary<Typed> {
  const keyed = (members: Record<string, Typed>): Typed => ({
    schema: z.object(Object.fromEntries(Object.entries(members).map(([key, { schema }]) => [key, schema]))),
    values: fc.record(Object.fromEntries(Object.entries(members).map(([key, { values }]) => [key, values])), {
      noNullPrototype: true,
    }),
  });
  const tagged = (tag: string, members: Record<string, Typed>) =>
    keyed({ ...members, type: { schema: z.literal(tag), values: oneOf(tag) } });
  const defaulted = (typed: Typed) =>
    typed.values.map((value): Typed => ({ schema: typed.schema.default(value), values: typed.values }));

  const { object } = fc.letrec<Record<string, Typed> & { members: Record<string, Typed> }>((tie) => ({
    members: fc.dictionary(
      fc.constantFrom(...KEYS),
      hasDefaults ? fc.oneof(tie('any'), tie('any').chain(defaulted)) : tie('any'),
      { minKeys: 1, maxKeys: 3 },
    ),
    object: tie('members').map(keyed),
    any: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      fc.constantFrom(...leaves(z)),
      tie('object'),
      tie('any').map(({ schema, values }) => ({ schema: z.array(schema), values: fc.array(values, { maxLength: 2 }) })),
      tie('any').map(({ schema, values }) => ({
        schema: z.record(z.string(), schema),
        values: fc.dictionary(words, values, { maxKeys: 2, noNullPrototype: true }),
      })),
      fc.tuple(tie('members'), tie('members'), fc.boolean()).map(([one, other, isDeclared]) => {
        const [a, b] = [tagged('a', one), tagged('b', other)];
        const schema = isDeclared
          ? z.discriminatedUnion('type', [a.schema, b.schema] as never)
          : z.union([a.schema, b.schema]);
        return { schema, values: fc.oneof(a.values, b.values) };
      }),
    ),
  }));
  return object as fc.Arbitrary<Typed>;
}

/** The scalars and the empty containers of a value, by path. */
export function leavesOf(value: unknown, path: string[] = []): [string[], unknown][] {
  const members = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  return members.length > 0 ? members.flatMap(([key, member]) => leavesOf(member, [...path, key])) : [[path, value]];
}

export function asVariable([path, value]: [string[], unknown]): [string, string] {
  const name = path.map((step) => step.replace(/([A-Z])|-/g, '_$1').toUpperCase()).join('__');
  return [`APP_${name}`, typeof value === 'object' ? JSON.stringify(value) : `${value}`];
}
