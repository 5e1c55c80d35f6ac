import assert from 'node:assert';
import { parse, stringify } from '@polyconf/gura';
import fc from 'fast-check';
import * as official from 'gura';
import { editConfig, type Warning } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { commentedJson, convert } from '#test/conversion';
import { anyEdit } from '#test/edits';
import { configOf, simpleKey } from '#test/round-trip';

const runs = { seed: 20_240_229, numRuns: 300 };

// The official package knows no literal keys and no big integers.
const text = fc.array(fc.constantFrom('a', ' ', '"', "'", '\\', '$HOME', '#', '\n', '\t', 'é', '🚀', ':', '[', ','), {
  maxLength: 5,
});
const scalar = fc.oneof(
  text.map((parts) => parts.join('')),
  fc.integer(),
  fc.constantFrom(0.5, -12.25, 1e21, 1e-7, Infinity, -Infinity, Number.NaN, true, false, null),
);
const config = configOf(simpleKey, scalar);

it('writes what the official package reads', () => {
  fc.assert(
    fc.property(config, (value) => assert.deepStrictEqual(official.parse(stringify(value)), value)),
    runs,
  );
});

it('reads what the official package writes', () => {
  // For an empty root it writes `empty`, which the language allows only as a value.
  const withKeys = config.filter((value) => Object.keys(value).length > 0);
  fc.assert(
    fc.property(withKeys, (value) => assert.deepStrictEqual(parse(official.dump(value)), value)),
    runs,
  );
});

function isReadAlike(written: string): boolean {
  try {
    assert.deepStrictEqual(official.parse(written), parse(written));
    return true;
  } catch {
    return false;
  }
}

function withWarnings(write: (onWarning: (warning: Warning) => void) => string) {
  const warnings: Warning[] = [];
  const written = write((warning) => warning.code === 'portability' && warnings.push(warning));
  return { written, warnings };
}

describe('a layout that the official package rejects', () => {
  it.each([
    ['a: [1]\n', 'a[1]', { b: 1, c: 2 }, 'a: [\n    1,\n    b: 1\n    c: 2\n]\n'],
    ['k:\n    a: [\n1\n]\n', 'k.a[1]', { b: 1 }, 'k:\n    a: [\n        1,\n        b: 1\n    ]\n'],
    ['a: [1]\n', 'a[1]', { b: 1 }, 'a: [\n    1,\n    b: 1\n]\n'],
    [
      'x:\r\n    a: [1, 2] # c\r\n',
      'x.a[0]',
      { b: 1 },
      'x:\r\n    a: [\r\n        b: 1,\r\n        2,\r\n    ] # c\r\n',
    ],
    ['a: [\n    1, # c\n    2\n]\n', 'a[1]', undefined, 'a: [\n    1, # c\n]\n'],
  ])('is not written by an edit of %j', (before, path, value, after) => {
    expect(editConfig(before, path, value, { dialect: 'gura', onWarning: 'error' })).toBe(after);
    expect(isReadAlike(after)).toBe(true);
  });

  it('is not written by a conversion', () => {
    expect(convert('a:\n  - 1\n  - 2 # c\n', 'yaml', 'gura').text).toBe('a: [\n    1,\n    2, # c\n]\n');
  });

  it('stays where the author wrote it', () => {
    expect(editConfig('a: [1, b: 1]\n', 'a[0]', 2, { dialect: 'gura', onWarning: 'error' })).toBe('a: [2, b: 1]\n');
  });
});

describe('what the official package reads differently comes with a warning, and nothing else does', () => {
  const oddKey = fc.oneof(
    fc.constantFrom(
      'a-b',
      'nullable',
      'infra',
      'info',
      '42',
      '_1',
      'trueish',
      'empty',
      'nano',
      'constructor',
      'import',
    ),
    fc.stringMatching(/^[0abefinx_]{1,4}$/),
  );
  const anyKey = fc.oneof({ weight: 6, arbitrary: simpleKey }, oddKey);
  const jsonScalar = fc.oneof(
    text.map((parts) => parts.join('')),
    fc.integer(),
    fc.constantFrom(0.5, true, null),
  );

  it('from setting a variable', () => {
    const edit = withWarnings((onWarning) => editConfig('$v: 1\na: $v\n', '$v', true, { dialect: 'gura', onWarning }));
    expect([isReadAlike(edit.written), edit.warnings.length]).toEqual([false, 1]);
  });

  it('from stringify', () => {
    const anyScalar = fc.oneof({ weight: 30, arbitrary: scalar }, fc.constantFrom(2n ** 53n + 1n, -0, '\0\x7f\u2028'));
    const property = fc.property(configOf(anyKey, anyScalar), (value) => {
      const { written, warnings } = withWarnings((onWarning) => stringify(value, { onWarning }));
      assert.strictEqual(warnings.length === 0, isReadAlike(written), written);
    });
    fc.assert(property, runs);
  });

  it('from convert', () => {
    const property = fc.property(commentedJson(configOf(anyKey, jsonScalar)), (json) => {
      const { text: written, notes } = convert(json, 'json', 'gura');
      assert.strictEqual(notes.length === 0, isReadAlike(written), written);
    });
    fc.assert(property, runs);
  });

  it('from an edit', () => {
    const texts = commentedJson(configOf(simpleKey, jsonScalar)).map((json) => convert(json, 'json', 'gura').text);
    const newValue = fc.oneof({ weight: 9, arbitrary: scalar }, configOf(anyKey, scalar));
    const property = fc.property(fc.oneof(texts, config.map(stringify)), anyEdit(newValue), (before, pick) => {
      const { path, value } = pick(parse(before));
      const edit = withWarnings((onWarning) => editConfig(before, path, value, { dialect: 'gura', onWarning }));
      assert.strictEqual(edit.warnings.length === 0, isReadAlike(edit.written), `${before}\nbecame\n${edit.written}`);
    });
    fc.assert(property, runs);
  });
});
