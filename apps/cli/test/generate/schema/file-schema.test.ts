import { withKeywords } from '@polyconf/core/internal';
import { Analysis, diagnosticsOf, dialectFor, hoverAt, parseJsonSchema } from '@polyconf/language-service';
import Ajv from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { loadConfig, type Schema } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { leavesOf, objectSchemas } from '../../../../../packages/core/test/support/schemas';
import { writeJsonSchema } from '../../../src/generate/schema/file-schema';

const json = (value) => JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? Number(each % 1000n) : each));
const written = async (schema, partial = false) => JSON.parse(writeJsonSchema(schema, { partial }));
const fromJson = (document) => parseJsonSchema(JSON.stringify(document));

/** Ajv refuses to compile what is no valid schema of its draft. */
const validatorOf = (document) => addFormats(new Ajv({ strict: false })).compile(document);

const loads = (schema: Schema, value) =>
  loadConfig({ text: json(value), dialect: 'json' }, { schema, onWarning: 'ignore' }).then(
    () => true,
    (error) => {
      if (error.name === 'ConfigError') return false;
      throw error;
    },
  );

/** What the service, Ajv, a check with the result and the editor say of each value. */
async function expectVerdicts(schema, taken: unknown[], refused: unknown[]) {
  const document = await written(schema);
  const [validate, own] = [validatorOf(document), fromJson(document)];
  for (const value of [...taken, ...refused]) {
    const found = diagnosticsOf(new Analysis(json(value), dialectFor('json'), { schema: own }));
    const editor = found.every(({ severity }) => severity === 'warning');
    const verdicts = {
      service: await loads(schema, value),
      ajv: validate(value),
      check: await loads(own, value),
      editor,
    };
    const wanted = taken.includes(value);
    expect(verdicts, json(value)).toEqual({ service: wanted, ajv: wanted, check: wanted, editor: wanted });
  }
}

it('keeps a title and examples, but no example of a secret', async () => {
  const { properties } = await written(
    z.object({
      host: z
        .string()
        .meta({ title: 'Host', examples: ['db', new Date(0)] })
        .nullable(),
      pin: z
        .string()
        .meta({ examples: ['zebra'] })
        .optional()
        .meta({ secret: true }),
      smtp: z.object({ password: z.string() }).meta({ examples: [{ password: 'zebra' }] }),
    }),
  );
  expect(properties.host).toEqual({ title: 'Host', type: ['string', 'null'], examples: ['db'] });
  expect(json(properties)).not.toContain('zebra');
});

const under = (values) => values.map((a) => ({ a }));

describe.each([
  ['zod 4', z],
  ['zod 3', z3],
])('with %s', (_, z) => {
  it.each([
    ['bounds', z.number().min(1).min(2).lt(9), [2, 8.5], [1, 9, '3']],
    ['an integer', z.number().int().multipleOf(5), [10], [11, 1.5]],
    ['lengths', z.string().min(2).max(3), ['ab'], ['a', 'abcd']],
    ['patterns', z.string().startsWith('a.').endsWith('z').regex(/\d/), ['a.1z'], ['ab1z', 'a.z', 'a.1']],
    ['a URL', z.string().url(), ['postgres://db/shop'], ['db']],
    ['an address', z.string().email(), ['a@example.com'], ['a']],
    ['a pattern with a flag', z.string().regex(/^a$/i), ['A'], [1]],
    ['a check after a trim', z.string().trim().max(1), [' a '], [1]],
    ['a list', z.array(z.boolean()).min(1).max(2), [[true]], [[], [1], [true, true, true]]],
    ['a tuple', z.tuple([z.string(), z.number()]), [['a', 1]], [['a'], ['a', 1, 2], [1, 'a']]],
    ['a record', z.record(z.string().regex(/^x/), z.number()), [{ x1: 1 }], [{ y: 1 }, { x: 'a' }]],
    ['choices', z.enum(['a', 'b']).nullable(), ['a', null], ['c']],
    ['the input of a transform', z.string().transform(Number), ['1'], [1]],
    ['a coercion', z.coerce.number().max(9), [1, '1'], [10]],
    ['a catch', z.number().catch(1), [1, 'a'], []],
    ['a preprocess', z.preprocess(Number, z.number()), [1, '1'], []],
    ['a date', z.coerce.date(), ['2020-01-01', 5], []],
    ['a strict object', z.object({ b: z.number().default(1) }).strict(), [{}, { b: 2 }], [{ c: 1 }]],
    ['an intersection', z.object({ b: z.number() }).and(z.object({ c: z.number() })), [{ b: 1, c: 1 }], [{ b: 1 }]],
  ])('says what a load does of %s', (_, a, taken, refused) =>
    expectVerdicts(z.object({ a }), under(taken), under(refused)),
  );

  it('refers back in a schema that holds itself', async () => {
    const node = z.lazy(() => z.object({ n: z.number(), next: node.optional(), all: z.array(node).optional() }));
    const deep = (n) => Array.from({ length: 40 }).reduce((next) => ({ n: 1, next }), { n });
    await expectVerdicts(z.object({ a: node }), under([deep(1)]), under([deep('x'), { n: 1, all: [{}] }]));
    await expectVerdicts(node, [deep(1)], [deep('x')]);
    expect(writeJsonSchema(node)).toMatch(/^.{0,600}$/s);
  });

  it('comes to an end in a schema that has none', async () => {
    const node = () => z.lazy(() => z.object({ l: node().optional(), n: z.number() }));
    expect(validatorOf(await written(node()))({ n: 1, l: { n: 'x' } })).toBe(false);
  });

  it('has a bigint as an integer, with its bounds exact', async () => {
    const text = writeJsonSchema(
      z.object({
        a: z
          .bigint()
          .max(2n ** 63n + 1n)
          .default(5n),
      }),
    );
    expect(JSON.parse(text).properties.a).toMatchObject({ type: 'integer', default: 5 });
    expect(text).toContain('"maximum": 9223372036854775809');
  });

  it('lets a strict root name its schema', () =>
    expectVerdicts(z.object({}).strict(), [{ $schema: 'a.json' }], [{ schema: 'a.json' }]));
});

it('reads the checks and keywords of zod mini', async () => {
  const a = mini.int().check(mini.gte(1)).register(mini.globalRegistry, { env: 'A', description: 'An a' });
  const { properties } = await written(mini.object({ a }));
  expect(properties).toEqual({ a: { description: 'An a', type: 'integer', minimum: 1, env: 'A' } });
});

it('requires a section whose default lacks a required key', () =>
  expectVerdicts(z.object({ a: z.object({ b: z.int() }).prefault({}) }), under([{ b: 1 }]), [{}]));

describe('a unit', () => {
  it('takes text too', async () => {
    const ms = z.int().max(1e9).meta({ unit: 'ms' });
    await expectVerdicts(z.object({ a: ms }), under([5, '1m30s', '5ms']), under([2e9, '', 'soon', '1m30m', '5 MB']));
    await expectVerdicts(z.object({ a: z.int().meta({ unit: 'bytes' }) }), under(['10 MiB']), under(['1s', 'MiB']));
  });

  it('reaches the items of a list and the branches of a union', () => {
    const a = z.array(z.union([z.int(), z.literal('off')])).meta({ unit: 's' });
    return expectVerdicts(z.object({ a }), under([['1h', 'off', 2]]), under([['on']]));
  });

  it('stays with its key where a definition is shared', () => {
    const count = { $ref: '#/$defs/count' };
    const schema = fromJson({
      properties: { a: { ...count, unit: 's' }, b: count },
      $defs: { count: { type: 'integer' } },
    });
    return expectVerdicts(schema, [{ a: '1h' }], [{ b: '1h' }]);
  });

  it('is still explained in words by the result', async () => {
    const schema = fromJson(await written(z.object({ a: z.int().meta({ unit: 'ms' }) })));
    await expect(loadConfig({ values: { a: 'soon' } }, { schema })).rejects.toThrow(
      'expected a duration, such as 1m30s',
    );
  });

  it('still takes a bare number from a variable', async () => {
    const schema = fromJson(await written(z.object({ a: z.int().meta({ unit: 'ms', env: 'A' }) })));
    expect(await loadConfig([], { schema, env: { A: '5000' } })).toEqual({ a: 5000 });
  });
});

describe('an old name', () => {
  const schema = z.strictObject({ size: z.int().meta({ renamedFrom: ['pool', 'max'], deprecated: 'Set a limit.' }) });

  it('is deprecated, and stands in for a required key', async () => {
    await expectVerdicts(schema, [{ size: 1 }, { pool: 1 }, { max: 1 }], [{}, { pool: 'a' }]);
    expect((await written(schema)).properties.pool).toMatchObject({ type: 'integer', deprecated: true });
  });

  it('is still renamed by the result, and the editor still knows the key', async () => {
    const own = fromJson(await written(schema));
    expect(await loadConfig({ values: { pool: 1 } }, { schema: own, onWarning: 'ignore' })).toEqual({ size: 1 });
    const { about } = hoverAt(new Analysis('{"size": 1}', dialectFor('json'), { schema: own }), 3);
    expect(about).toMatchObject({ isRequired: true, deprecated: 'Set a limit.' });
  });
});

it('gives the same for its own result', async () => {
  const schema = z.strictObject({ a: z.int().meta({ unit: 's', renamedFrom: 'b', deprecated: 'No.' }) });
  const once = await written(schema);
  expect(await written(fromJson(once))).toEqual(once);
});

describe('a default', () => {
  it('is left out if it is a secret or holds one', async () => {
    const text = writeJsonSchema(
      z.object({
        pin: z.string().default('LEAK').meta({ secret: true }),
        password: z.string().default('LEAK'),
        url: z.string().default('postgres://app:LEAK@db'),
        vault: z.object({ id: z.string().default('LEAK') }).meta({ secret: true }),
        db: z.object({ pin: z.string().meta({ secret: true }) }).default({ pin: 'LEAK' }),
        vars: z.array(z.any()).default([{ name: 'API_KEY', value: 'LEAK' }]),
        host: z.string().default('shown'),
      }),
    );
    expect(text).not.toContain('LEAK');
    expect(text).toContain('shown');
  });

  it('is left out of a JSON Schema too, and its key stays optional', async () => {
    const schema = fromJson({
      properties: { name: { $ref: '#/$defs/text' }, token: { $ref: '#/$defs/text' }, pwd: { examples: ['LEAK'] } },
      required: ['token'],
      $defs: { text: { type: 'string', default: 'LEAK' }, apiKey: { default: 'LEAK' } },
    });
    expect(writeJsonSchema(schema)).not.toContain('LEAK');
    await expectVerdicts(schema, [{}], [{ token: 1 }]);
  });

  it('is left out if it changes, throws or is no JSON', async () => {
    const fail = () => {
      throw new Error('set it');
    };
    const schema = z.object({
      a: z.number().default(Math.random),
      b: z.int().default(fail),
      c: z.date().default(new Date()),
    });
    expect(writeJsonSchema(schema)).not.toContain('default');
  });
});

describe('a JSON Schema', () => {
  const document = {
    properties: { tls: { type: 'boolean' }, id: { oneOf: [{ required: ['a'] }, { required: ['b'] }] } },
    if: { required: ['tls'] },
    // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword
    then: { properties: { port: { const: 443 } }, required: ['cert'] },
  };

  it('keeps its conditions', () => expectVerdicts(fromJson(document), [{}, { tls: true, cert: 1 }], [{ tls: true }]));

  it('asks for no key of a layer, and still judges those that it has', async () => {
    const validate = validatorOf(await written(fromJson(document), true));
    const layers = [{ tls: true }, { id: {} }, { port: 80 }, { tls: true, port: 80 }];
    expect(layers.map((layer) => validate(layer))).toEqual([true, true, true, false]);
  });
});

it('takes the input side of a Standard JSON Schema', async () => {
  const standard = z.object({ a: z.string().min(2).transform(Number), b: z.int().meta({ unit: 's' }) })['~standard'];
  const schema = { '~standard': { ...standard, vendor: 'other' } };
  await expectVerdicts(
    schema,
    [{ a: '12', b: '1h' }],
    [
      { a: 12, b: 1 },
      { a: '1', b: 1 },
    ],
  );
});

it('rejects a schema that tells nothing of its keys', async () => {
  const schema = { '~standard': { vendor: 'other', validate: (value) => ({ value }) } };
  expect(() => writeJsonSchema(schema)).toThrow('it does not tell its keys');
});

it('takes all that a generated schema does, and Ajv and our checker agree on all else', async () => {
  const cases = objectSchemas(z, true).chain(({ schema, values }) =>
    fc.tuple(fc.constant(schema), values, fc.nat(), fc.constantFrom(undefined, null, 1.5, 'x', true, [], {})),
  );
  const property = fc.asyncProperty(cases, async ([schema, given, index, stranger]) => {
    const document = await written(schema);
    const [validate, value] = [validatorOf(document), JSON.parse(json(given))];
    expect(validate(value)).toBe(true);

    const leaves = leavesOf(value);
    const [path] = leaves[index % leaves.length];
    path.slice(0, -1).reduce((holder, step) => holder[step], value)[path.at(-1)] = stranger;
    const changed = JSON.parse(json(value));
    if (schema.safeParse(changed).success) expect(validate(changed)).toBe(true);
    expect(await loads(fromJson(document), changed)).toBe(validate(changed));
    if (stranger === undefined && !/^\d/.test(path.at(-1)))
      expect(validatorOf(await written(schema, true))(changed)).toBe(true);
  });
  await fc.assert(property, { seed: 15, numRuns: 100 });
}, 120_000);

it('requires each key of a record of names, and none of a partial one', async () => {
  const names = z.enum(['cpu', 'memory']);
  const [whole, part, stray] = under([{ cpu: 1, memory: 2 }, { cpu: 1 }, { disk: 1 }]);
  await expectVerdicts(z.object({ a: z.record(names, z.number()) }), [whole], [part, stray]);
  await expectVerdicts(z.object({ a: z.partialRecord(names, z.number()) }), [whole, part], [stray]);
});

it("takes a layer's null for any key, and for nothing else", async () => {
  const tree = z.object({
    get next() {
      return tree.optional();
    },
  });
  const shape = {
    port: z.int().default(1).meta({ renamedFrom: 'old' }),
    wait: z.number().meta({ unit: 's' }).optional(),
    level: z.enum(['a', 'b']).optional(),
    only: z.literal('a').optional(),
    either: z.union([z.int(), z.array(z.int())]).optional(),
    name: z.string().regex(/^a/).regex(/b$/).optional(),
    tree: tree.optional(),
    db: z.object({ host: z.string().optional() }).optional(),
    limits: z.record(z.string(), z.int()).optional(),
  };
  const schema = z.strictObject(shape);
  const nulls = [...Object.keys(shape), 'old'].map((key) => ({ [key]: null }));
  const taken = [...nulls, { db: { host: null } }, { limits: { a: null } }, { tree: { next: null } }, { wait: '1m' }];
  const refused = [{ port: 'x' }, { level: 'c' }, { only: 'b' }, { either: [null] }, { name: 'a' }, { tree: 1 }];
  for (const layer of taken) await loadConfig([{ values: {} }, { values: layer }], { schema, onWarning: 'ignore' });
  for (const given of [schema, fromJson(await written(schema))]) {
    const document = await written(given, true);
    const validate = validatorOf(document);
    for (const layer of [...taken, ...refused]) {
      const isTaken = taken.includes(layer);
      expect([layer, validate(layer), await loads(fromJson(document), layer)]).toEqual([layer, isTaken, isTaken]);
    }
  }
});

it('keeps the constraints of a JSON Schema that has the keywords option', async () => {
  const port = { type: 'integer', minimum: 1, allOf: [{ type: 'integer', maximum: 9 }] };
  const hosts = { type: 'array', items: { type: 'string', pattern: '^a' }, minItems: 1, uniqueItems: true };
  const schema = withKeywords(fromJson({ type: 'object', properties: { port, hosts } }), { port: { env: 'PORT' } });
  expect((await written(schema)).properties).toEqual({
    port: { type: 'integer', minimum: 1, maximum: 9, env: 'PORT' },
    hosts,
  });
});
