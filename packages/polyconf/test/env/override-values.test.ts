// What a variable makes of the value that would have been there without it.
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { errorOf } from '#test/errors';
import { load, open, said, ZODS } from '#test/loading';

describe.each(ZODS)('with %s', (_, z) => {
  const section = z.object({ size: z.number().default(5), tls: z.boolean().default(false) });
  const defaulted = z.object({ db: section.default({ size: 50, tls: true }) });

  it.each([{ APP_DB__SIZE: '7' }, { APP_DB: '{"size":7}' }])(
    "keeps the rest of a section's default under %j",
    (env) => {
      expect(load(defaulted, '', env)).toStrictEqual({ db: { size: 7, tls: true } });
    },
  );

  it("leaves a section that a file writes to the schema's own rule", () => {
    expect(load(defaulted, 'db:\n    size: 6', { APP_DB__SIZE: '7' })).toStrictEqual({ db: { size: 7, tls: false } });
  });

  it('gives the origin of what is left of a default', () => {
    const config = open(defaulted, '', { APP_DB__SIZE: '7' });
    expect(config.origin('db.tls')).toEqual({ kind: 'default' });
    expect(config.node('db.tls')).toBeUndefined();
    expect(config.origin('db.size')).toEqual({ kind: 'env', name: 'APP_DB__SIZE' });
  });

  it("changes one item or key of a default, and never the schema's own copy", () => {
    const [hosts, quotas] = [['a', 'b'], { Free: 1, pro: 2 }];
    const schema = z.object({
      hosts: z.array(z.string()).default(hosts),
      quotas: z.record(z.string(), z.number()).default(quotas),
    });
    const env = { APP_HOSTS__0: 'x', APP_HOSTS__2: 'c', APP_QUOTAS__FREE: '3', APP_QUOTAS__MAX: '9' };
    expect(load(schema, '', env)).toStrictEqual({ hosts: ['x', 'b', 'c'], quotas: { Free: 3, pro: 2, max: 9 } });
    expect(load(schema, '', { APP_HOSTS: '["y"]' })).toStrictEqual({ hosts: ['y'], quotas: { Free: 1, pro: 2 } });
    expect([hosts, quotas]).toEqual([['a', 'b'], { Free: 1, pro: 2 }]);
  });

  it('keeps the parts of a default that no file could hold', () => {
    const since = new Date(0);
    const schema = z.object({ log: z.object({ since: z.date(), size: z.number() }).default({ since, size: 1 }) });
    expect(load(schema, '', { APP_LOG__SIZE: '2' })).toStrictEqual({ log: { since, size: 2 } });
  });

  it.each([
    ['a catch-all', z.object({ read: z.number() }).catchall(z.number()), 6],
    ['a loose object', z.object({ read: z.number() }).passthrough(), '6'],
    ['an object and a record', z.object({ read: z.number() }).and(z.record(z.string(), z.number())), 6],
  ])('adds a key to %s', (_, limits, write) => {
    const value = load(z.object({ limits }), 'limits:\n    read: 1', { APP_LIMITS__WRITE: '6' });
    expect(value).toStrictEqual({ limits: { read: 1, write } });
  });

  it('keeps names that match nothing out of a loose root', () => {
    expect(load(z.object({ a: z.number() }).passthrough(), 'a: 1', { APP_VERSION: '6' })).toStrictEqual({ a: 1 });
  });

  it('gives text the type of what it replaces, where a union takes both', () => {
    const proxy = z.union([z.boolean(), z.string()]);
    expect(load(z.object({ proxy }), 'proxy: true', { APP_PROXY: 'false' })).toStrictEqual({ proxy: false });
    expect(load(z.object({ proxy }), 'proxy: true', { APP_PROXY: 'host' })).toStrictEqual({ proxy: 'host' });
    expect(load(z.object({ proxy }), 'proxy: "a"', { APP_PROXY: 'false' })).toStrictEqual({ proxy: 'false' });
    expect(load(z.object({ proxy: proxy.default(true) }), '', { APP_PROXY: 'false' })).toStrictEqual({ proxy: false });
  });

  it.each([
    ['a function', z.preprocess((text) => (text === '' ? undefined : text), z.coerce.boolean())],
    ['a pipe', z.string().pipe(z.coerce.boolean() as never)],
  ])('never reads false as true through %s', (_, debug) => {
    const outcome = () => load(z.object({ debug }), '', { APP_DEBUG: 'false' });
    if (_ === 'a pipe') expect(errorOf(outcome).code).toBe('schema');
    else expect(outcome()).toStrictEqual({ debug: false });
  });

  it('sets a key with dots in it', () => {
    const schema = z.object({ levels: z.record(z.string(), z.string()) });
    const value = load(schema, '{"levels":{"shop.db":"info"}}', { APP_LEVELS__SHOP_DB: 'debug' });
    expect(value).toStrictEqual({ levels: { 'shop.db': 'debug' } });
  });

  it.each([
    ['5000', 5000, z.union([z.number(), z.string().regex(/^\d+(ms|s)$/)])],
    ['5s', '5s', z.union([z.number(), z.string().regex(/^\d+(ms|s)$/)])],
    ['5', '5', z.union([z.number(), z.string()])],
    ['false', false, z.union([z.string().url(), z.literal(false)])],
    ['80', 80, z.preprocess((text) => (text === '' ? undefined : text), z.number())],
    ['80', 80, z.unknown().pipe(z.number())],
    ['a, b', ['a', 'b'], z.array(z.string())],
    ['1,2', [1, 2], z.array(z.number())],
    ['a', ['a'], z.array(z.string())],
    ['a,b', 'a,b', z.union([z.array(z.string()), z.string()])],
    ['null', null, z.number().nullable()],
    ['null', 'null', z.string().nullable()],
    ['null', null, z.string().url().nullable()],
  ])('reads %j as %o', (text, expected, key) => {
    expect(load(z.object({ key }), '', { APP_KEY: text })).toStrictEqual({ key: expected });
    expect(load(z.object({ key }), 'key: $X', { X: text })).toStrictEqual({ key: expected });
  });

  it.each(['[a, b]', 'a,,b', ''])('makes no list of %j', (text) => {
    expect(errorOf(() => load(z.object({ key: z.array(z.string()) }), '', { APP_KEY: text })).code).toBe('schema');
  });

  it('reads an override as JSON first, and as text if the schema rejects that', () => {
    const schema = z.object({ key: z.union([z.string(), z.array(z.number())]) });
    expect(load(schema, '', { APP_KEY: '[1]' })).toStrictEqual({ key: [1] });
    expect(load(schema, '', { APP_KEY: '["a"]' })).toStrictEqual({ key: '["a"]' });
  });

  it('does not type the strings inside JSON by the scalar that it replaces', () => {
    const schema = z.object({ a: z.record(z.string(), z.any()) });
    expect(load(schema, 'a: 1', { APP_A: '{"b":"2"}' })).toStrictEqual({ a: { b: '2' } });
  });

  it('changes one item of a list that another variable gives', () => {
    const schema = z.object({ hosts: z.array(z.string()) });
    expect(load(schema, '', { APP_HOSTS: 'a,b', APP_HOSTS__0: 'x' })).toStrictEqual({ hosts: ['x', 'b'] });
    expect(load(schema, 'hosts: $H', { H: '["a"]', APP_HOSTS__1: 'x' })).toStrictEqual({ hosts: ['a', 'x'] });
  });

  it("leaves text to the author's own function, for as long as that succeeds", () => {
    const hosts = z.array(z.string());
    const split = z.preprocess((all) => ({ hosts: Object(all).hosts.split(';') }), z.object({ hosts }));
    const env = { APP_HOSTS: 'a,b;c' };
    expect(load(split, '', env)).toStrictEqual({ hosts: ['a,b', 'c'] });
    expect(
      load(
        z.preprocess((all) => all, z.object({ hosts })),
        '',
        env,
      ),
    ).toStrictEqual({ hosts: ['a', 'b;c'] });
    const trimmed = z.preprocess((text) => Number(Object(text).trim()), z.number()).default(1);
    expect(load(z.object({ port: trimmed }), '', { APP_PORT: '2' })).toStrictEqual({ port: 2 });
  });

  it('runs the schema once in a load that succeeds at once', () => {
    let runs = 0;
    const schema = z.object({ port: z.number() }).refine(() => ++runs > 0);
    load(schema, '', { APP_PORT: '1' });
    expect(runs).toBe(1);
  });

  it('lets the discriminator alone choose a branch', () => {
    const schema = z.discriminatedUnion('t', [
      z.object({ t: z.literal('a'), m: z.enum(['x']).nullable(), n: z.enum(['x']).catch('x'), p: z.number() }),
      z.object({ t: z.literal('b'), m: z.string().nullable(), n: z.string(), p: z.string() }),
    ]);
    expect(open(schema, 't: "a"\nm: null\nn: "y"\np: $P', { P: '5' }).value).toStrictEqual({
      t: 'a',
      m: null,
      n: 'x',
      p: 5,
    });
  });

  it('types a value by the branch that another variable switches to', () => {
    const x = z.discriminatedUnion('t', [
      z.object({ t: z.literal('a'), p: z.string() }),
      z.object({ t: z.literal('b'), p: z.array(z.string()) }),
    ]);
    const value = load(z.object({ x }), 'x:\n    t: "a"\n    p: "p"', { APP_X__P: '["a"]', APP_X__T: 'b' });
    expect(value).toStrictEqual({ x: { t: 'b', p: ['a'] } });
  });

  describe('a union that a later layer switches', () => {
    const options = (shape: object) => z.object(shape).strict().optional();
    const store = z.discriminatedUnion('type', [
      z.object({ type: z.literal('disk'), dir: z.string(), options: options({ sync: z.boolean() }) }).strict(),
      z
        .object({ type: z.literal('s3'), bucket: z.string(), options: options({ acl: z.string().optional() }) })
        .strict(),
    ]);
    const schema = z.object({ store });
    const disk = '{"store":{"type":"disk","dir":"/a"}}';
    const s3 = { store: { type: 's3', bucket: 'b' } };

    it("drops the old branch's own keys", () => {
      const env = { APP_STORE__TYPE: 's3', APP_STORE__BUCKET: 'b' };
      expect(load(schema, [disk, JSON.stringify(s3)])).toStrictEqual(s3);
      expect(load(schema, disk, env)).toStrictEqual(s3);
      expect(load(z.object({ store: store.default({ type: 'disk', dir: '/a' }) }), '', env)).toStrictEqual(s3);
      expect(load(schema, disk, { APP_STORE__BUCKET: 'b' }, { overrides: { 'store.type': 's3' } })).toStrictEqual(s3);
    });

    it('drops them inside a section that both branches have', () => {
      const value = load(schema, [disk, '{"store":{"options":{"sync":true}}}', JSON.stringify(s3)]);
      expect(value).toStrictEqual({ store: { ...s3.store, options: {} } });
    });

    it('still reports a key of no branch, and one written with the new tag', () => {
      const paths = (texts: string[]) => errorOf(() => load(schema, texts)).issues.map(({ path }) => path.join('.'));
      expect(paths(['{"store":{"type":"disk","dri":"/a"}}', JSON.stringify(s3)])).toEqual(['store.dri']);
      expect(paths([disk, '{"store":{"type":"s3","bucket":"b","dir":"/b"}}'])).toEqual(['store.dir']);
    });

    it('warns of a variable for the branch that is not in use', () => {
      expect(said(open(schema, disk, { APP_STORE__BUCKET: 'b' }))).toEqual([
        'unused-variable: this kind of store has no key "bucket", so it has no effect (from the environment variable APP_STORE__BUCKET)',
      ]);
    });
  });

  it("takes a later layer's null for no value, where null is not allowed", () => {
    const schema = z.object({ url: z.string().optional(), size: z.number().default(1) });
    expect(load(schema, ['url: "a"\nsize: 2', 'url: null\nsize: null'])).toStrictEqual({ size: 1 });
    expect(errorOf(() => load(schema, 'url: null')).code).toBe('schema');
    expect(load(z.record(z.string(), z.number()), ['a: 1\nb: 2', 'a: null'])).toStrictEqual({ b: 2 });
    expect(errorOf(() => load(z.object({ a: z.number() }), ['a: 1', 'a: null'])).reason).toBe(
      'expected a number, found null',
    );
  });

  it('does not judge the override of a key that is dropped anyway', () => {
    expect(load(z.object({ x: z.number() }), 'x: 1\ny: 2', { APP_Y: 'abc' })).toStrictEqual({ x: 1 });
  });

  it('leaves out the key by which JSON names its schema, unless the schema takes it', () => {
    const text = '{"$schema":"./s.json","a":1}';
    expect(load(z.object({ a: z.number() }).strict(), text)).toStrictEqual({ a: 1 });
    expect(load(z.object({ a: z.number() }).passthrough(), text)).toStrictEqual({ $schema: './s.json', a: 1 });
  });
});

describe('with what only zod 4 has', () => {
  it('starts from a prefault, and from a default in zod mini', () => {
    const db = z.object({ size: z.number().default(5), tls: z.boolean().default(false) }).prefault({ tls: true });
    const small = mini._default(mini.object({ size: mini.number(), tls: mini.boolean() }), { size: 50, tls: true });
    for (const schema of [z.object({ db }), mini.object({ db: small })]) {
      expect(load(schema, '', { APP_DB__SIZE: '7' })).toStrictEqual({ db: { size: 7, tls: true } });
    }
  });

  it('spares the rest of a default the checks and transforms that the schema spares it', () => {
    const db = z.object({
      name: z.string().toLowerCase(),
      ttl: z.string().transform(Number).default(1),
      n: z.number(),
    });
    const schema = z.object({ db: db.default({ name: 'Main', ttl: 5, n: 1 }) });
    expect(load(schema, '', { APP_DB__N: '2' })).toStrictEqual({ db: { name: 'Main', ttl: 5, n: 2 } });
  });

  it('keeps the parts of a default that have the type which a transform makes', () => {
    const url = z.url().transform((text) => new URL(text));
    const tags = z.string().transform((text) => text.split(','));
    const standIn = { n: 1, tls: true, url: new URL('http://a'), tags: ['a', 'b,c'] };
    const schema = z.object({ db: z.object({ n: z.number(), tls: z.stringbool(), url, tags }).default(standIn) });
    expect(load(schema, '', { APP_DB__N: '2' })).toStrictEqual({ db: { ...standIn, n: 2 } });
    expect(load(schema, '', { APP_DB__TLS: 'off' })).toStrictEqual({ db: { ...standIn, tls: false } });
  });

  it('types text below z.json() by what it replaces', () => {
    expect(load(z.object({ x: z.json() }), 'x:\n    a: 1', { APP_X__A: '5' })).toStrictEqual({ x: { a: 5 } });
  });

  it('leaves text alone under a key that a loose record passes on', () => {
    const schema = z.looseRecord(z.string().regex(/^x/), z.number());
    expect(load(schema, 'x: $P\ny: $P', { P: '0123' })).toStrictEqual({ x: 123, y: '0123' });
  });

  it('reads a number beside a template literal', () => {
    const timeout = z.union([z.number(), z.templateLiteral([z.number(), 'ms'])]);
    expect(load(z.object({ timeout }), '', { APP_TIMEOUT: '5000' })).toStrictEqual({ timeout: 5000 });
  });
});

describe('with other libraries', () => {
  it("finds and converts arktype's keys", () => {
    const schema = type({ port: 'number', host: 'string = "localhost"', 'db?': { maxSize: 'number.integer' } });
    const value = load(schema, '', { APP_HOST: 'prod', APP_PORT: '1', APP_DB__MAX_SIZE: '2' });
    expect(value).toEqual({ port: 1, host: 'prod', db: { maxSize: 2 } });
    expect(said(open(schema, 'port: 1\nhots: "a"'))).toEqual([
      'unknown-key: the schema has no key hots, so it has no effect | did you mean "host"?',
    ]);
  });

  it('asks a schema that tells nothing of itself, and warns of what it cannot match', () => {
    const schema = v.object({ port: v.number(), host: v.optional(v.string(), 'localhost') });
    const config = open(schema, 'port: $PORT', { PORT: '80', APP_HOST: 'prod' });
    expect(config.value).toEqual({ port: 80, host: 'localhost' });
    expect(said(config)).toEqual([
      'unused-variable: the environment variable APP_HOST sets nothing | the schema does not tell its keys, so only a key that a source has can be set',
    ]);
  });
});

describe('an override beside a transform', () => {
  const pair = z.object({ a: z.number().default(0), b: z.number().default(0) });

  it('starts from a default that its transform only adds to', () => {
    const summed = pair.transform((own) => ({ ...own, sum: own.a + own.b })).default({ a: 1, b: 2, sum: 3 });
    const set = z.array(z.string()).transform((items) => new Set(items));
    const schema = z.object({ summed, set: set.default(new Set(['a', 'b'])) });
    expect(load(schema, [], { APP_SUMMED__A: '7', APP_SET__0: 'x' })).toEqual({
      summed: { a: 7, b: 2, sum: 9 },
      set: new Set(['x', 'b']),
    });
  });

  it('warns of a default that it cannot start from', () => {
    const doubled = pair.transform(({ a, b }) => ({ a: a * 2, b: b * 2 })).default({ a: 2, b: 4 });
    const config = open(z.object({ doubled }), [], { APP_DOUBLED__A: '7' });
    expect(said(config)).toEqual([expect.stringMatching(/^suspicious: .* drops the rest of its default.*prefault/)]);
  });

  it('does not transform the rest of a default under a transform of the root', () => {
    const http = z.object({ wait: z.number().transform((seconds) => seconds * 1000), port: z.number() });
    const schema = z.object({ http: http.default({ wait: 5000, port: 1 }) }).transform((own) => ({ ...own, ok: true }));
    expect(load(schema, [], { APP_HTTP__PORT: '2' })).toEqual({ http: { wait: 5000, port: 2 }, ok: true });
  });

  it('starts from the default that a null has brought back', () => {
    const schema = z.object({ pair: pair.default({ a: 1, b: 2 }) });
    expect(load(schema, ['{"pair":{"b":3}}', '{"pair":null}'], { APP_PAIR__A: '7' })).toEqual({ pair: { a: 7, b: 2 } });
  });
});

it('keeps the type of a value through several overrides', () => {
  const schema = z.object({ proxy: z.union([z.boolean(), z.string()]) });
  expect(load(schema, 'proxy: true', { APP_PROXY: 'true' }, { overrides: { proxy: 'false' } })).toEqual({
    proxy: false,
  });
});

it('hands the schema an override that is no plain value as it is', () => {
  const [since, url] = [new Date(0), new URL('pg://user:hunter2@host')];
  const schema = z.object({ since: z.date(), db: z.object({ url: z.instanceof(URL) }) });
  const config = open(schema, [], {}, { overrides: { since, db: { url } } });
  expect(config.value).toEqual({ since, db: { url } });
  expect(JSON.stringify([config.redacted(), config.explain()])).not.toContain('hunter2');
  const text = z.object({ since: z.string().optional() });
  expect(errorOf(() => load(text, [], {}, { overrides: { since } })).code).toBe('schema');
});
