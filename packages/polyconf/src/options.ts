import type { ParseOptions, Schema } from '@polyconf/core';
import type { DialectOptions } from './dialects';

/** A file or a folder that may be missing, or that names its own dialect. */
export interface PathSource extends Pick<DialectOptions, 'dialect'> {
  readonly path: string | URL;
  /** Forgives its absence, and nothing else. */
  readonly optional?: boolean;
}

/** Plain values from code. A property that is `undefined` overrides nothing. */
export interface ValuesSource {
  readonly values: object;
}

/** One layer of a config: the path or file URL of a file or a folder, or one of the object forms. */
export type ConfigSource = string | URL | PathSource | ValuesSource;

/** A source, or several of which later ones win. */
export type ConfigSources = ConfigSource | readonly ConfigSource[];

/** The options of `loadConfig` and `openConfig`. */
export interface LoadOptions<Given extends Schema | undefined = Schema | undefined>
  extends ParseOptions<Given>,
    DialectOptions {
  /** With `'APP'`, the variable `APP_DB__MAX_SIZE` overrides `db.max_size`, after all layers. */
  readonly envPrefix?: string;
  /** How layers merge arrays. `'replace'` by default. */
  readonly arrays?: 'replace' | 'append';
}
