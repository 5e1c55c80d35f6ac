import assert from 'node:assert';
import fc from 'fast-check';
import { ConfigError, editConfig, parseConfig, stringifyConfig } from 'polyconf';
import { convertText } from 'polyconf/internal';
import { describe, expect, it } from 'vitest';
import { NINE, named } from '#test/conversion';
import { validCases } from '#test/documents';
import { anyEdit, expectedAfter, hasReferences } from '#test/edits';
import { configOf, simpleKey, trickyText } from '#test/round-trip';

const runs = { seed: 20_240_229, numRuns: 1200 };
const scalar = fc.oneof(fc.integer(), fc.boolean(), fc.constantFrom('a', 'two words', 'one\n  two', 0.5), trickyText);

/** Checks an edit against the same change to the plain value, and says whether it was made. */
function checkEdit(dialect, text, pick) {
  const before = parseConfig(text, { dialect });
  const { path, value } = pick(before);
  const expected = expectedAfter(before, path, value);
  let edited: string;
  try {
    edited = editConfig(text, path, value, { dialect });
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    return { error, expected };
  }
  assert.deepStrictEqual(parseConfig(edited, { dialect }), expected);
  return { expected };
}

function written(value, dialect) {
  try {
    return stringifyConfig(value, { dialect });
  } catch {
    return undefined;
  }
}

describe.each(NINE)('%s', (name) => {
  const dialect = named(name);

  it('makes every edit whose result the language can hold', () => {
    const texts = configOf(simpleKey, scalar, 1)
      .map((value) => written(value, dialect))
      .filter((text) => text !== undefined);
    const property = fc.property(texts, fc.boolean(), anyEdit(scalar), (text, isCrlf, pick) => {
      const { error, expected } = checkEdit(dialect, isCrlf ? text.replaceAll('\n', '\r\n') : text, pick);
      if (error) expect(written(expected, dialect), error.message).toBeUndefined();
    });
    fc.assert(property, runs);
  });

  it('keeps the comments of the children that stay among many changes', () => {
    const numbers = Array.from({ length: 60 }, (_, index) => index);
    const commented = (kept: number[], tag: string, added = ''): string => {
      const [items, pairs] = [(n: number) => `  - ${tag}${n}`, (n: number) => `  k${n}: ${tag}${n}`].map((line) =>
        kept.map((n) => `${line(n)} # c${n}\n`).join(''),
      );
      const text = `a:\n list:\n${items}  - end\n${added && `  - ${added}1\n  - ${added}2\n  - ${added}3\n`} map:\n${pairs}  end: 0\n`;
      return convertText(text, { dialect: named('yaml'), to: dialect, as: '.jsonc' }).text;
    };
    const thinned = numbers.filter((n) => n % 3 === 1);
    for (const after of [commented(numbers, 'new', 'more'), commented(thinned, 'old')]) {
      expect(editConfig(commented(numbers, 'old'), 'a', parseConfig(after, { dialect }).a, { dialect })).toBe(after);
    }
  });

  it('changes nothing but the value asked for in text as people write it', () => {
    const standsAlone = ({ input, files, env }) => !files && !env && !hasReferences(input, dialect);
    const texts = validCases(name)
      .filter(standsAlone)
      .map(({ input }) => input);
    let made = 0;
    const property = fc.property(fc.constantFrom(...texts), anyEdit(scalar), (text, pick) => {
      if (!checkEdit(dialect, text, pick).error) made++;
    });
    fc.assert(property, runs);
    expect(made).toBeGreaterThan(runs.numRuns / 2);
  });
});
