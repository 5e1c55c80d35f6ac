// The object that `openConfig` returns.

import { ConfigError, type KeyPath, type Problem, type Value, type Warning } from '@polyconf/core';
import {
  type ConfigPath,
  childOf,
  detailsOf,
  didYouMean,
  formatPath,
  propertyOf,
  resolvePath,
  withOrigin,
} from '@polyconf/core/internal';
import { type ToEnvOptions, toEnv } from '../env/to-env';
import type { LoadedConfig } from '../pipeline';
import * as conversions from './conversions';
import { type Explanation, explain } from './explain';
import { type Origin, originOf } from './origin';
import { detectorFor } from './output';
import { redacted } from './redacted';
import { redactWhenLogged } from './safe-logging';
import type { TypedGetter } from './typed-paths';

/** Reads the value at a path. If there is none, it returns the fallback, or throws `missing-key` without one. */
export interface Getter<Result> {
  (path: ConfigPath): Result;
  <Fallback>(path: ConfigPath, fallback: Fallback): Result | Fallback;
}

/**
 * A loaded config, with the origin of each value and getters that read the validated value by path. It is safe to log:
 * `JSON.stringify` and `console.log` print what `redacted()` returns.
 */
export interface Config<Output> {
  /** What `loadConfig` returns, secrets included. It is not enumerable, so that loggers skip it. */
  readonly value: Output;
  /** Every file read, imports included, as absolute paths. */
  readonly files: readonly string[];
  /** The likely mistakes that did not stop the load. */
  readonly warnings: readonly Warning[];
  /** Where the value at a path came from. It throws `missing-key` if there is no such value. */
  origin(path: ConfigPath): Origin;
  /** The parsed node at a path, with its exact type, label and type hint. A default from the schema has no node. */
  node(path: ConfigPath): Value | undefined;
  /** Whether a path leads to a value. */
  has(path: ConfigPath): boolean;
  /** A copy of the value with each secret replaced by `[hidden]`, safe to log. */
  redacted(): unknown;
  /**
   * The config as environment variables, secrets included: one for each key that has an `env` name or is reached by
   * `envPrefix`. Loading the same schema from them gives the same config.
   */
  toEnv(): Record<string, string>;
  /** Where each value at or below `path` came from, and what it overrode. Secrets are hidden unless `reveal` is set. */
  explain(options?: { readonly path?: ConfigPath; readonly reveal?: boolean }): Explanation[];
  /** Reads any value without converting it. The result is typed if the schema has the path. */
  readonly get: TypedGetter<Output> & Getter<unknown>;
  /** Reads a string. A number or a boolean is converted to text. */
  readonly getString: Getter<string>;
  /** Reads an integer: a whole number, a bigint, or a string such as `"42"`. */
  readonly getInt: Getter<number | bigint>;
  /** Reads a number, or a string such as `"1.5"`. It throws `number-range` if an integer would be rounded. */
  readonly getFloat: Getter<number>;
  /** Reads a boolean, or the string `"true"` or `"false"`. */
  readonly getBool: Getter<boolean>;
  /** Reads an array. SCF's `{}` and a CLEO key without children count as `[]`. */
  readonly getArray: Getter<unknown[]>;
  /** Reads an object. */
  readonly getObject: Getter<Record<string, unknown>>;
}

export function createConfig<Output>(
  loaded: LoadedConfig,
  options: ToEnvOptions & { frames?: boolean },
): Config<Output> {
  const { value, root, files, warnings } = loaded;
  const valueAt = (segments: KeyPath): unknown => segments.reduce(propertyOf, value);
  const nodeAt = (segments: KeyPath): Value | undefined =>
    unlessDefault(segments.reduce<Value | undefined>(childOf, root));
  /**
   * Splits a path by the keys of the output, or else by those of the input, since the schema may have dropped a key.
   */
  const segmentsOf = (path: ConfigPath): KeyPath => {
    const segments = resolvePath(path, value, propertyOf);
    if (valueAt(segments) !== undefined) return segments;
    const written = resolvePath<Value>(path, root, childOf);
    return nodeAt(written) ? written : segments;
  };

  /** The input node behind a value. If the schema parsed a string into an object, that is the string's node. */
  const inputNodeAt = (segments: KeyPath): Value | undefined =>
    unlessDefault(
      segments.reduce<Value | undefined>(
        (node, segment) => (node && 'value' in node ? node : childOf(node, segment)),
        root,
      ),
    );

  let hasHiddenSecrets = false;
  const createError = (problem: Problem): ConfigError => {
    // A load without errors or warnings has not yet told code frames where its secrets are.
    if (!hasHiddenSecrets) detectorFor(loaded).hideInFrames();
    hasHiddenSecrets = true;
    return new ConfigError(problem, options);
  };

  const missingKeyError = (segments: KeyPath): ConfigError => {
    const depth = segments.findIndex((_, index) => valueAt(segments.slice(0, index + 1)) === undefined);
    const parent = segments.slice(0, depth);
    const parentValue = valueAt(parent);
    const at = depth === 0 ? { source: root.source, start: root.start, end: root.start } : inputNodeAt(parent);
    // The keys inside a variable's text may be parts of a secret.
    const keys = typeof parentValue === 'object' && parentValue && !(at && 'env' in at) ? Object.keys(parentValue) : [];
    const hint = didYouMean(`${segments[depth]}`, keys);
    const reason = `there is no value at ${formatPath(segments)}`;
    return createError({ code: 'missing-key', reason, hint, at, path: segments });
  };

  const getter =
    <Result>({ expected, convert }: conversions.GetterConversion<Result>): Getter<Result> =>
    (path: ConfigPath, ...fallback: unknown[]): Result => {
      const segments = segmentsOf(path);
      const found = valueAt(segments);
      if (found === undefined && fallback.length > 0) return fallback[0] as Result;
      if (found === undefined) throw missingKeyError(segments);
      const at = inputNodeAt(segments);
      const converted = convert(found, at);
      if (converted !== conversions.MISMATCH && converted !== conversions.OUT_OF_RANGE) return converted;

      const isMismatch = converted === conversions.MISMATCH;
      const code: Problem['code'] = isMismatch ? 'type-mismatch' : 'number-range';
      const mismatch = isMismatch
        ? `is ${conversions.describeValue(found)}, not ${expected}`
        : `does not fit ${expected} exactly`;
      const reason = `${formatPath(segments) || 'the root'} ${mismatch}`;
      throw createError({
        code,
        reason: at ? withOrigin(reason, at) : `${reason} (the schema's default)`,
        at,
        path: segments,
      });
    };

  const config: Config<Output> = {
    value: value as Output,
    files,
    warnings,
    origin(path: ConfigPath): Origin {
      const segments = segmentsOf(path);
      if (valueAt(segments) === undefined && !nodeAt(segments)) throw missingKeyError(segments);
      const node = inputNodeAt(segments);
      return node ? originOf(node) : { kind: 'default' };
    },
    node: (path) => nodeAt(segmentsOf(path)),
    has: (path) => valueAt(segmentsOf(path)) !== undefined,
    redacted: () => redacted(loaded),
    toEnv: () => toEnv(loaded, options),
    explain({ path = [], reveal } = {}): Explanation[] {
      const segments = segmentsOf(path);
      if (segments.length > 0 && valueAt(segments) === undefined) throw missingKeyError(segments);
      return explain(loaded, segments, reveal);
    },
    get: getter(conversions.TO_ANYTHING) as Config<Output>['get'],
    getString: getter(conversions.TO_STRING),
    getInt: getter(conversions.TO_INTEGER),
    getFloat: getter(conversions.TO_FLOAT),
    getBool: getter(conversions.TO_BOOLEAN),
    getArray: getter(conversions.TO_ARRAY),
    getObject: getter(conversions.TO_OBJECT),
  };
  return redactWhenLogged(config, ['value'], config.redacted);
}

/** When an override changes part of a default, the rest of that default is in the tree. It was never written. */
function unlessDefault(node: Value | undefined): Value | undefined {
  return node && 'value' in node && detailsOf(node.source).isDefault ? undefined : node;
}
