import { parseConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { errorOf } from '#test/errors';
import { escapedString } from '../../src/text/escaped-string';

it.each([
  ['"', '"" x"', '""'],
  ['"', String.raw`"a\"b" x"`, String.raw`"a\"b"`],
  ['"', String.raw`"a\\" x"`, String.raw`"a\\"`],
  ['"', String.raw`"a\\\"" x"`, String.raw`"a\\\""`],
  ['"', '"a\nb"', '"a'],
  ['"""', '"""a\n"b""""] "', '"""a\n"b""""'],
  ['"""', '"""a\nb', '"""a\nb'],
])('finds the end of the %s string in %j', (quote, text, string) => {
  expect(escapedString(quote).exec(text)?.[0]).toBe(string);
});

describe('a syntax error in a very long text', { timeout: 60_000 }, () => {
  const escapes = `"${'\\"'.repeat(5_000_000)}"`;

  it.each([
    ['barkml', 'a = [1\nb = 2\nc = '],
    ['yumly', 'a = [1\nb = 2\nc = '],
    ['gura', 'a: [1\nb: 2\nc: '],
    ['scf', 'a { 1\nb 2\nc '],
    ['vibe', 'a [1\nb {\nc '],
    ['json', '{"a": [1\n"b": 2,\n"c": '],
    ['toml', 'a = [1\nb = 2\nc = '],
  ])('is reported in %s, above a string with millions of escapes', (dialect, head) => {
    expect(errorOf(() => parseConfig(head + escapes, { dialect }))).toMatchObject({ code: 'syntax', line: 1 });
  });

  it('is reported in yaml, above a line with a million comment markers', () => {
    const text = `a: 1\n b: 2\nc: "${' #'.repeat(1_000_000)}"`;
    expect(errorOf(() => parseConfig(text, { dialect: 'yaml' })).line).toBe(2);
  });

  it.each([
    ['value', `"${'x'.repeat(10_000_000)}"`],
    ['gap', `${' '.repeat(10_000_000)}"x"`],
  ])('is reported above a secret with a very long %s', (_, rest) => {
    const error = errorOf(() => parseConfig(`port 80\npassword: ${rest}`, { dialect: 'gura' }));
    expect(error.message).toContain('1 | port 80');
  });
});
