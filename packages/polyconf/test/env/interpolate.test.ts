import { dialect as toml } from '@polyconf/toml';
import { dialect as yaml } from '@polyconf/yaml';
import { ConfigError, loadConfigSync, openConfigSync, parseConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { NINE, named } from '#test/conversion';
import { errorOf } from '#test/errors';
import { type Case, casesOf } from '#test/fixtures';
import { load, open, said } from '#test/loading';

const env = { PORT: '80', EMPTY: '', NESTED: '${PORT}' };
const options = { env, interpolate: true, dialects: [yaml, toml] };

describe.each([
  ['json', (text: string) => `{"a": ["${text}"]}`],
  ['yaml', (text: string) => `a: ["${text}"]`],
  ['toml', (text: string) => `a = ["${text}"]`],
  ['barkml', (text: string) => `a = ["${text}"]`],
  ['scf', (text: string) => `a { "${text}" }`],
  ['vibe', (text: string) => `a ["${text}"]`],
])('in %s', (dialect, write) => {
  it.each([
    ['${PORT}', '80'],
    ['h:${PORT}/${PORT}', 'h:80/80'],
    ['${GONE:-a b}', 'a b'],
    ['${EMPTY:-x}${EMPTY}${GONE:-}', 'x'],
    ['$${PORT} $PORT $$ $', '${PORT} $PORT $$ $'],
    ['${NESTED}', '${PORT}'],
    ['${EMPTY-x}|${GONE-x}', '|x'],
    ['${EMPTY?no}|${PORT:?no}', '|80'],
    ['${PORT:+x}|${EMPTY:+x}|${EMPTY+x}|${GONE+x}', 'x||x|'],
    ['${GONE:-${LOST:-h:${PORT}}}/${PORT:-${GONE}}', 'h:80/80'],
    ['${GONE:-/u/{id}/x}', '/u/{id}/x'],
    ['${PORT:-{n:{m:1}}}', '80'],
    ['${GONE:-{} ${GONE:-$${A}}', '{ ${A}'],
  ])('reads %s as %s', (text, expected) => {
    expect(parseConfig(write(text), { ...options, dialect })).toEqual({ a: [expected] });
  });

  it('expands nothing unless it is asked to', () => {
    expect(parseConfig(write('${PORT}'), { ...options, dialect, interpolate: false })).toEqual({ a: ['${PORT}'] });
  });

  it.each([
    ['x ${GONE}', 'undefined-variable'],
    ['x ${PORT', 'syntax'],
    ['x ${GONE?}', 'undefined-variable'],
    ['x ${EMPTY:?no}', 'undefined-variable'],
    ['x ${PORT:=1}', 'syntax'],
    ['x ${PORT:-1', 'syntax'],
    ['x ${}', 'syntax'],
  ])('rejects %s where it stands', (text, code) => {
    const column = write(text).indexOf('$') + 1;
    expect(errorOf(() => parseConfig(write(text), { ...options, dialect }))).toMatchObject({ code, line: 1, column });
  });
});

it('converts and hides a whole value as it does any variable', () => {
  const schema = z.object({ a: z.number(), b: z.number(), c: z.string(), d: z.string() });
  const text = '{"a": "${PORT}", "b": "${GONE:-5}", "c": "h:${PORT}", "d": "${GONE:-x}"}';
  const config = open(schema, text, env, { interpolate: true });
  expect(config.value).toEqual({ a: 80, b: 5, c: 'h:80', d: 'x' });
  expect(config.redacted()).toEqual({ a: 80, b: 5, c: '[hidden]', d: 'x' });
  expect(config.origin('a')).toEqual({ kind: 'env', name: 'PORT' });
});

it('leaves keys, values from code, and languages with their own variables alone', () => {
  expect(load(undefined, ['{"${PORT}": 1}', "a: '${PORT}'"], env, { interpolate: true, onWarning: 'ignore' })).toEqual({
    '${PORT}': 1,
    a: '${PORT}',
  });
  expect(loadConfigSync({ values: { a: '${PORT}' } }, options)).toEqual({ a: '${PORT}' });
});

it('does not scan what a reference copies', () => {
  const sources = [
    { text: '{"a": "$${PORT}"}', dialect: 'json' },
    { text: 'b = m!a\nc = "${NESTED}"\nd = m!c', dialect: 'barkml' },
  ];
  expect(Object.values(loadConfigSync(sources, options))).toEqual(Array(4).fill('${PORT}'));
});

it('counts against maxExpansion', () => {
  const text = JSON.stringify({ a: '${PORT}'.repeat(100) });
  expect(errorOf(() => parseConfig(text, { ...options, dialect: 'json', limits: { maxExpansion: 50 } })).code).toBe(
    'limit',
  );
});

it('coerces a nested reference that is the whole value, and hides one inside a default', () => {
  const schema = z.object({ a: z.number(), b: z.number(), c: z.string() });
  const text = '{"a": "${GONE:-${PORT}}", "b": "${GONE:-${LOST:-5}}", "c": "${GONE:-h:${PORT}}"}';
  expect(open(schema, text, env, { interpolate: true }).redacted()).toEqual({ a: 80, b: 5, c: '[hidden]' });
});

it('shows the message of a required variable, without expanding it', () => {
  const text = '{"a": "\\n${PORT} ${GONE:?ask for ${PORT}}"}';
  expect(errorOf(() => parseConfig(text, { ...options, dialect: 'json' }))).toMatchObject({
    reason: 'the environment variable "GONE" is not set: ask for ${PORT}',
    column: text.indexOf('${GONE') + 1,
  });
});

it('limits how deeply defaults nest', () => {
  const text = JSON.stringify({ a: '${A:-'.repeat(20_000) + '}'.repeat(20_000) });
  expect(errorOf(() => parseConfig(text, { ...options, dialect: 'json' })).code).toBe('limit');
});

it('warns that a key is not expanded', () => {
  expect(said(open(undefined, '{"${WHO}": 1, "$${A}": 2}', env, { interpolate: true }))).toEqual([
    'suspicious: variables are not expanded in keys | write the key out, and use the variable in a value',
  ]);
});

it.each([
  ['a: &a {p: 1}\nb: *a', { p: 1 }],
  ['a: &a ["${PORT}"]\nb: *a', ['80']],
  ['a: &a {p: "${PORT}"}\nb: {<<: *a, q: 2}', { p: '80', q: 2 }],
  ['a: &a ${P:-x}\nb: *a', 'x'],
  ['a: &a $${P}\nb: *a', '${P}'],
])('copies a YAML alias in %j', (text, expected) => {
  expect(parseConfig(text, { ...options, dialect: 'yaml' }).b).toEqual(expected);
});

describe.each([
  ['yaml', 'a: &a ${PORT}\nb: *a'],
  ['barkml', 'a = "${PORT}"\nb = m!a'],
])('a copy of a variable in %s', (dialect, text) => {
  it('is coerced', () => {
    const schema = z.object({ a: z.string(), b: z.number() });
    expect(parseConfig(text, { ...options, dialect, schema })).toEqual({ a: '80', b: 80 });
  });

  it('needs the variable, even if the original is overridden', () => {
    const error = errorOf(() => parseConfig(text, { ...options, dialect, env: { APP_A: '1' }, envPrefix: 'APP' }));
    expect(error.code).toBe('undefined-variable');
  });
});

it.each(NINE.map(named).filter(({ grammar }) => !grammar.hasEnvSyntax))(
  'changes no $name fixture that holds no reference',
  (dialect) => {
    const outcome = ({ input = '', env = {}, options }: Case, interpolate: boolean) => {
      try {
        const source = { text: input, dialect };
        const { value, warnings } = openConfigSync(source, { env, ...options, interpolate, onWarning: 'ignore' });
        return { input, value, warnings };
      } catch (error) {
        if (error instanceof ConfigError) return { input, message: error.message };
        throw error;
      }
    };
    const cases = casesOf(dialect.name).filter(({ input }) => input !== undefined && !input.includes('${'));
    const outcomes = cases.map((each) => outcome(each, false));
    expect(cases.map((each) => outcome(each, true))).toEqual(outcomes);
    expect(outcomes.filter(({ value }) => value).length).toBeGreaterThan(5);
  },
);
