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
import type { LoadedConfig } from '../pipeline';
import * as conversions from './conversions';
import type { Explanation } from './explain';
import { explain } from './explain';
import { type Origin, originOf } from './origin';
import { detectorFor } from './output';
import { redacted } from './redacted';
import type { TypedGetter } from './typed-paths';

/** Reads the value at a path. Only a path that leads nowhere gives the fallback; without one that is `missing-key`. */
export interface Getter<Result> {
  (path: ConfigPath): Result;
  <Fallback>(path: ConfigPath, fallback: Fallback): Result | Fallback;
}

/** A loaded config, with what is known about its values. Getters read the validated value. */
export interface Config<Output> {
  /** What `loadConfig` returns. */
  readonly value: Output;
  /** Every file read, imports included, as absolute paths. */
  readonly files: readonly string[];
  /** What loaded, but probably not as its writer meant. */
  readonly warnings: readonly Warning[];
  /** Where the value at a path starts. A path that leads nowhere is `missing-key`. */
  origin(path: ConfigPath): Origin;
  /** The value tree's node at a path, with its exact type, label and type hint. A schema's default has none. */
  node(path: ConfigPath): Value | undefined;
  /** Whether a path leads to a value. */
  has(path: ConfigPath): boolean;
  /** A copy of the value with each secret replaced by `[hidden]`, safe to log. */
  redacted(): unknown;
  /** Where each value at or below `path` came from, and what it overrode. Secrets are hidden unless `reveal` is set. */
  explain(options?: { readonly path?: ConfigPath; readonly reveal?: boolean }): Explanation[];
  /** Any value, unconverted. A path that the schema has gives its type. */
  readonly get: TypedGetter<Output> & Getter<unknown>;
  /** A string, or a number or boolean as text. */
  readonly getString: Getter<string>;
  /** A number without a fraction, a bigint, or a string that is wholly an integer. */
  readonly getInt: Getter<number | bigint>;
  /** A number, or a string that is wholly one. An integer that would be rounded is `number-range`. */
  readonly getFloat: Getter<number>;
  /** A boolean, `"true"` or `"false"`. */
  readonly getBool: Getter<boolean>;
  /** An array. SCF's `{}` and a childless CLEO key are `[]`. */
  readonly getArray: Getter<unknown[]>;
  /** An object. */
  readonly getObject: Getter<Record<string, unknown>>;
}

export function createConfig<Output>(loaded: LoadedConfig, options: { frames?: boolean }): Config<Output> {
  const { value, root, files, warnings } = loaded;
  const valueAt = (steps: KeyPath): unknown => steps.reduce(propertyOf, value);
  const nodeAt = (steps: KeyPath): Value | undefined => unlessDefault(steps.reduce<Value | undefined>(childOf, root));
  /** The schema may have dropped a key that the tree still has. */
  const stepsOf = (path: ConfigPath): KeyPath => {
    const steps = resolvePath(path, value, propertyOf);
    if (valueAt(steps) !== undefined) return steps;
    const written = resolvePath<Value>(path, root, childOf);
    return nodeAt(written) ? written : steps;
  };

  /** The node that a value came from, which may be a scalar that the schema turned into more. */
  const sourceAt = (steps: KeyPath): Value | undefined =>
    unlessDefault(
      steps.reduce<Value | undefined>((node, step) => (node && 'value' in node ? node : childOf(node, step)), root),
    );

  let hasHiddenSecrets = false;
  const errorOf = (problem: Problem): ConfigError => {
    // A load that had nothing to say has not looked for what its secrets are copies of.
    if (!hasHiddenSecrets) detectorFor(loaded).hideInFrames();
    hasHiddenSecrets = true;
    return new ConfigError(problem, options);
  };

  const missing = (steps: KeyPath): ConfigError => {
    const depth = steps.findIndex((_, index) => valueAt(steps.slice(0, index + 1)) === undefined);
    const parent = steps.slice(0, depth);
    const holder = valueAt(parent);
    const at = depth === 0 ? { source: root.source, start: root.start, end: root.start } : sourceAt(parent);
    // The keys inside a variable's text may be parts of a secret.
    const keys = typeof holder === 'object' && holder && !(at && 'env' in at) ? Object.keys(holder) : [];
    const hint = didYouMean(`${steps[depth]}`, keys);
    const reason = `there is no value at ${formatPath(steps)}`;
    return errorOf({ code: 'missing-key', reason, hint, at, path: steps });
  };

  const getter =
    <Result>({ wanted, convert }: conversions.GetterConversion<Result>): Getter<Result> =>
    (path: ConfigPath, ...fallback: unknown[]): Result => {
      const steps = stepsOf(path);
      const found = valueAt(steps);
      if (found === undefined && fallback.length > 0) return fallback[0] as Result;
      if (found === undefined) throw missing(steps);
      const at = sourceAt(steps);
      const converted = convert(found, at);
      if (converted !== conversions.MISMATCH && converted !== conversions.OUT_OF_RANGE) return converted;

      const isMismatch = converted === conversions.MISMATCH;
      const code: Problem['code'] = isMismatch ? 'type-mismatch' : 'number-range';
      const fault = isMismatch
        ? `is ${conversions.describeValue(found)}, not ${wanted}`
        : `does not fit ${wanted} exactly`;
      const reason = `${formatPath(steps) || 'the root'} ${fault}`;
      throw errorOf({
        code,
        reason: at ? withOrigin(reason, at) : `${reason} (the schema's default)`,
        at,
        path: steps,
      });
    };

  return {
    value: value as Output,
    files,
    warnings,
    origin(path: ConfigPath): Origin {
      const steps = stepsOf(path);
      if (valueAt(steps) === undefined && !nodeAt(steps)) throw missing(steps);
      const node = sourceAt(steps);
      return node ? originOf(node) : { kind: 'default' };
    },
    node: (path) => nodeAt(stepsOf(path)),
    has: (path) => valueAt(stepsOf(path)) !== undefined,
    redacted: () => redacted(loaded),
    explain({ path = [], reveal } = {}): Explanation[] {
      const steps = stepsOf(path);
      if (steps.length > 0 && valueAt(steps) === undefined) throw missing(steps);
      return explain(loaded, steps, reveal);
    },
    get: getter(conversions.TO_ANYTHING) as Config<Output>['get'],
    getString: getter(conversions.TO_STRING),
    getInt: getter(conversions.TO_INTEGER),
    getFloat: getter(conversions.TO_FLOAT),
    getBool: getter(conversions.TO_BOOLEAN),
    getArray: getter(conversions.TO_ARRAY),
    getObject: getter(conversions.TO_OBJECT),
  };
}

/** The tree has those parts of a default that an override has left. */
function unlessDefault(node: Value | undefined): Value | undefined {
  return node && 'value' in node && detailsOf(node.source).isDefault ? undefined : node;
}
