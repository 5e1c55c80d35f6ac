import fc from 'fast-check';
import { loadConfigSync } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { ZODS } from '#test/loading';
import { asVariable, leavesOf, objectSchemas } from '#test/schemas';

const RUNS = { seed: 13, numRuns: 300 };
const OPTIONS = { envPrefix: 'APP', onWarning: 'error' } as const;

function withLeaf(value: unknown, [segment, ...rest]: string[], leaf: unknown): unknown {
  if (segment === undefined) return leaf;
  const copy = Object.assign(structuredClone(Object(value)), {
    [segment]: withLeaf(Object(value)[segment], rest, leaf),
  });
  if (copy[segment] === undefined) delete copy[segment];
  return copy;
}

describe.each(ZODS)('with %s', (_, z) => {
  it('any valid value, given wholly as variables, loads to itself', () => {
    const cases = objectSchemas(z, false).chain(({ schema, values }) => values.map((value) => ({ schema, value })));
    const property = fc.property(cases, ({ schema, value }) => {
      const env = Object.fromEntries(leavesOf(value).map(asVariable));
      expect(loadConfigSync([], { ...OPTIONS, schema, env })).toEqual(value);
    });
    fc.assert(property, RUNS);
  });

  it('an override changes one value of what would have loaded, defaults included', () => {
    const cases = objectSchemas(z, true).chain(({ schema, values }) =>
      fc.record({
        schema: fc.constant(schema),
        full: values,
        other: values,
        omitted: fc.array(fc.nat()),
        pick: fc.nat(),
      }),
    );
    const property = fc.property(cases, ({ schema, full, other, omitted, pick }) => {
      // The file leaves out what it can of some keys, at any depth, so that defaults fill them in.
      let values = full as object;
      for (const choice of omitted) {
        const paths = leavesOf(values).flatMap(([path]) => path.map((_, depth) => path.slice(0, depth + 1)));
        const path = paths[choice % paths.length];
        const less = path && !/^\d/.test(`${path.at(-1)}`) && (withLeaf(values, path, undefined) as object);
        if (less && schema.safeParse(less).success) values = less;
      }
      const before = loadConfigSync({ values }, { schema, env: {} });
      const paths = new Set(
        leavesOf(before)
          .filter(([, leaf]) => !isContainer(leaf))
          .map(([path]) => `${path}`),
      );
      const candidates = leavesOf(other).filter(
        ([path, leaf]) => paths.has(`${path}`) && !isContainer(leaf) && path.at(-1) !== 'type',
      );
      const [path, leaf] = candidates[pick % candidates.length] ?? [];
      const after = path && withLeaf(before, path, leaf);
      // A leaf of the same name in another branch may have another type.
      fc.pre(!!path && sameTags(before, other, path));
      const [name, text] = asVariable([path, leaf]);
      expect(loadConfigSync({ values }, { ...OPTIONS, schema, env: { [name]: text } })).toEqual(after);
      expect(loadConfigSync({ values }, { schema, env: {}, overrides: { [path.join('.')]: text } })).toEqual(after);
    });
    fc.assert(property, RUNS);
  });
});

const isContainer = (value: unknown) => typeof value === 'object' && value !== null;

function sameTags(one: unknown, other: unknown, [segment, ...rest]: string[]): boolean {
  return (
    segment === undefined ||
    (Object(one).type === Object(other).type && sameTags(Object(one)[segment], Object(other)[segment], rest))
  );
}
