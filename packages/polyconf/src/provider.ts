// The public interface between polyconf and a store that configuration is fetched from.
import type { Dialect, Limits } from '@polyconf/core';

/** The settings that every provider has. */
export interface ProviderOptions {
  /** What errors and origins call the provider. */
  readonly name?: string;
  /** Whether its values are hidden in logs and explanations. A key's own `secret` keyword wins either way. */
  readonly secret?: boolean;
  /** Whether the store may have nothing stored at this location. A failure is still an error. */
  readonly optional?: boolean;
  /** How long a fetch may take, in milliseconds or as a duration such as `'3s'`. The default is 10 seconds. */
  readonly timeout?: number | string;
  /** How often `watchConfig` fetches again, in milliseconds or as a duration such as `'5m'`. */
  readonly refresh?: number | string;
}

/** A source that fetches its data. Its values are hidden unless `secret` is `false`. */
export interface Provider extends ProviderOptions {
  readonly name: string;
  /**
   * Fetches the data, or gives `undefined` if nothing is stored. To fail, throw an error. Its `message` is reported,
   * and so is its `hint` property if it has one.
   */
  load(context: ProviderContext): ProviderResult | undefined | PromiseLike<ProviderResult | undefined>;
  /**
   * Subscribes to a store that pushes changes. Call `changed()` after each one, until `context.signal` aborts. If this
   * function throws or rejects, the watcher reports the error and calls it again after a delay.
   */
  watch?(changed: () => void, context: ProviderContext): unknown;
}

/** What a provider's `load` and `watch` are given. */
export interface ProviderContext {
  /** Aborts when the time is up, the caller aborts, or the watcher closes. */
  readonly signal: AbortSignal;
  /** The environment variables, including those of the `dotenv` files. */
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The absolute path that relative paths start from. */
  readonly cwd: string;
  /** The load's limits. A provider that downloads should stop at `maxBytes`. */
  readonly limits: Limits;
}

/**
 * What a provider fetched: a nested object as `values`, a flat object with names such as `db.password` as `keys`, or a
 * document as `text`. The schema coerces the strings in `values` and `keys`, so `"5432"` satisfies `z.int()`.
 */
export type ProviderResult = { readonly values: object } | { readonly keys: object } | ProviderText;

/** A fetched document. It cannot read files or variables. */
export interface ProviderText {
  readonly text: string;
  readonly dialect?: string | Dialect | undefined;
  /** Without a `dialect`, the extension of this name chooses one. */
  readonly fileName?: string | undefined;
  /** If the extension chooses none, a media type such as `application/json` does. */
  readonly contentType?: string | undefined;
}

export function isProvider(source: unknown): source is Provider {
  return typeof (source as Partial<Provider> | undefined)?.load === 'function';
}
