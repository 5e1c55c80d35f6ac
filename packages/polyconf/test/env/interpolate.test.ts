import { dialect as toml } from '@polyconf/toml';
import { dialect as yaml } from '@polyconf/yaml';
import { loadConfigSync, parseConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf } from '#test/errors';
import { load, open } from '#test/loading';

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
  ])('reads %s as %s', (text, expected) => {
    expect(parseConfig(write(text), { ...options, dialect })).toEqual({ a: [expected] });
  });

  it('expands nothing unless it is asked to', () => {
    expect(parseConfig(write('${PORT}'), { ...options, dialect, interpolate: false })).toEqual({ a: ['${PORT}'] });
  });

  it.each([
    ['x ${GONE}', 'undefined-variable'],
    ['x ${PORT', 'syntax'],
    ['x ${PORT:?no}', 'syntax'],
    ['x ${A:-${PORT}}', 'syntax'],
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
  expect(load(undefined, ['{"${PORT}": 1}', "a: '${PORT}'"], env, { interpolate: true })).toEqual({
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
