// One error tells all that is wrong, and how to supply what is missing.
import { type } from 'arktype';
import { loadConfigSync, parseConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf, lines } from '#test/errors';
import { load, ZODS } from '#test/loading';

const named = (call: () => unknown) => errorOf(call).issues.map(({ code, path }) => `${code} ${path.join('.')}`);

describe.each([
  ['gura', 'a: $A\nb: "x$B"\nc: [$C]\nd: "text"'],
  ['yumly', 'a = $["A"]\nb = $["B"]\nc = [$["C"]]\nd = "text"'],
  ['cleo', 'a $A\nb $B\nc\n    * $C\nd "text"'],
  ['json', '{"a":"${A}","b":"x${B}","c":["${C}"],"d":"text"}'],
])('in %s', (dialect, text) => {
  const schema = z.object({ a: z.number(), b: z.string().optional(), c: z.array(z.url()), d: z.number() });
  const options = { env: {}, interpolate: true, schema };

  it("lists every unset variable with the schema's issues", () => {
    expect(named(() => parseConfig(text, { ...options, dialect }))).toEqual([
      'undefined-variable a',
      'undefined-variable b',
      'undefined-variable c.0',
      'schema d',
    ]);
  });

  it('forgives those whose values are replaced', () => {
    const later = { values: { a: 1, d: 2 } };
    const more = { env: { APP_B: 'b' }, envPrefix: 'APP', overrides: { c: [] } };
    expect(loadConfigSync([{ text, dialect }, later], { ...options, ...more })).toEqual({ a: 1, b: 'b', c: [], d: 2 });
  });
});

it('follows an unset variable through definitions and references', () => {
  const schema = z.object({ a: z.string(), b: z.string() });
  expect(named(() => load(schema, ['$x: $PW\na: $x\nb: "<$x>"', 'a: "dev"']))).toHaveLength(1);
  expect(load(schema, ['$x: $PW\na: $x\nb: "<$x>"', 'a: "dev"\nb: "dev"'])).toEqual({ a: 'dev', b: 'dev' });
  const copy = { text: 'b = m!a', dialect: 'barkml' };
  const sources = [{ text: 'a: $PW', dialect: 'gura' }, copy, { values: { a: 'dev' } }];
  expect(errorOf(() => loadConfigSync(sources, { env: {} })).code).toBe('undefined-variable');
});

it('lists the variables that cannot be placed with the other errors', () => {
  const schema = z.object({ hosts: z.array(z.string()), port: z.number() });
  expect(named(() => load(schema, 'hosts: []', { APP_HOSTS__2: 'a', APP_PORT: 'x' }))).toEqual([
    'missing-key hosts',
    'schema port',
  ]);
});

describe.each(ZODS)('a missing key, with %s', (_, z) => {
  const db = z.object({ host: z.string().describe('Where the database runs'), port: z.number(), poolSize: z.number() });

  it('is not blamed on the variable of its neighbour', () => {
    const { message } = errorOf(() => load(z.object({ db }), '', { APP_DB__PORT: '1', APP_DB__POOL_SIZE: '2' }));
    expect(message).toBe(
      lines(
        'db.host: required, but missing',
        'hint: set APP_DB__HOST, or write it in a file; host: Where the database runs',
      ),
    );
  });

  it('shows no line of the file if it is missing at the root', () => {
    const { message } = errorOf(() => load(z.object({ token: z.string() }), 'port: 1'));
    expect(message).toBe(
      lines('1.ura:1:1: token: required, but missing', 'hint: set APP_TOKEN, or write it in a file'),
    );
  });

  it('stands for the required keys below it', () => {
    const error = errorOf(() => load(z.object({ db }), ''));
    expect(error.issues.map(({ path }) => path.join('.'))).toEqual(['db.host', 'db.port', 'db.poolSize']);
    expect(error.message).toContain('set APP_DB__POOL_SIZE');
  });

  it('points at the schema if all below it have defaults', () => {
    const schema = z.object({ db: z.object({ port: z.number().default(1) }) });
    expect(errorOf(() => load(schema, '')).hint).toContain('.prefault({})');
  });
});

it('names the variables of a missing section of arktype', () => {
  const error = errorOf(() => load(type({ db: { host: 'string', 'port?': 'number' } }), ''));
  expect(error).toMatchObject({ reason: 'required, but missing', hint: 'set APP_DB__HOST, or write it in a file' });
});

it('rejects a schema in place of the options', () => {
  expect(() => loadConfigSync({ values: {} }, z.object({}) as never)).toThrow(
    new TypeError('a schema goes in the options: { schema }'),
  );
});
