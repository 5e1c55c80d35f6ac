import { readFileSync } from 'node:fs';
import { parseDocumentWith } from '@polyconf/core';
import { dialect as toml } from '@polyconf/toml';
import { dialect as yaml } from '@polyconf/yaml';
import fc from 'fast-check';
import { BUILT_IN_DIALECTS, chosenDialect, convertText } from 'polyconf/internal';
import { FIXTURES } from '#test/fixtures';

const dialects = [yaml, toml];
export const NINE = [...BUILT_IN_DIALECTS, ...dialects].map(({ name }) => name);
export const named = (dialect: string) => chosenDialect({ dialect, dialects });

/** `fixtures/README.md` explains the fields. */
export const CONVERSIONS = JSON.parse(readFileSync(`${FIXTURES}/conversion/cases.json`, 'utf8'));

export function convert(text: string, from: string, to: string, options = {}) {
  return convertText(text, { dialect: named(from), to: named(to), as: '.jsonc', onWarning: 'ignore', ...options });
}

export function commentsIn(text: string, dialect: string): string[] {
  return parseDocumentWith(named(dialect).grammar, text).comments.map((comment) => comment.text);
}

/** Values as JSON, with comments and blank lines strewn after its lines. Each comment is empty or says "remark". */
export function commentedJson(values: fc.Arbitrary<unknown>): fc.Arbitrary<string> {
  const lineEnds = fc.constantFrom('', '', '', ' // remark', '\n// remark', '\n', '\n//', '\n\n/* remark\n\n more */');
  return fc.tuple(values, fc.array(lineEnds, { minLength: 1, maxLength: 12 })).map(([value, ends]) => {
    const lines = JSON.stringify(value, null, 2).split('\n');
    return lines.map((line, index) => line + ends[index % ends.length]).join('\n');
  });
}
