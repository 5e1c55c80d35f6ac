import type { Dialect } from 'polyconf';
import { BUILT_IN_DIALECTS, chosenDialect, OPT_IN_DIALECTS } from 'polyconf/internal';

export const ALL_DIALECTS: readonly Dialect[] = [...BUILT_IN_DIALECTS, ...OPT_IN_DIALECTS];
/** What a flag can name: also a version that no extension chooses. */
const NAMED_DIALECTS: readonly Dialect[] = [...ALL_DIALECTS, chosenDialect({ dialect: 'barkml-0.10' })];
export const DIALECT_NAMES: string = NAMED_DIALECTS.map(({ name }) => name).join(', ');

/** Finds a dialect by its name or by one of its extensions, among a definition's `own` too. */
export function dialectNamed(text: string, own: readonly Dialect[] = []): Dialect | undefined {
  const wanted = text.toLowerCase().replace(/^\./, '');
  return [...own, ...NAMED_DIALECTS].find(
    ({ name, extensions }) => name.toLowerCase() === wanted || extensions.includes(`.${wanted}`),
  );
}

export interface Target {
  readonly dialect: Dialect;
  /** The extension that it was named by, if any. */
  readonly extension?: string;
}

/** `jsonc` and `json` name one dialect, and only the first says that comments are welcome. */
export function asTarget(dialect: Dialect, name: string): Target {
  return { dialect, extension: name.toLowerCase() === dialect.name ? undefined : name.replace(/^\.?/, '.') };
}
