import { openConfigSync } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf } from '#test/errors';

const branches = (self: z.ZodType) => [
  ...['and', 'or', 'not'].map((type) => z.object({ type: z.literal(type), of: z.array(self) })),
  z.object({ type: z.literal('leaf'), size: z.number(), key: z.string().meta({ secret: true }) }),
];
const union: z.ZodType = z.lazy(() => z.union(branches(union)));
const tagged: z.ZodType = z.lazy(() => z.discriminatedUnion('type', branches(tagged)));

/** Each rule is an object and an array, so this is as deep as the default limit allows. */
const LEVELS = 127;

function nested(size: unknown, key: string): object {
  let rule: object = { type: 'leaf', size, key };
  for (let level = 0; level < LEVELS; level++) rule = { type: level % 2 ? 'or' : 'not', of: [rule] };
  return { rule };
}

describe.each([
  ['z.union', union],
  ['z.discriminatedUnion', tagged],
])('a recursive %s at the depth limit', (_, rule) => {
  const open = (size: unknown) =>
    openConfigSync({ text: JSON.stringify(nested(size, 'hunter2')), dialect: 'json' }, { schema: z.object({ rule }) });

  it('reports only the wrong leaf', () => {
    const { issues, message } = errorOf(() => open('big'));
    const path = ['rule', ...Array.from({ length: LEVELS }, () => ['of', 0]).flat(), 'size'];
    expect(issues).toMatchObject([{ path, reason: 'expected a number, found a string' }]);
    expect(message).not.toContain('hunter2');
  });

  it('is redacted and explained', () => {
    const config = open(1);
    expect(config.redacted()).toEqual(nested(1, '[hidden]'));
    expect(config.explain().at(-1)?.value).toBe('[hidden]');
  });
});
