import { ConfigError, type ParseOptions, type Schema } from '@polyconf/core';
import { quoteName } from '@polyconf/core/internal';
import type { DialectOptions } from './dialects';

/** A file or a folder that may be missing, or that names its own dialect. */
export interface PathSource extends Pick<DialectOptions, 'dialect'> {
  /** `{profile}` in the path stands for each profile in turn, and makes the source optional. */
  readonly path: string | URL;
  /** Skips the source if nothing is at the path. Any other failure is still an error. */
  readonly optional?: boolean;
}

/** Plain values from code. A property that is `undefined` overrides nothing. */
export interface ValuesSource {
  readonly values: object;
  /** An array has a `values` too, and is no such source. */
  readonly length?: never;
}

/** A folder with a file for each secret, as Docker and Kubernetes mount them. A file's name is its key's path. */
export interface SecretsSource {
  readonly secrets: string | URL;
  /** Skips the source if the folder does not exist. Any other failure is still an error. */
  readonly optional?: boolean;
}

/** Text that was fetched or embedded. It reads no files and no environment unless `imports` or `env` is given. */
export interface TextSource extends Pick<DialectOptions, 'dialect'> {
  readonly text: string;
  /** What errors call it. Without a `dialect`, its extension chooses one. */
  readonly name?: string;
}

/** An optional source whose path comes from a variable. It is skipped if that is not set. */
export type UnsetSource =
  | (Omit<PathSource, 'path'> & { readonly path: string | URL | undefined; readonly optional: true })
  | { readonly secrets: string | URL | undefined; readonly optional: true };

/** One source of a config: the path or file URL of a file or a folder, or one of the object forms. */
export type ConfigSource = string | URL | PathSource | ValuesSource | SecretsSource | UnsetSource | TextSource;

/** A source, or several of which later ones win. */
export type ConfigSources = ConfigSource | readonly ConfigSource[];

/** The options of `loadConfig` and `openConfig`. */
export interface LoadOptions<Given extends Schema | undefined = Schema | undefined>
  extends ParseOptions<Given>,
    DialectOptions {
  /** With `'APP'`, the variable `APP_DB__MAX_SIZE` overrides `db.max_size`, after all sources. */
  readonly envPrefix?: string;
  /** How layers merge arrays. `'replace'` by default. */
  readonly arrays?: 'replace' | 'append';
  /** With `'production'`, `app.production.EXT` follows the file `app.ura` if it exists. */
  readonly profile?: string | readonly (string | undefined)[] | undefined;
  /** The `.env` files to read, or `true` for those that exist of `.env`, `.env.local` and the profiles' own. */
  readonly dotenv?: boolean | string | URL | readonly (string | URL)[];
  /** Where a variable `X` would be read, `X_FILE` may name a file that holds its text. */
  readonly fileVariables?: boolean;
  /** An empty variable counts as not set. */
  readonly ignoreEmptyEnv?: boolean;
  /** Expands `${NAME}` and `${NAME:-default}` in the strings of dialects that cannot name a variable themselves. */
  readonly interpolate?: boolean;
  /** Values by their paths, which win over all else. Text is converted as a variable's is. */
  readonly overrides?: object;
  /** Freezes the result's plain objects and arrays, deeply. */
  readonly freeze?: boolean;
}

/** The names of the `profile` option, each once. */
export function profilesOf({ profile }: LoadOptions): string[] {
  const names = [profile || []].flat().flatMap((name) => name || []);
  if (names.some((name) => typeof name !== 'string')) throw new TypeError('the profile option is a name, or several');
  const stray = names.find((name) => /[\\/\0]/.test(name));
  if (stray === undefined) return [...new Set(names)];
  const reason = `the profile ${quoteName(stray)} holds a path separator`;
  throw new ConfigError({ code: 'io', reason, hint: "a profile is a part of a file's name, such as production" });
}
