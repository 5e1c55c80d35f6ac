import { dialect010, parse, stringify } from '@polyconf/barkml';
import { parseWith, stringifyWith } from '@polyconf/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lines } from '#test/errors';
import { configOf, simpleKey, testRoundTrips, trickyText } from '#test/round-trip';

function warningsOf(text) {
  const warnings = [];
  parse(text, { onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

describe('a file that names no version', () => {
  it('is warned of once, at its first escape, and told of both comments', () => {
    expect(warningsOf('a = "\\d"\nb = \'x\\ty\'\nc = "\\n"')).toMatchObject([
      { code: 'suspicious', line: 2, column: 7, hint: expect.stringMatching(/# barkml: 0\.10.*# barkml: 0\.8/) },
    ]);
  });

  it.for(['a = "\\r"', 'a = "\\\\"', '"\\u{41}" = 1', 'a = !T\n"\\n"'])('is warned of %s', (text) => {
    expect(warningsOf(text)).toHaveLength(1);
  });

  it.for(['a = "^\\d+"', '# \\n', "a = m'\\n'", 'a = """\\n"""', 'a = !T f"\\n"'])('is not warned of %s', (text) => {
    expect(warningsOf(text)).toEqual([]);
  });
});

it.for(['0.8', '0.10'])('a file that names %s gets no warning', (version) => {
  expect(warningsOf(`# barkml: ${version}\na = "\\n"`)).toEqual([]);
});

describe('the default writer', () => {
  it('names 0.8 where a backslash could be taken for an escape, and only there', () => {
    expect(stringify({ p: 'C:\\new' })).toBe('# barkml: 0.8\np = "C:\\new"\n');
    expect(stringify({ p: '^\\d+' })).toBe('p = "^\\d+"\n');
  });
});

describe('dialect010', () => {
  const write = (value) => stringifyWith(dialect010.write, value);
  const text = trickyText.filter((each) => each.isWellFormed());
  const key = fc.oneof(simpleKey, text, fc.constantFrom('$a', 'f', 'yes'));
  testRoundTrips({ parse, stringify: write }, configOf(key, fc.oneof(text, fc.uint8Array())));

  it('names its version, escapes, quotes a control and pads bytes', () => {
    expect(write({ $a: { s: '"\'\\\r\n\b\0' }, key: Uint8Array.of(251, 255) })).toBe(
      lines('# barkml: 0.10', '"$a" {', String.raw`  s = "\"'\\\r\n\b\u{0}"`, '}', "key = b'+/8='", ''),
    );
  });

  it('reads escapes without the comment', () => {
    expect(parseWith(dialect010.grammar, 'a = "\\t"')).toEqual({ a: '\t' });
  });
});
