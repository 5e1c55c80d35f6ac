import { inspect } from 'node:util';
import { withEverySyntaxError } from '@polyconf/language-service';
import { ConfigError, type LoadOptions, openConfigSync, parseConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf } from '#test/errors';
import { dialects } from '#test/secret-mistakes';

const dsn = z.string().meta({ secret: true });
const schema = z.strictObject({
  dsn: dsn.optional(),
  db: z.strictObject({ host: z.string(), dsn, port: z.number() }).partial().optional(),
  keys: z.record(dsn, z.number()).optional(),
});

/** Everything that a load gives to log: its warnings, and its error or its redacted value. */
function logOf(dialect: string, text: string, options: LoadOptions): string {
  const logged: unknown[] = [];
  try {
    logged.push(openConfigSync({ text, dialect }, { ...options, dialects, onWarning: (each) => logged.push(each) }));
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    logged.push(error, withEverySyntaxError(error));
  }
  return inspect(logged, { depth: null }) + JSON.stringify(logged);
}

describe.each(['Zq7Xk9Wv3J', 'correcthorse'])('the secret %s', (secret) => {
  const expectHidden = (dialect: string, template: string, options: LoadOptions) => {
    const log = logOf(dialect, template.replaceAll('§', secret), options);
    expect(log).toContain('[hidden]');
    expect(log).not.toContain(secret.slice(3, 9));
  };

  describe.each([
    ['the schema', { schema }],
    ['keywords alone', { keywords: { dsn: { secret: true }, 'db.dsn': { secret: true } } }],
  ])('marked by %s', (_, options) => {
    it.each([
      ['yaml', 'db:\n  dsn:§\n  port: 5'],
      ['yaml', 'db:\n  port: 5\n  dsn §'],
      ['yaml', 'db:\n  host: x"\n  dsn: §\n   port: 5'],
      ['yaml', 'db: {dsn:§}'],
      ['yaml', 'db: {dsn §, port: 5}'],
      ['yaml', 'db: {dsn: a,§, port: 5}'],
      ['yaml', 'dsn::|\n  a1\n  §\nb: 1'],
      ['yaml', 'db:\n  dsn: |\n    a1\n§\n  port: 5'],
      ['gura', '$v: "§" x\ndsn: $v'],
      ['gura', '$v: "§" x\n$w: "a$v"\ndsn: $w'],
      ['gura', 'dsn} "§"'],
      ['barkml', 'v: int = "§"\ndsn = m!v'],
      ['cleo', 'v "§\ndsn /v'],
      ['cleo', 'dsn\n$   "§'],
    ])('is hidden in %s: %j', (dialect, template) => expectHidden(dialect, template, options));
  });

  it.each([
    ['json', '{"keys": {"§": 1, "§": 2}}'],
    ['yaml', 'keys:\n  §: 1\n  §: 2'],
    ['toml', '[keys.§]\n[keys.§]'],
    ['gura', 'keys:\n    §: 1\n    §: 2'],
    ['barkml', 'keys {\n§ = 1\n§ = 2\n}'],
    ['yumly', '(keys) {\n§ = 1,\n§ = 2\n}'],
    ['cleo', 'keys\n    § 1\n    § 2'],
    ['scf', 'keys {\n§ 1\n§ 2\n}'],
    ['vibe', 'keys {\n§ 1\n§ 2\n}'],
  ])('is hidden as the duplicate key of a record in %s', (dialect, text) => expectHidden(dialect, text, { schema }));

  it.each(['db: {password:§}', 'db:\n  password:§', 'env:\n  - DB_PASSWORD=§'])(
    'is hidden without a mark: %j',
    (text) => expectHidden('yaml', text, {}),
  );

  it.each(['{"keys": [\n"§" x]}', '{"keys": {"a": "§"}, "port": x}'])('is hidden by a wildcard keyword in %j', (text) =>
    expectHidden('json', text, { keywords: { 'keys.*': { secret: true } } }),
  );

  it.each([z.literal(secret), z.enum([secret, 'other']), z.literal(secret).or(z.literal(false))])(
    'is hidden as a value that the schema lists (%#)',
    (key) => expectHidden('json', '{"a": "wrong"}', { schema: z.object({ a: key.meta({ secret: true }) }) }),
  );

  it("is hidden by the mistyped mark 'true'", () =>
    expectHidden('json', '{"a": "§"}', { schema: z.object({ a: z.string().meta({ secret: 'true' }) }) }));
});

it('explains a missing space after a colon', () => {
  const { hint } = errorOf(() => parseConfig('db: {password:hunter2}', { dialect: 'yaml', dialects, schema }));
  expect(hint).toContain('add the missing space');
});

describe('what is not secret', () => {
  const redacted = (text: string, options: LoadOptions = {}) =>
    openConfigSync({ text, dialect: 'json' }, options).redacted();

  it('includes quantities', () => {
    const quantities = { max_tokens: 100, tokenTtl: 5, password_min_length: 8, tokenizer: 'bpe' };
    expect(redacted(JSON.stringify({ ...quantities, tokens: ['a'] }))).toEqual({ ...quantities, tokens: ['[hidden]'] });
  });

  it('includes a variable whose value the schema lists, or that has secret: false', () => {
    const variables = z.object({
      mode: z.enum(['production', 'test']).meta({ env: 'MODE' }),
      tokenUrl: z.string().meta({ env: 'TOKEN_URL', secret: false }),
      url: z.string().meta({ env: 'URL', secret: false }),
      other: z.string().meta({ env: 'OTHER' }),
    });
    const env = { MODE: 'production', TOKEN_URL: '/token', URL: 'pg://app:hunter2@db', OTHER: 'x' };
    expect(redacted('{}', { schema: variables, env })).toEqual({
      mode: 'production',
      tokenUrl: '/token',
      url: 'pg://app:[hidden]@db',
      other: '[hidden]',
    });
  });

  it('includes a value with secret: false in a code frame', () => {
    const options = { dialect: 'gura', schema: z.object({ tokenPort: z.number().meta({ secret: false }) }) };
    expect(errorOf(() => parseConfig('tokenPort: "eighty"', options)).message).toContain('tokenPort: "eighty"');
  });

  it('includes ordinary keys on the lines after a mistake near a secret', () => {
    const text = 'db:\n  password: "x"\n  opts:\n  a: 1\nuser:\nname: 1';
    const { message } = withEverySyntaxError(errorOf(() => parseConfig(text, { dialect: 'gura' })));
    expect(message).toContain('"user" has no value');
  });
});
