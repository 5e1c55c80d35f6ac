import { parseJsonSchema } from '@polyconf/language-service';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { objectSchemas } from '../../../../../packages/core/test/support/schemas';
import { writeJsonSchema } from '../../../src/generate/schema/file-schema';
import { definition, service } from '../../support/command';

const portable = (schema, partial = false) => JSON.parse(writeJsonSchema(schema, { portable: true, partial }));
const strictValidator = (document) => new Ajv({ strict: true }).compile(document);

const tree = z.object({
  name: z.string(),
  get children() {
    return z.array(tree).optional();
  },
});
const schema = z.strictObject({
  url: z.url().meta({ env: 'URL', flag: 'u', secret: true }),
  wait: z.number().min(1).meta({ unit: 'ms', renamedFrom: 'timeout' }),
  point: z.tuple([z.number(), z.string()]).optional(),
  tree: tree.describe('The pages').optional(),
  old: z.string().optional().meta({ deprecated: true }),
});

it.each([
  [{ wait: 5, point: [1, 'a'], tree: { name: 'a', children: [{ name: 'b' }] } }, true],
  [{ timeout: '5s' }, true],
  [{}, false],
  [{ wait: 0 }, false],
  [{ wait: 'soon' }, false],
  [{ wait: 5, point: ['a', 1] }, false],
  [{ wait: 5, point: [1, 'a', 2] }, false],
  [{ wait: 5, tree: { name: 'a', children: [{}] } }, false],
  [{ wait: 5, other: 1 }, false],
])("judges %j under Ajv's strict mode", (value, isValid) => {
  expect(strictValidator(portable(schema))({ url: 'https://a.example', ...value })).toBe(isValid);
});

it('requires nothing in a layer, and keeps a deprecation as text', () => {
  expect(strictValidator(portable(schema, true))({ wait: null, tree: null })).toBe(true);
  expect(portable(schema).properties.old).toEqual({ type: 'string', description: 'Deprecated.' });
});

it('follows pointers into keywords that move, and keeps keys that are named like keywords', () => {
  const given = {
    type: 'object',
    properties: {
      env: { type: 'array', prefixItems: [{ type: 'integer' }], items: false, minItems: 1 },
      format: { $ref: '#/properties/env/prefixItems/0', type: 'integer', maximum: 5 },
    },
    dependentRequired: { format: ['env'] },
  };
  const validate = strictValidator(portable(parseJsonSchema(JSON.stringify(given))));
  const values = [{ env: [1], format: 2 }, { format: 2 }, { env: [1], format: 6 }, { env: ['a'] }];
  expect(values.map((value) => validate(value))).toEqual([true, false, false, false]);
});

it('judges generated values as the full JSON Schema does', () => {
  const json = (value) => JSON.parse(JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? 1 : each)));
  const cases = objectSchemas(z, true).chain(({ schema, values }) => fc.tuple(fc.constant(schema), values));
  fc.assert(
    fc.property(cases, fc.object({ maxDepth: 2 }), ([schema, value], other) => {
      const full = new Ajv2020({ strict: false, validateFormats: false }).compile(JSON.parse(writeJsonSchema(schema)));
      const converted = new Ajv({ strict: true, strictTuples: false }).compile(portable(schema));
      for (const each of [value, other, { ...value, ...other }].map(json)) expect(converted(each)).toBe(full(each));
    }),
    { seed: 7, numRuns: 60 },
  );
});

it('is written by schema --portable', async () => {
  const { run } = service({ 'polyconf.config.mjs': definition('sources: [], schema: z.object({ a: z.int() })') });
  expect(JSON.parse((await run('schema --portable')).stdout).$schema).toBe('http://json-schema.org/draft-07/schema#');
});
