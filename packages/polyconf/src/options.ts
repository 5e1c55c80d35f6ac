import { ConfigError, type ParseOptions, type Schema } from '@polyconf/core';
import { quoteName } from '@polyconf/core/internal';
import type { DialectOptions } from './dialects';
import type { KeywordsByPath } from './keywords';
import type { Provider } from './provider';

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
  /** Keeps an array, which has a `values` method, from matching this type. */
  readonly length?: never;
}

/** A folder with one file per secret, as Docker and Kubernetes mount them. The file `db.password` sets that key. */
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

/** One source of a config: the path or file URL of a file or a folder, one of the object forms, or a provider. */
export type ConfigSource =
  string | URL | PathSource | ValuesSource | SecretsSource | UnsetSource | TextSource | Provider;

/** One source, or several. Later sources win. */
export type ConfigSources = ConfigSource | readonly ConfigSource[];

/** The options of `loadConfig` and `openConfig`. */
export interface LoadOptions<Given extends Schema | undefined = Schema | undefined>
  extends ParseOptions<Given>,
    DialectOptions {
  /**
   * Keywords by path, such as `{ 'db.url': { env: 'DATABASE_URL', secret: true } }`. They work with any validator or
   * none, and win over `.meta()`. `*` stands for any key or index.
   */
  readonly keywords?: KeywordsByPath<NoInfer<Given>>;
  /** Which of the keys that the schema drops get a warning: likely `'typos'`, which is the default, or `'all'`. */
  readonly unknownKeys?: 'typos' | 'all';
  /** With `'APP'`, the variable `APP_DB__MAX_SIZE` overrides `db.max_size`, after all sources. */
  readonly envPrefix?: string;
  /** How layers merge arrays. `'replace'` by default. */
  readonly arrays?: 'replace' | 'append';
  /** With `'production'`, the file `app.ura` is followed by `app.production.ura`, in any dialect, if that exists. */
  readonly profile?: string | readonly (string | undefined)[] | undefined;
  /**
   * The `.env` files to read. `true` reads `.env`, `.env.local`, `.env.PROFILE` and `.env.PROFILE.local`, if they
   * exist.
   */
  readonly dotenv?: boolean | string | URL | readonly (string | URL)[];
  /** Lets the variable `X_FILE` name a file that holds the value of the variable `X`. */
  readonly fileVariables?: boolean;
  /** Expands `$NAME` and `${NAME}` in the values of `.env` files, as Docker Compose does. */
  readonly expandDotenv?: boolean;
  /** An empty variable counts as not set. */
  readonly ignoreEmptyEnv?: boolean;
  /** Expands `${NAME}` and `${NAME:-default}` in the strings of dialects that cannot name a variable themselves. */
  readonly interpolate?: boolean;
  /** Reads flags such as `--db.pool-size 3`, which beat variables. `true` stands for `process.argv.slice(2)`. */
  readonly argv?: boolean | readonly string[];
  /**
   * Values by path, such as `{ 'db.port': 1 }`. They win over everything else. Strings are coerced as variables are.
   */
  readonly overrides?: object;
  /** Freezes the result's plain objects and arrays, deeply. */
  readonly freeze?: boolean;
  /** Cancels an async load, which then rejects with the signal's reason. It also closes a watcher. */
  readonly signal?: AbortSignal | undefined;
}

/** The names of the `profile` option, each once. */
export function profilesOf({ profile }: LoadOptions): string[] {
  const names = [profile || []].flat().flatMap((name) => name || []);
  if (names.some((name) => typeof name !== 'string')) throw new TypeError('the profile option is a name, or several');
  const invalid = names.find((name) => /[\\/\0]/.test(name));
  if (invalid === undefined) return [...new Set(names)];
  const reason = `the profile ${quoteName(invalid)} holds a path separator`;
  throw new ConfigError({ code: 'io', reason, hint: "a profile is a part of a file's name, such as production" });
}

export function reportsAllUnknownKeys({ unknownKeys = 'typos' }: LoadOptions): boolean {
  if (unknownKeys !== 'typos' && unknownKeys !== 'all')
    throw new TypeError("the unknownKeys option is 'typos' or 'all'");
  return unknownKeys === 'all';
}
