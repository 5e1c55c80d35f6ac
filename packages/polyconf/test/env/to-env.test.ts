import { parse } from 'dotenv';
import fc from 'fast-check';
import { ConfigError, loadConfigSync, openConfigSync } from 'polyconf';
import { stringifyDotenv } from 'polyconf/internal';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf } from '#test/errors';
import { folderWith } from '#test/folder';
import { ZODS } from '#test/loading';
import { parseDotenv } from '../../src/env/dotenv-syntax';

/** Returns the variables of a config, after checking that they load as the same config. */
function roundTrip(schema, values, options: object = { envPrefix: 'APP' }) {
  const config = openConfigSync({ values }, { schema, env: {}, onWarning: 'ignore', ...options });
  const env = config.toEnv();
  expect(loadConfigSync([], { schema, env, onWarning: 'error', ...options })).toEqual(config.value);
  return env;
}

describe.each(ZODS)('toEnv, with %s', (_, z) => {
  it('writes scalars as text and arrays as JSON, with defaults and without dropped keys', () => {
    const db = z.object({ poolSize: z.number().default(5), tls: z.boolean(), note: z.string().optional() });
    const schema = z.object({ db, hosts: z.array(z.string()), id: z.bigint() });
    expect(roundTrip(schema, { db: { tls: false, other: 1 }, hosts: ['a,b', ''], id: 2n ** 70n })).toEqual({
      APP_DB__POOL_SIZE: '5',
      APP_DB__TLS: 'false',
      APP_HOSTS: '["a,b",""]',
      APP_ID: '1180591620717411303424',
    });
  });

  it('writes the input of a transform', () => {
    const schema = z.object({ a: z.string().transform((text) => `${text}!`) }).transform(({ a }) => ({ b: a }));
    expect(roundTrip(schema, { a: 'x' })).toEqual({ APP_A: 'x' });
  });

  it("puts into the parent's JSON what a variable of its own cannot hold", () => {
    const db = z.object({ user: z.string(), proxy: z.string().nullable(), id: z.union([z.string(), z.number()]) });
    const schema = z.object({ db, headers: z.record(z.string(), z.string()), empty: z.object({}) });
    const values = { db: { user: 'u', proxy: null, id: 5 }, headers: { accept: 'a', 'X-Id': 'b' }, empty: {} };
    expect(roundTrip(schema, values)).toEqual({
      APP_DB: '{"proxy":null,"id":5}',
      APP_DB__USER: 'u',
      APP_HEADERS: '{"X-Id":"b"}',
      APP_HEADERS__ACCEPT: 'a',
      APP_EMPTY: '{}',
    });
  });

  it('keeps the value that a function made for a default', () => {
    let count = 0;
    expect(roundTrip(z.object({ id: z.number().default(() => ++count) }), {})).toEqual({ APP_ID: '1' });
  });

  it("does not bring back the keys of a section's default", () => {
    roundTrip(z.object({ limits: z.record(z.string(), z.number()).default({ a: 1 }) }), { limits: { b: 2 } });
  });

  it('rejects a value that would load as another, unless it is the default', () => {
    const proxy = z.string().nullable();
    expect(roundTrip(z.object({ proxy: proxy.default(null) }), {})).toEqual({});
    const error = errorOf(() => roundTrip(z.object({ proxy }), { proxy: null }));
    expect(error.issues).toMatchObject([{ code: 'unrepresentable', path: ['proxy'] }]);
  });

  it('round-trips generated values', () => {
    const text = fc.string({ unit: fc.constantFrom(...'aZ1 ,"\'[]{}$#\n\\_-.é', 'null', 'true'), maxLength: 4 });
    const number = fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }));
    const section = z.object({
      text: z.string().nullable(),
      either: z.union([z.number(), z.string(), z.boolean()]),
      list: z.array(z.object({ n: z.number() })),
      map: z.record(z.string(), z.string()),
      maybe: z.number().optional(),
    });
    const schema = z.object({ name: z.string(), someSection: section });
    const someSection = fc.record({
      text: fc.option(text),
      either: fc.oneof(text, number, fc.boolean()),
      list: fc.array(fc.record({ n: number }), { maxLength: 2 }),
      map: fc.dictionary(text, text, { maxKeys: 3, noNullPrototype: true }),
      maybe: fc.option(number, { nil: undefined }),
    });
    const property = fc.property(fc.record({ name: text, someSection }), (values) => {
      roundTrip(schema, values, { envPrefix: 'APP', onWarning: 'ignore' });
    });
    fc.assert(property, { seed: 27, numRuns: 200 });
  });
});

describe('toEnv', () => {
  it('prefers the first env name, and skips keys without a variable', () => {
    const schema = z.object({ url: z.string().meta({ env: ['DATABASE_URL', 'DB'] }), n: z.number().default(1) });
    expect(roundTrip(schema, { url: 'u' })).toEqual({ DATABASE_URL: 'u', APP_N: '1' });
    expect(roundTrip(schema, { url: 'u' }, {})).toEqual({ DATABASE_URL: 'u' });
  });

  it('uses a shared variable only if its keys agree', () => {
    const schema = z.object({ a: z.number().meta({ env: 'N' }), b: z.number().meta({ env: 'N' }) });
    expect(roundTrip(schema, { a: 1, b: 1 })).toEqual({ N: '1' });
    expect(roundTrip(schema, { a: 1, b: 2 })).toEqual({ APP_A: '1', APP_B: '2' });
    expect(errorOf(() => roundTrip(schema, { a: 1, b: 2 }, {})).code).toBe('unrepresentable');
  });

  it('leaves out a default that the schema would reject as input', () => {
    const schema = z.object({ url: z.url().default(''), size: z.string().transform(Number).default(1) });
    expect(roundTrip(schema, {})).toEqual({});
    const list = z.array(z.string().transform((text) => `${text}!`)).default(['a']);
    expect(roundTrip(z.object({ list }), {})).toEqual({});
  });

  it('writes amounts, and a number beside a pattern', () => {
    const schema = z.object({ wait: z.number().meta({ unit: 'ms' }), n: z.union([z.string().regex(/%/), z.number()]) });
    expect(roundTrip(schema, { wait: '5s', n: 5 })).toEqual({ APP_WAIT: '5000', APP_N: '5' });
  });

  it('works with no schema, and with one that cannot be introspected', () => {
    const values = { db: { maxSize: 1 }, hosts: ['a'] };
    const expected = { APP_DB__MAX_SIZE: '1', APP_HOSTS: '["a"]' };
    expect(openConfigSync({ values }, { envPrefix: 'APP', env: {} }).toEnv()).toEqual(expected);
    const schema = v.object({ db: v.object({ maxSize: v.number() }), hosts: v.array(v.string()) });
    expect(openConfigSync({ values }, { schema, envPrefix: 'APP', env: {} }).toEnv()).toEqual(expected);
  });
});

describe('stringifyDotenv', () => {
  it('quotes what needs it, and loads without a warning', () => {
    const variables = { APP_A: 'a', APP_B: 'a #${B}', APP_C: "it's $5", APP_D: 'x\ny', APP_E: 'C:\\', APP_F: '' };
    const text = stringifyDotenv(variables);
    expect(text).toBe("APP_A=a\nAPP_B='a #${B}'\nAPP_C=`it's $5`\nAPP_D='x\ny'\nAPP_E=C:\\\nAPP_F=\n");
    const options = { cwd: folderWith({ '.env': text })(), dotenv: true, env: {}, envPrefix: 'APP' };
    for (const expandDotenv of [false, true]) {
      expect(openConfigSync([], { ...options, expandDotenv, onWarning: 'error' }).toEnv()).toEqual(variables);
    }
  });

  it('rejects a variable by its name, without its value', () => {
    const { code, message } = errorOf(() => stringifyDotenv({ A: 'a', KEY: 'hunter2 #\'"`' }));
    expect(code).toBe('unrepresentable');
    expect(message).toContain('"KEY"');
    expect(message).not.toContain('hunter2');
  });

  it('writes text that both readers read back, or rejects it', () => {
    const unit = fc.constantFrom(...'an \t\n\r\'"`\\$#={}é\u2028\u00a0', '\nB=');
    const text = fc.string({ unit, maxLength: 6 });
    let written = 0;
    const property = fc.property(fc.record({ A: text, B: text, C: text }), (variables) => {
      let file: string;
      try {
        file = stringifyDotenv(variables);
      } catch (error) {
        expect(error).toBeInstanceOf(ConfigError);
        return;
      }
      written++;
      expect(parse(file)).toEqual(variables);
      expect(Object.fromEntries(parseDotenv(file).entries.map(({ name, text }) => [name, text]))).toEqual(variables);
    });
    fc.assert(property, { seed: 27, numRuns: 5000 });
    expect(written).toBeGreaterThan(3500);
  });
});
