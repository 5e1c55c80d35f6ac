// Looks up the dialect that `--dialect` or `--to` names.
import type { Dialect } from 'polyconf';
import { BUILT_IN_DIALECTS, chosenDialect, OPT_IN_DIALECTS } from 'polyconf/internal';
import { UsageError } from '../output/status';

export const ALL_DIALECTS: readonly Dialect[] = [...BUILT_IN_DIALECTS, ...OPT_IN_DIALECTS];
/** A flag can also name BarkML 0.10, which no extension selects. */
const NAMED_DIALECTS: readonly Dialect[] = [...ALL_DIALECTS, chosenDialect({ dialect: 'barkml-0.10' })];
export const DIALECT_NAMES: string = NAMED_DIALECTS.map(({ name }) => name).join(', ');

/** Finds a dialect by its name or by one of its extensions. `own` are a definition's dialects, which come first. */
export function dialectNamed(text: string, own: readonly Dialect[] = []): Dialect | undefined {
  const wanted = text.toLowerCase().replace(/^\./, '');
  return [...own, ...NAMED_DIALECTS].find(
    ({ name, extensions }) => name.toLowerCase() === wanted || extensions.includes(`.${wanted}`),
  );
}

export interface Target {
  readonly dialect: Dialect;
  /** The extension that the user named the dialect by, if any. */
  readonly extension?: string;
}

/** Finds the dialect that `--to` names. */
export function toTarget(name: string, own: readonly Dialect[] = []): Target {
  const dialect = dialectNamed(name, own);
  if (dialect) return asTarget(dialect, name);
  const names = new Set([...own, ...NAMED_DIALECTS].map((each) => each.name));
  throw new UsageError(`there is no dialect "${name}" for --to. Choose one of ${[...names].join(', ')}.`);
}

/** Keeps the extension, because `jsonc` and `json` name the same dialect but only `jsonc` allows comments. */
export function asTarget(dialect: Dialect, name: string): Target {
  return { dialect, extension: name.toLowerCase() === dialect.name ? undefined : name.replace(/^\.?/, '.') };
}
