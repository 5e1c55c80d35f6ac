import { type Case, casesOf } from './fixtures';

export const REWRITABLE = ['barkml', 'yumly', 'gura', 'cleo', 'scf', 'vibe', 'json', 'toml'];

/** The cases of a dialect that load, and whose input is text. */
export function validCases(dialect: string): (Case & { input: string })[] {
  return casesOf(dialect).filter((row): row is Case & { input: string } => !row.error && row.input !== undefined);
}
