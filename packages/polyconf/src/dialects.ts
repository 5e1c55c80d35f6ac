// Chooses the dialect for a name or a file.
import { ConfigError, type Dialect } from '@polyconf/core';
import { didYouMean, quoteName, writerOf } from '@polyconf/core/internal';
import type { EditableDialect, EditSupport } from '@polyconf/edit';
import { editSupports, type Language } from '#lazy';
import { BARKML_010, BUILT_IN_DIALECTS, OPT_IN_DIALECTS } from './built-in-dialects';

/** Matches `.env`, `.env.local` and `production.env`. */
const DOTENV_NAME = /^\.env\.|\.env$/;

/** How a dialect is chosen. */
export interface DialectOptions {
  /** A dialect's name or a dialect object, in place of the one that a file's extension implies. */
  readonly dialect?: string | Dialect;
  /** More dialects, tried before the built-in ones. */
  readonly dialects?: readonly Dialect[];
}

export function availableDialects({ dialects }: DialectOptions): readonly Dialect[] {
  return dialects ? [...dialects.map(checked), ...BUILT_IN_DIALECTS] : BUILT_IN_DIALECTS;
}

/** The dialect that the `dialect` option names. */
export function chosenDialect(options: DialectOptions = {}): Dialect {
  const { dialect } = options;
  if (typeof dialect === 'object' && dialect) return checked(dialect);
  // A version of a language has no extension of its own, so only its name chooses it.
  const available = [...availableDialects(options), BARKML_010, ...OPT_IN_DIALECTS];
  const found = available.find(({ name }) => name.toLowerCase() === dialect?.toLowerCase());
  if (found) return found;
  const names = [...new Set(available.map(({ name }) => name))];
  throw new ConfigError({
    code: 'unknown-dialect',
    reason: dialect ? `there is no dialect named ${quoteName(dialect)}` : 'the dialect option is missing',
    hint: (dialect && didYouMean(dialect, names)) || `choose one of ${names.join(', ')}`,
  });
}

export function dialectByExtension(file: string, options: DialectOptions): Dialect | undefined {
  return availableDialects(options).find(({ extensions }) => endsInOneOf(file, extensions));
}

/** Like `dialectByExtension`, but it also knows the extensions of files that exist only to be imported. */
export function dialectByAnyExtension(file: string, options: DialectOptions): Dialect | undefined {
  return (
    dialectByExtension(file, options) ??
    availableDialects(options).find(({ importExtensions }) => endsInOneOf(file, importExtensions))
  );
}

function endsInOneOf(file: string, extensions: readonly string[] = []): boolean {
  return extensions.some((each) => file.toLowerCase().endsWith(each.toLowerCase()));
}

/** Whether a folder's file is a layer: it has the extension of an available dialect, or of the `dialect` option. */
export function isLayerFile(file: string, { dialect, dialects = [] }: DialectOptions): boolean {
  return !!dialectByExtension(file, { dialects: typeof dialect === 'object' ? [dialect, ...dialects] : dialects });
}

/** The dialect for a file: the `dialect` option if there is one, and otherwise the dialect of its extension. */
export function dialectOfFile(file: string, options: DialectOptions): Dialect {
  if (options.dialect !== undefined) return chosenDialect(options);
  const dialect = dialectByAnyExtension(file, options) ?? dialectByExtension(file, { dialects: OPT_IN_DIALECTS });
  if (dialect) return dialect;
  const name = file.split(/[\\/]/).at(-1) ?? file;
  const known = new Set([...availableDialects(options), ...OPT_IN_DIALECTS].flatMap(({ extensions }) => extensions));
  throw new ConfigError({
    code: 'unknown-dialect',
    reason: `no dialect has the extension of ${quoteName(name)}`,
    hint: DOTENV_NAME.test(name)
      ? 'a .env file is not a source: read it with the dotenv option'
      : `name its language with the dialect option, or use one of ${[...known].join(' ')}`,
    file,
  });
}

/** What formatting, editing and conversion know about a dialect. For a user's own dialect, that is nothing. */
export function editSupportOf({ language }: Dialect): EditSupport {
  return language && Object.hasOwn(editSupports, language) ? editSupports[language as Language]() : {};
}

export function editable(dialect: Dialect): EditableDialect {
  return { ...dialect, write: writerOf(dialect), editing: editSupportOf(dialect) };
}

/** Catches a parser that was passed as it is, which would otherwise fail deep inside a load. */
function checked(dialect: Dialect): Dialect {
  const missing = ['name', 'extensions', 'grammar'].filter((field) => !(field in Object(dialect)));
  if (missing.length === 0) return dialect;
  throw new TypeError(
    `a dialect has no ${missing.join(' and no ')}: make one from a parser with defineDialect({ name, extensions, parse })`,
  );
}
