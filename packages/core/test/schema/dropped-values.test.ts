// Values that a schema passes over by a catch or a union, and text that is not what the schema takes it for.
import { loadConfigSync } from 'polyconf';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { errorOf } from '#test/errors';
import { load, open, said, ZODS } from '#test/loading';

describe.each(ZODS)('a catch of %s', (_, z) => {
  const caught = 'suspicious: the schema rejects p, and uses its fallback instead';
  const section = z.object({ t: z.union([z.number(), z.string().regex(/s$/)]), h: z.string() });

  it.each([
    [z.enum(['info', 'debug']).catch('info'), '"verbose"'],
    [z.number().min(1).catch(1), '0'],
    [z.array(z.number()).catch([]), '[1, "a"]'],
    [section.catch({ t: 1, h: 'd' }), '{"t": true, "h": "d"}'],
  ])('warns of the written value that it replaces, %#', (p, value) => {
    const config = open(z.object({ p }), `{"p": ${value}}`);
    expect(said(config)).toEqual([caught]);
    expect(config.warnings[0]).toMatchObject({ path: ['p'], line: 1, column: 7 });
  });

  it.each([
    [z.number().nullable().catch(5), '{}', { APP_P: 'null' }, null],
    [z.union([z.string().url(), z.literal(false)]).catch('http://d'), '{}', { APP_P: 'false' }, false],
    [z.preprocess((text) => text || undefined, z.number()).catch(3000), '{}', { APP_P: '80' }, 80],
    [z.union([z.string().refine((text) => text.endsWith('s')), z.number()]).catch(1), '{}', { APP_P: '80' }, 80],
    [z.array(z.string()).catch([]), '{}', { APP_P: 'a,b' }, ['a', 'b']],
    [z.object({ a: z.number() }).catch({ a: 0 }), 'p: $X', { X: '{"a":1}' }, { a: 1 }],
    [section.catch({ t: 1, h: 'd' }), '{"p": {"t": "1s", "h": "prod"}}', { APP_P__T: '5000' }, { t: 5000, h: 'prod' }],
  ])('is not used if any candidate of a variable passes, %#', (p, text, env, expected) => {
    expect(load(z.object({ p }), text, env)).toEqual({ p: expected });
  });

  it.each([
    [z.number().catch(5), '{}', {}],
    [z.number().catch(5), '{"p": 5}', {}],
    [z.number().catch(5), '{"p": null}', {}],
    [z.number().catch(5), '{}', { APP_P: '' }],
    [z.boolean().catch(true), '{}', { APP_P: 'yes' }],
    [z.string().trim().toLowerCase().catch('info'), '{"p": " INFO"}', {}],
    [z.string().transform(Number.parseFloat).catch(1), '{"p": "1s"}', {}],
    [z.preprocess(Number, z.number()).catch(80), '{}', { APP_P: '80' }],
    [z.coerce.date().catch(new Date('2020-01-01')), '{"p": "2020-01-01"}', {}],
    [
      z.object({ a: z.string().or(z.number()).optional().catch(undefined) }).transform(({ a }) => ({ b: a })),
      '{}',
      { APP_P__A: '3' },
    ],
    [z.object({ a: z.number().default(1) }).catch({ a: 1 }), '{"p": {"other": 2}}', {}],
  ])('is silent where nothing is lost, %#', (p, text, env) => {
    expect(said(open(z.object({ p }), text, env))).toEqual([]);
  });

  it('leaves an error to the function that is told of it', () => {
    const report = vi.fn();
    const p = z.number().catch((context) => report(context) ?? 5);
    expect(load(z.object({ p }), 'p: "a"')).toEqual({ p: 5 });
    expect(report).toHaveBeenCalledOnce();
  });
});

describe.each(ZODS)('a union of %s', (_, z) => {
  const [user, cert] = [z.object({ user: z.string() }), z.object({ cert: z.string() })];
  const tagged = z.object({
    s: z.discriminatedUnion('type', [
      z.object({ type: z.literal('disk'), dir: z.string() }),
      z.object({ type: z.literal('s3'), bucket: z.string() }),
    ]),
  });
  const disk = '{"s": {"type": "disk", "dir": "d"}}';

  it.each([[cert], [user.merge(cert)]])('without a tag warns of a key that only a later branch has, %#', (other) => {
    const schema = z.object({ auth: z.union([user, other]) });
    const first = '{"auth": {"user": "u"}}';
    const lost = [expect.stringMatching(/^unknown-key: the branch of the union that fits first has no key auth.cert,/)];
    expect(said(open(schema, first, { APP_AUTH__CERT: 'c' }))).toEqual(lost);
    expect(said(open(schema, first, {}, { overrides: { 'auth.cert': 'c' } }))).toEqual(lost);
    expect(said(open(schema, [first, '{"auth": {"cert": "c"}}']))).toEqual(lost);
  });

  it('without a tag is silent where the key arrives', () => {
    const text = '{"auth": {"user": "u", "cert": "c"}}';
    const renaming = user.merge(cert).transform((auth) => ({ pem: auth.cert }));
    for (const first of [user.merge(cert), renaming])
      expect(said(open(z.object({ auth: z.union([first, user]) }), text))).toEqual([]);
  });

  it("warns of another branch's key that a later layer writes without the tag", () => {
    const config = open(tagged, [disk, '{"s": {"bucket": "b"}}']);
    expect(config.value).toEqual({ s: { type: 'disk', dir: 'd' } });
    expect(said(config)).toEqual(['unknown-key: this kind of s has no key "bucket", so it has no effect']);
    expect(config.warnings[0]).toMatchObject({ line: 1, path: ['s', 'bucket'] });
  });

  it('lets a file hold the keys of both branches', () => {
    const both = '{"s": {"type": "disk", "dir": "d", "bucket": "b"}}';
    expect(said(open(tagged, [both, '{"s": {"dir": "e"}}']))).toEqual([]);
    expect(said(open(tagged, [disk, '{"s": {"bucket": "b"}}'], { APP_S__TYPE: 's3' }))).toEqual([]);
  });
});

describe('text of several lines', () => {
  it('is no list of one item', () => {
    const schema = z.object({ keys: z.array(z.string()) });
    expect(errorOf(() => load(schema, '', { APP_KEYS: 'a\nb\n' })).hint).toBe('write it as valid JSON');
    expect(load(schema, '', { APP_KEYS: 'a,\nb\n' })).toEqual({ keys: ['a', 'b'] });
  });

  it('is no path', () => {
    const schema = z.object({ key: z.string().meta({ relativeToFile: true }) });
    expect(load(schema, '', { APP_KEY: 'a\nb\n' })).toEqual({ key: 'a\nb\n' });
  });
});

it('rejects a schema inside a source, unless the options have one too', () => {
  const source = { path: 'absent.json', optional: true, schema: z.object({}) };
  expect(() => loadConfigSync(source)).toThrow(new TypeError('a schema goes in the options: { schema }'));
  expect(loadConfigSync(source, source)).toEqual({});
});
