// What a validator or its author says of a secret, and the keys that a schema calls secret.
import { inspect } from 'node:util';
import { parse } from '@polyconf/gura';
import { type } from 'arktype';
import fc from 'fast-check';
import { ConfigError, loadConfigSync, openConfigSync, type Schema } from 'polyconf';
import { dialect as yaml } from 'polyconf/yaml';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { errorOf } from '#test/errors';
import { load, open } from '#test/loading';

const SECRET = 'hunter2hunter2';

/** All that a logger could print of a load's error or warnings. */
function logOf(call: () => { warnings: readonly unknown[] }): string {
  try {
    return inspect(call().warnings, { depth: null });
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    return [error.message, error.hint, ...error.issues.flatMap(({ reason, path }) => [reason, ...path])].join('\n');
  }
}

const quoting = (lead: string) => z.string().min(200, { error: ({ input }) => `${lead}${input}` });
const refusing = (say: (text: string) => string, path?: (text: string) => string[]) =>
  z
    .string()
    .superRefine((text, context) => context.addIssue({ code: 'custom', message: say(text), path: path?.(text) }));
const parsed = z.string().transform((text) => ({ [text]: 1 }));

/** Each refuses any text under `key`, and tells of it in its own way. */
const BLABBERS: Record<string, (key: string) => Schema> = {
  'a message that starts as a bound': (key) => z.object({ [key]: quoting('Too small: ') }),
  'a message that starts as a wrong type': (key) => z.object({ [key]: quoting('Invalid input: expected ') }),
  'a message that starts as a format': (key) => z.object({ [key]: quoting('Invalid string: must include ') }),
  'an errorMap': (key) =>
    z3.object({
      [key]: z3.string({ errorMap: (_, { data }) => ({ message: `String must not be ${data}` }) }).min(200),
    }),
  'a piece': (key) => z.object({ [key]: refusing((text) => `ends in ${text.slice(-7)}, starts ${text.slice(0, 6)}`) }),
  'another case': (key) => z.object({ [key]: refusing((text) => `${text.toUpperCase()} ${JSON.stringify(text)}`) }),
  'a path': (key) =>
    z.object({
      [key]: refusing(
        () => 'no',
        (text) => [text],
      ),
    }),
  "a path from its holder's refinement": (key) =>
    z.looseObject({ [key]: z.string() }).superRefine((all, context) => {
      context.addIssue({ code: 'custom', message: 'no', path: [`${all[key]}`] });
    }),
  'the key of what it is parsed into': (key) => z.object({ [key]: parsed.pipe(z.strictObject({})) }),
  'the key of a record': (key) => z.object({ [key]: parsed.pipe(z.record(z.string(), z.string())) }),
  'an exception': (key) => z.object({ [key]: z.string().transform((text) => JSON.parse(`{"a": x${text}}`)) }),
  'valibot on a type': (key) => v.object({ [key]: v.picklist(['a']) }),
  'valibot on JSON': (key) =>
    v.object({
      [key]: v.pipe(
        v.string(),
        v.transform((text) => `{"a": x${text}}`),
        v.parseJson(),
      ),
    }),
  'arktype on a type': (key) => type({ [key]: "'a' | 'b'" } as never),
  'arktype on JSON': (key) =>
    type({
      [key]: type('string')
        .pipe((text) => `{"a": x${text}}`)
        .to('string.json.parse'),
    } as never),
  'arktype on a whole object': (key) => type({ [key]: 'string' } as never).narrow(() => false),
};

const WAYS = {
  'a secret key': (secret: string) => ['password', JSON.stringify({ password: secret }), {}],
  'a variable in a file': (secret: string) => ['dsn', 'dsn: $X', { X: secret }],
  'an override': (secret: string) => ['dsn', 'dsn: "a"', { APP_DSN: secret }],
} satisfies Record<string, (secret: string) => [string, string, Record<string, string>]>;

describe.each(Object.entries(BLABBERS))('%s', (_, schemaFor) => {
  it('shows no run of six characters of a secret', () => {
    const unit = fc.constantFrom(...'QZXJKqzxjk0123456789\\\\"\'/+=!#%&*?@^~é漢');
    const secrets = fc.string({ unit, minLength: 8, maxLength: 60 });
    const property = fc.property(secrets, fc.constantFrom(...Object.values(WAYS)), (secret, way) => {
      const [key, text, env] = way(secret);
      const log = logOf(() => open(schemaFor(key), text, env));
      expect(log).not.toBe('[]');
      for (let start = 0; start + 6 <= secret.length; start++) {
        if (!/^\^+$/.test(secret.slice(start, start + 6))) expect(log).not.toContain(secret.slice(start, start + 6));
      }
    });
    fc.assert(property, { seed: 13, numRuns: 60 });
  });
});

it.each([
  ['a strict object', z.strictObject({})],
  ['a record', z.record(z.string(), z.string())],
  ['an object that drops it', z.object({ hunter2huntre2: z.number().optional() })],
])('names no key of a secret that is read as JSON for %s', (_, token) => {
  const json = `{"${SECRET}":1}`;
  for (const [text, env] of [
    ['token: $X', { X: json }],
    ['', { APP_TOKEN: json }],
    ['token: empty', { APP_TOKEN: json }],
  ]) {
    const log = logOf(() => open(z.object({ token }), text, env));
    expect(log).toContain('token');
    expect(log).not.toContain('hunter2');
  }
});

it("keeps zod's words for a bound, though a secret shares them", () => {
  const schema = z.object({ url: z.string().startsWith('postgres://') });
  expect(errorOf(() => load(schema, '', { APP_URL: 'xpostgres://a' })).reason).toContain(
    'must start with "postgres://"',
  );
});

describe('a key that the schema calls secret', () => {
  const dsn = z.string().min(50).meta({ secret: true, renamedFrom: 'link' });
  const keys = z.array(z.number().meta({ secret: true }));
  const schema = z.object({ db: z.object({ dsn, port: z.number() }).partial(), keys }).partial();

  it.each([
    ['a fault of its value', `db:\n    dsn: "${SECRET}"`],
    ['a syntax error in it', `db:\n    dsn: "${SECRET}`],
    ['a fault on the same line', `{"db": {"port": "x", "dsn": "${SECRET}"}}`],
    ['a slip for it', `db:\n    dns: "${SECRET}"`],
    ['a slip for it beside another fault', `{"db": {"port": "x", "dns": "${SECRET}"}}`],
    ['its old name', `db:\n    link: "${SECRET}"`],
    ['the wrong level', `dsn: "${SECRET}"`],
    ['an item below it', `keys: [\n    "${SECRET}"\n]`],
  ])('is hidden in the frame of %s', (_, text) => {
    const log = logOf(() => open(schema, text));
    expect(log).toContain('[hidden]');
    expect(log).not.toContain('hunter2');
  });

  it("is hidden by a dialect's own parse", () => {
    expect(errorOf(() => parse(`db:\n    dsn: "${SECRET}`, { schema })).message).not.toContain('hunter2');
  });
});

describe('redacted', () => {
  const redacted = (schema: Schema | undefined, text: string, env = {}) => open(schema, text, env).redacted();

  it('hides by key, by keyword, by variable and in a URL, and leaves the value alone', () => {
    const schema = z.object({
      db: z.object({ url: z.string().meta({ secret: true }), password: z.string().default('dev'), port: z.number() }),
      api: z.object({ url: z.string(), host: z.string() }),
      copy: z.string(),
    });
    const text = '$u: "a"\ndb:\n    url: $u\napi:\n    url: "http://me:pw@host"\ncopy: $u';
    const config = open(schema, text, { APP_DB__PORT: '1', APP_API__HOST: 'h' });
    expect(config.redacted()).toStrictEqual({
      db: { url: '[hidden]', password: '[hidden]', port: 1 },
      api: { url: 'http://me:[hidden]@host', host: '[hidden]' },
      copy: '[hidden]',
    });
    expect(config.get('db.url')).toBe('a');
  });

  it('needs no schema', () => {
    expect(redacted(undefined, 'token: 1\nhosts: ["a"]')).toStrictEqual({ token: '[hidden]', hosts: ['a'] });
  });

  it('keeps what a transform makes of other values', () => {
    const schema = z.object({
      token: z.string(),
      since: z.coerce.date(),
      tags: z.string().transform((text) => new Set(text)),
    });
    expect(redacted(schema, 'token: "t"\nsince: "2020-01-01"\ntags: "ab"')).toStrictEqual({
      token: '[hidden]',
      since: new Date('2020-01-01'),
      tags: new Set('ab'),
    });
  });

  const login = { user: z.string(), password: z.string(), port: z.number().default(1) };
  const text = `{"user": "me", "password": "${SECRET}"}`;

  it('follows a transform of an object that holds a secret', () => {
    const schema = z
      .object(login)
      .transform(({ user, password, port }) => ({ name: user, port, auth: btoa(password) }));
    expect(redacted(schema, text)).toStrictEqual({ name: 'me', port: 1, auth: '[hidden]' });
  });

  it.each([
    ['into a key', z.object(login).transform(({ password }) => ({ all: { [password]: true } }))],
    ['into a list', z.object(login).transform(({ password }) => ({ parts: [password.slice(1)] }))],
    ['into an instance', z.object(login).transform(({ password }) => ({ url: new URL(`http://h/${password}`) }))],
    ['into a map', z.object(login).transform(({ password }) => new Map([['a', password]]))],
    ['over another value', z.object(login).overwrite((all) => ({ ...all, user: all.password }))],
    ['before the schema', z.preprocess((all) => ({ a: Object(all).password }), z.object({ a: z.string() }))],
    [
      'in valibot',
      v.pipe(
        v.object({ password: v.string() }),
        v.transform(({ password }) => ({ a: password })),
      ),
    ],
    ['in arktype', type({ password: 'string' }).pipe(({ password }) => ({ a: password }))],
  ])('lets no transform carry a secret out: %s', (_, schema) => {
    const config = open(schema, text);
    expect(inspect(config.value, { depth: null })).toContain('unter2');
    expect(inspect([config.redacted(), config.explain()], { depth: null })).not.toContain('unter2');
  });
});

describe('a secret that takes a side way', () => {
  const secret = z.string().meta({ secret: true });
  const json = (value: object) => JSON.stringify(value);
  const parsedJson = z.string().transform((text): unknown => JSON.parse(text));
  const refined = (issue: (dsn: string) => object) =>
    z.object({ dsn: secret, n: z.string() }).superRefine(({ dsn }, context) => context.addIssue(issue(dsn) as never));
  const defaulted = z.object({ db: z.object({ dsn: secret.default(SECRET) }).prefault({}) });
  const blab = { error: ({ input }: { input?: unknown }) => json(input as object) };

  it.each<[string, Schema, object]>([
    ['a later stage', z.looseObject({}).pipe(z.object({ a: z.array(secret) })), { a: [SECRET] }],
    ['parsed text', z.object({ s: parsedJson.pipe(z.object({ a: secret })) }), { s: json({ a: SECRET }) }],
    ['a slip that is kept', z.looseObject({ dsn: secret.optional() }), { dns: SECRET }],
    ['a slip under arktype', type({ 'password?': 'string' }), { pasword: SECRET }],
    ['a default and a transform', defaulted.transform(({ db }) => ({ url: `x${db.dsn}` })), {}],
    [
      'a refinement that writes',
      z.object({ dsn: secret }).superRefine((value) => void Object.assign(value, { url: `x${value.dsn}` })),
      { dsn: SECRET },
    ],
    ['an argument', z.any(), { a: [`--password=${SECRET}`], b: `run --db-password=${SECRET} -v` }],
    ['the key of a record', z.object({ roles: z.record(secret, z.string()) }), { roles: { [SECRET]: 'admin' } }],
    ['a parameter', z.any(), { a: `https://h/?user=u&password=${SECRET}`, b: `Server=h; Pwd=${SECRET};` }],
  ])('is not shown after %s', (_, schema, value) => {
    const config = open(schema, json(value));
    expect(json(config.value as object)).toContain(SECRET);
    expect(json([config.redacted(), config.explain()])).not.toContain('hunter');
  });

  it.each<[string, Schema, object]>([
    ['a path run together', z.object({ db: z.object({ dsn: secret }).optional() }), { dbDsn: SECRET }],
    ['a slip under valibot', v.strictObject({ password: v.string() }), { pasword: SECRET }],
    ['a slip in a message', z.looseObject({ dsn: secret.optional() }).refine(() => false, blab), { dns: SECRET }],
    ['a default in a message', defaulted.refine(() => false, blab), {}],
    ['a default in an exception', defaulted.transform(({ db }) => BigInt(db.dsn)), {}],
    ['a path without a message', refined((dsn) => ({ code: 'custom', path: [dsn] })), { dsn: SECRET, n: '' }],
    [
      'a piece in a message about another key',
      refined((dsn) => ({ code: 'invalid_format', format: 'x', message: `unlike ${dsn.slice(0, 9)}`, path: ['n'] })),
      { dsn: SECRET, n: '' },
    ],
    ['a path through a secret key', z.object({ a: z.record(secret, z.number()) }), { a: { [SECRET]: 'x' } }],
    [
      'a warning below a secret key',
      z.object({ a: z.record(secret, z.object({ role: z.string().optional() })) }),
      { a: { [SECRET]: { rloe: 'x' } } },
    ],
    ['made-up keys', refined((dsn) => ({ code: 'unrecognized_keys', keys: [dsn] })), { dsn: SECRET, n: '' }],
    [
      'made-up choices',
      refined((dsn) => ({ code: 'invalid_value', values: [dsn], path: ['n'] })),
      { dsn: SECRET, n: '' },
    ],
  ])('is not told by %s', (_, schema, value) => {
    expect(
      inspect(
        errorOf(() => load(schema, json(value))),
        { depth: null },
      ),
    ).not.toContain('hunter');
  });

  it('is not told as part of a URL', () => {
    const schema = z.object({ password: refusing((text) => `bad ${encodeURIComponent(text)}`) });
    expect(errorOf(() => load(schema, 'password: "ab/cd+ef=gh"')).reason).toBe('bad [hidden]');
  });

  it('leaves a default alone that a variable happens to repeat', () => {
    const schema = z.object({ a: z.string(), b: z.string().default('localhost') });
    expect(open(schema, [], { APP_A: 'localhost' }).redacted()).toEqual({ a: '[hidden]', b: 'localhost' });
  });
});

describe('the text that a secret is a copy of', () => {
  const messageOf = (name: string, text: string, schema: Schema) =>
    errorOf(() => loadConfigSync([{ name, text }], { schema, dialects: [yaml], onWarning: 'error' })).message;
  const rest = {
    password: z.any().optional(),
    credentials: z.any().optional(),
    dsn: z.any().meta({ secret: true }).optional(),
  };

  describe.each([
    ['a.yaml', `base: &a ${SECRET}\npassword: *a\n`],
    ['a.yaml', `base: &a ${SECRET}\ndsn: *a\n`],
    ['a.yaml', `base: &a { id: ${SECRET} }\ncredentials: *a\n`],
    ['a.yaml', `base: &a { id: ${SECRET} }\ncredentials: { <<: *a }\n`],
    ['a.bml', `base = "${SECRET}"\npassword = m!base\n`],
    ['a.cleo', `base "${SECRET}"\npassword /base\n`],
  ])('in %s: %j', (name, text) => {
    it.each([
      ['an unknown key', z.strictObject(rest)],
      ['a wrong type', z.object({ ...rest, base: z.number() })],
      ['a warning', z.object({ ...rest, bases: z.any().optional() })],
    ])('is hidden in the frame of %s', (_, schema) => {
      const message = messageOf(name, text, schema);
      expect(message).toMatch(/1 \| base.*\[hidden]/);
      expect(message).not.toContain('hunter');
    });

    it.each([
      ['a value of another type', (config) => config.getInt('base')],
      ['a missing key', (config) => config.get('base.x')],
    ])('is hidden in the frame of a getter that finds %s', (_, read) => {
      const schema = z.object({ ...rest, base: z.any() });
      const { message } = errorOf(() => read(openConfigSync([{ name, text }], { schema, dialects: [yaml] })));
      expect(message).toMatch(/1 \| base.*\[hidden]/);
      expect(message).not.toContain('hunter');
    });
  });

  it('is hidden without a schema too', () => {
    const config = openConfigSync([{ name: 'a.cleo', text: `base "${SECRET}"\npassword /base\n` }]);
    expect(errorOf(() => config.getInt('base')).message).toContain('1 | base [hidden]');
  });

  it('is shown if no copy is secret', () => {
    expect(messageOf('a.yaml', 'base: &a plain\nb: *a\n', z.strictObject({ b: z.string() }))).toContain('&a plain');
  });
});

describe.each([
  ['a private key', `-----BEGIN RSA PRIVATE KEY-----\n${SECRET}\n-----END RSA PRIVATE KEY-----\n`],
  ['a bearer token', `Bearer ${SECRET}.${SECRET}`],
])('%s under a plain key', (_, value) => {
  const text = JSON.stringify({ a: value, b: 'Bearer of news', c: '-----BEGIN PUBLIC KEY-----' });

  it('is redacted, and its likes are not', () => {
    expect(open(undefined, text).redacted()).toEqual({ ...JSON.parse(text), a: '[hidden]' });
  });

  it('is in no frame and no message', () => {
    expect(errorOf(() => load(z.object({ a: quoting('no: ') }), text)).message).not.toContain('hunter');
    expect(errorOf(() => load(undefined, text.replace(':', ' '))).message).not.toContain('hunter');
  });
});
