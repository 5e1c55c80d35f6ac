import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { describe, expect } from 'vitest';
import type { z as Zod } from 'zod';
import { open, ZODS } from '#test/loading';
import { properties } from '#test/properties';

/** A generated schema, the same with the branches of each union reversed, and values that both accept. */
interface Sample {
  readonly schemas: readonly [Zod.ZodType, Zod.ZodType];
  readonly values: fc.Arbitrary<unknown>;
}

const property = properties(2, 250);
const oneOf = (...values: unknown[]) => fc.constantFrom(...values);

function samples(z: typeof Zod): fc.Arbitrary<Sample> {
  const leaf = (schema: Zod.ZodType, values: fc.Arbitrary<unknown>): Sample => ({ schemas: [schema, schema], values });
  const wrap = ({ schemas, values }: Sample, make: (schema: Zod.ZodType) => Zod.ZodType, made = values): Sample => ({
    schemas: [make(schemas[0]), make(schemas[1])],
    values: made,
  });
  const leaves = [
    leaf(z.string(), oneOf('a', '', '1', 'true', 'null', 'a,b', '[1]')),
    leaf(z.string().regex(/^w/), oneOf('w', 'w,1')),
    leaf(z.number(), oneOf(0, 1, -1.5, 80)),
    leaf(z.number().int().min(2), oneOf(2, 80)),
    leaf(z.boolean(), fc.boolean()),
    leaf(z.literal(false), oneOf(false)),
    leaf(z.literal(1), oneOf(1)),
    leaf(z.enum(['off', 'auto']), oneOf('off', 'auto')),
    leaf(z.null(), oneOf(null)),
    leaf(z.unknown().pipe(z.number()), oneOf(0, 7)),
  ];
  const { any } = fc.letrec<Record<string, Sample>>((tie) => ({
    union: fc.tuple(tie('any'), tie('any')).map(
      ([one, other]): Sample => ({
        schemas: [z.union([one.schemas[0], other.schemas[0]]), z.union([other.schemas[1], one.schemas[1]])],
        values: fc.oneof(one.values, other.values),
      }),
    ),
    any: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves),
      { arbitrary: tie('union'), weight: 3 },
      tie('any').map((item) => wrap(item, (schema) => z.array(schema), fc.array(item.values, { maxLength: 2 }))),
      tie('any').map((item) =>
        wrap(
          item,
          (schema) => z.record(z.string(), schema),
          item.values.map((k) => ({ k })),
        ),
      ),
      tie('any').map((item) =>
        wrap(
          item,
          (schema) => z.strictObject({ k: schema }),
          item.values.map((k) => ({ k })),
        ),
      ),
      tie('any').map((item) => {
        const recursive = (schema: Zod.ZodType): Zod.ZodType => {
          const self: Zod.ZodType = z.lazy(() => z.union([schema, z.array(self)]));
          return self;
        };
        return wrap(
          item,
          recursive,
          fc.oneof(
            item.values,
            item.values.map((value) => [[value]]),
          ),
        );
      }),
    ),
  }));
  return (any as fc.Arbitrary<Sample>).chain((sample) =>
    fc.oneof(
      fc.constantFrom(
        sample,
        wrap(sample, (schema) => schema.optional()),
        wrap(sample, (schema) => schema.catch('caught')),
      ),
      // JSON merges into a default that is an object, so only other defaults can be replaced whole.
      sample.values.map((value) =>
        value?.constructor === Object ? sample : wrap(sample, (schema) => schema.default(value)),
      ),
    ),
  );
}

/** The generated strings that also spell another value. Which one loads depends on what a union accepts first. */
const OTHER_VALUES: Record<string, unknown[]> = {
  1: [1, true],
  true: [true],
  null: [null],
  off: [false],
  '[1]': [[1]],
};

/** Whether `loaded` is `value`, except that a string may have become another value that it spells. */
function isSpelledBy(loaded: unknown, value: unknown): boolean {
  if (typeof value === 'string')
    return [value, ...(OTHER_VALUES[value] ?? [])].some((each) => isDeepStrictEqual(each, loaded));
  if (typeof value !== 'object' || !value || !loaded) return Object.is(loaded, value);
  const keys = Object.keys(value);
  const isSameShape = loaded.constructor === value.constructor && isDeepStrictEqual(Object.keys(loaded), keys);
  return isSameShape && keys.every((key) => isSpelledBy(loaded[key], value[key]));
}

describe.each(ZODS)('with %s', (_, z) => {
  property('a variable loads its value, in any order of the branches of a union', () =>
    fc.property(
      samples(z).chain(({ schemas, values }) => fc.tuple(fc.constant(schemas), values)),
      ([schemas, value]) => {
        const text = typeof value === 'string' ? value : JSON.stringify(value);
        const [loaded, reversed] = schemas.map((x) => open(z.object({ x }), '', { APP_X: text }).value.x);
        expect(reversed).toStrictEqual(loaded);
        expect(schemas[0].parse(loaded)).toStrictEqual(loaded);
        if (loaded !== text) expect(isSpelledBy(loaded, value), `${text} loads ${JSON.stringify(loaded)}`).toBe(true);
      },
    ),
  );
});
