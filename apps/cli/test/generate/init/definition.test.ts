import fc from 'fast-check';
import { checkConfig } from 'polyconf/internal';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { folderWith } from '#test/folder';
import { writeDefinition } from '../../../src/generate/init/definition';

const keys = fc.constantFrom('a', 'b', 'token', 'name', 'value', 'toString', '__proto__', '$schema', '0', "it's", '');
const { object } = fc.letrec((tie) => ({
  object: fc.dictionary(keys, tie('any'), { maxKeys: 3 }),
  any: fc.oneof(
    { maxDepth: 4, depthSize: 'small' },
    fc.constantFrom(null, true, 1, 1.5, 1e300, '', 'LEAK', 'a://b:LEAK@c'),
    tie('object'),
    fc.array(tie('any'), { maxLength: 3 }),
  ),
}));

const run = (code) =>
  new Function('z', 'defineConfig', code.replace(/^import .*/gm, '').replace('export default', 'return'))(
    z,
    (own) => own,
  );

it('infers a schema that takes any layers whole, and holds none of their values', async () => {
  const property = fc.asyncProperty(fc.array(object, { minLength: 1, maxLength: 3 }), async (layers) => {
    const files = Object.fromEntries(layers.map((layer, index) => [`${index}.json`, JSON.stringify(layer)]));
    const cwd = folderWith(files)();
    const { text } = await writeDefinition({ sources: Object.keys(files), cwd, dialects: [], zod: 'zod' });
    expect(text).not.toContain('LEAK');
    const { error, warnings } = await checkConfig({ ...run(text), cwd });
    expect([error?.message, warnings]).toEqual([undefined, []]);
  });
  await fc.assert(property, { seed: 15, numRuns: 200 });
}, 120_000);
