import { readFileSync } from 'node:fs';
import { parseDocumentWith } from '@polyconf/core';
import { dialect as toml } from '@polyconf/toml';
import { dialect as yaml } from '@polyconf/yaml';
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
