import assert from 'node:assert';
import fc from 'fast-check';
import { ConfigError, editConfig, parseConfig, stringifyConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { validCases } from '#test/documents';
import { anyEdit, expectedAfter, hasReferences } from '#test/edits';
import { configOf, simpleKey, trickyText } from '#test/round-trip';
import { NINE, named } from './support/conversion';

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
