// Starts and finishes a load. Finishing coerces and validates the merged tree, emits warnings, and throws one
// `ConfigError` with every problem.

import { toPlainObject } from '../ast/plain';
import type { ObjectValue, Value } from '../ast/value';
import { ConfigError } from '../errors/config-error';
import { deliverWarnings, type Warning } from '../errors/warnings';
import type { ReadOptions } from '../options/settings';
import type { EnvNameResolver, Schema } from '../schema';
import type { Task } from '../task';
import { checkLoad, guardSecrets, renameDeprecatedKeys } from './check-load';
import { LoadContext, type LoadHooks } from './load-context';

export interface LoadResult {
  /** What the load returns. */
  readonly value: unknown;
  /** The value tree, as the schema saw it. */
  readonly root: Value;
  readonly warnings: readonly Warning[];
}

/** Starts a load. With a schema, even a syntax error hides the values of the schema's secret keys. */
export function createLoadContext(
  input: LoadContext['input'],
  options: ReadOptions & { readonly schema?: Schema | undefined },
  hooks?: LoadHooks,
): LoadContext {
  const load = new LoadContext(input, options, hooks);
  if (options.schema) guardSecrets(load, options.schema);
  return load;
}

/** Finishes a load that has one layer. */
export function finalizeSingleLayer(
  load: LoadContext,
  root: ObjectValue,
  schema: Schema | undefined,
): Task<LoadResult> {
  return finalizeLoad(load, schema ? renameDeprecatedKeys(load, root, schema) : root, schema);
}

/** Returns the value of the merged layers, or throws one error with every problem of the load. */
export function* finalizeLoad(
  load: LoadContext,
  written: ObjectValue,
  schema?: Schema,
  envNamesOf?: EnvNameResolver,
): Task<LoadResult> {
  const unset = load.unset.remaining(written);
  const checked = schema && (yield* checkLoad(load, written, schema, envNamesOf));
  // A problem without a path is an exception from the schema's own code. If a variable is unset, its empty placeholder
  // is the likely cause, so only the variable is reported.
  const found = checked?.problems.filter(({ path }) => path || unset.length === 0) ?? [];
  const problems = [...load.problems, ...unset, ...found];
  const warnings = deliverWarnings(load.warnings, load.options, load.input, problems);
  if (problems.length > 0) throw new ConfigError(problems, load.options);
  return { value: checked ? checked.value : toPlainObject(written), root: checked?.root ?? written, warnings };
}
