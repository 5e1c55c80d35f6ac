import assert from 'node:assert';
import { parse, stringify } from '@polyconf/barkml';
import fc from 'fast-check';
import { ConfigError, editConfig, stringifyConfig, type Warning } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { commentedJson, commentsIn, convert, NINE } from '#test/conversion';
import { validCases } from '#test/documents';
import { anyEdit } from '#test/edits';
import { configOf, simpleKey } from '#test/round-trip';
import { brokenCrateRules } from './crate-rules';

const runs = { seed: 20_240_229, numRuns: 120 };

function withWarnings(write: (onWarning: (warning: Warning) => void) => string) {
  const warnings: Warning[] = [];
  const text = write((warning) => warning.code === 'portability' && warnings.push(warning));
  return { text, warnings };
}

describe("the crate's rules", () => {
  it.each([
    [`a = 'echo "hi"'`, 'dropped quote'],
    [`"'hi' x" = 1`, 'dropped quote'],
    [`a = b'AQ'`, 'base64'],
    [`a = b'-__-'`, 'base64'],
    ['a = [1 # c\n]', 'comment after an item'],
    ['a = {\n# c\nb = 1 }', 'comment in a table'],
    ['#\na = 1', 'empty comment'],
    ['a { b = 1 # c\n}', 'comment at the end'],
    ['a = 1_0.5', 'underscore in a float'],
    ['a = -0x10', 'sign before a radix'],
    ['p: u16 = 80', 'hint without a suffix'],
  ])('find that %j breaks one', (text, rule) => expect(brokenCrateRules(text)).toEqual([rule]));
});

describe('stringify', () => {
  it('writes bytes as padded standard base64, which strict mode accepts beside the URL-safe form', () => {
    const value = { a: new Uint8Array([1]), b: new Uint8Array([251, 255, 254]) };
    expect(stringify(value)).toBe("a = b'AQ=='\nb = b'+//+'\n");
    expect(parse(stringify(value), { strict: true })).toEqual(value);
    expect(parse("a = b'AQ'\nb = b'-__-'\n", { strict: true })).toEqual(value);
  });

  it('warns about a quote that 0.8 drops, without quoting the value', () => {
    const value = { run: ['echo "hi"'], "'k": 1, fine: '"hi" x' };
    const { text, warnings } = withWarnings((onWarning) => stringify(value, { onWarning }));
    expect(text).toBe(stringify(value));
    expect(warnings.map(({ path }) => path)).toEqual([['run', 0], ["'k"]]);
    expect(warnings[0]?.message).toMatch(/^run\[0\]: .*barkml-0\.10/);
    expect(JSON.stringify(warnings)).not.toContain('echo');
    expect(() => stringify(value, { onWarning: 'error' })).toThrow(ConfigError);
    expect(stringifyConfig(value, { dialect: 'barkml-0.10', onWarning: 'error' })).toContain('echo');
  });
});

describe('convert', () => {
  it.each([
    ['a = [\n  1, # one\n  2 # two\n]\n', '# two\na = [\n  1, # one\n  2\n]\n'],
    ['a = [{\n  # c\n  b = 1\n}]\n', '# c\na = [\n  {\n    b = 1\n  }\n]\n'],
    ['# x\n#\n# y\na = 1\n', '# x\n# y\na = 1\n'],
    ['a {\n  b = 1 # c\n}\n\n# end\n', '# end\na {\n  # c\n  b = 1\n}\n'],
    ['a = 1_0.5\nb = -0x10\np: u16 = 80\n', 'a = 10.5\nb = -16\np: u16 = 80u16\n'],
    ['a: array[u8] = [1]\nv: version = 1.0.0+b\nl = !Fast\n', 'a = [1]\nv = "1.0.0+b"\nl = "Fast"\n'],
    ['# barkml: 0.10\na = "x\\ty" # c\nb = 1_0.5 # d\n', '# barkml: 0.10\na = "x\\ty" # c\nb = 1_0.5 # d\n'],
  ])('writes %j so that the crate reads it', (input, output) => {
    expect(convert(input, 'barkml', 'barkml').text).toBe(output);
  });

  it('keeps 0.10 when the dialect names it, and quotes the labels that 0.10 needs quoted', () => {
    expect(convert('a = 1', 'barkml-0.10', 'barkml').text).toBe('# barkml: 0.10\na = 1\n');
    expect(convert('# barkml: 0.10\na: 1', 'gura', 'barkml').text).not.toMatch(/^# barkml: 0\.10/);
    expect(convert('a 2 {}', 'barkml', 'barkml-0.10').text).toBe('# barkml: 0.10\na "2" {}\n');
  });

  it('notes what no form can help', () => {
    expect(convert('{ "a": "x \\"y\\"" }', 'json', 'barkml').notes).toEqual([
      expect.stringMatching(/^a: .*barkml-0\.10/),
    ]);
    expect(convert('# only this', 'gura', 'barkml').notes).toEqual([expect.stringContaining('rejects a comment')]);
  });
});

describe('editConfig', () => {
  it('moves a comment that a removal leaves last', () => {
    expect(editConfig('a = 1 # c\nb = 2\n', 'b', undefined, { dialect: 'barkml' })).toBe('# c\na = 1\n');
    expect(editConfig('a = 1 # c\nb = 2\n', 'b', undefined, { dialect: 'barkml-0.10' })).toBe('a = 1 # c\n');
  });

  it('warns about what it adds, and leaves alone what was there', () => {
    const before = `a = 'x "y"'\nb = 1 # last\n`;
    const edit = (value: unknown) =>
      withWarnings((onWarning) => editConfig(before, 'b', value, { dialect: 'barkml', onWarning }));
    expect(edit(2)).toEqual({ text: before.replace('1', '2'), warnings: [] });
    expect(edit('x "y"').warnings).toMatchObject([{ path: ['b'], line: 2, column: 5 }]);
  });
});

describe.each(['barkml', 'barkml-0.10'])('whatever is written as %s', (dialect) => {
  const quoted = fc.constantFrom('say "hi"', '"hi" x', "'hi' x", "x 'hi'", '"', "'", '# x', '] }');
  const key = fc.oneof({ weight: 9, arbitrary: simpleKey }, quoted);
  const scalar = fc.oneof({ weight: 5, arbitrary: fc.integer() }, quoted, fc.constantFrom(0.5, 1e21, true, null));
  const withBytes = fc.oneof({ weight: 4, arbitrary: scalar }, fc.uint8Array({ maxLength: 4 }));
  const isAboutCrate = (note: string): boolean => note.includes(' crate ');

  /** Only a dropped quote, and a comment in a file without statements, have no form that the crate reads. */
  function assertPortable(text: string, wasReported: boolean): void {
    const broken = brokenCrateRules(text);
    assert.strictEqual(wasReported, broken.length > 0, `${broken} in\n${text}`);
    if (Object.keys(parse(text)).length === 0) return;
    assert.deepStrictEqual(broken, wasReported ? ['dropped quote'] : [], text);
  }

  it('by stringify keeps the rules, or comes with a warning', () => {
    const property = fc.property(configOf(key, withBytes), (value) => {
      const { text, warnings } = withWarnings((onWarning) => stringifyConfig(value, { dialect, onWarning }));
      assertPortable(text, warnings.length > 0);
    });
    fc.assert(property, runs);
  });

  it('by convert keeps the rules and every comment, or comes with a note', () => {
    const property = fc.property(commentedJson(configOf(key, scalar)), (json) => {
      const { text, notes } = convert(json, 'json', dialect);
      assertPortable(text, notes.some(isAboutCrate));
      const remarks = (comments: string[]): number => comments.filter((each) => each.includes('remark')).length;
      assert.strictEqual(remarks(commentsIn(text, dialect)), remarks(commentsIn(json, 'json')));
    });
    fc.assert(property, runs);
  });

  it('by convert from the fixtures of any language keeps the rules, or comes with a note', () => {
    for (const from of NINE) {
      for (const { input, files, env, options } of validCases(from)) {
        if (files || env || options || input.length > 500) continue;
        const { text, notes, errors } = convert(input, from, dialect);
        if (errors.length === 0) assertPortable(text, notes.some(isAboutCrate));
      }
    }
  });

  it('by an edit keeps the rules, or comes with a warning', () => {
    const texts = commentedJson(configOf(simpleKey, fc.integer())).map((json) => convert(json, 'json', dialect).text);
    const portable = texts.filter((text) => brokenCrateRules(text).length === 0);
    const property = fc.property(portable, anyEdit(withBytes), (before, pick) => {
      const { path, value } = pick(parse(before));
      const { text, warnings } = withWarnings((onWarning) => editConfig(before, path, value, { dialect, onWarning }));
      assertPortable(text, warnings.length > 0);
    });
    fc.assert(property, runs);
  });
});
