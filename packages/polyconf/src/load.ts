// The four public loaders.
import type { Loaded, Schema, Task } from '@polyconf/core';
import { runAsync, runSync } from '@polyconf/core/internal';
import { unlessAborted } from './abort';
import type { Config } from './config/config';
import { createConfig } from './config/config';
import { type Loadable, toDefinition } from './definition';
import type { LoadOptions } from './options';
import { type LoadedConfig, runLoad } from './pipeline';

type Optional = Schema | undefined;

/**
 * Loads a config from its sources or its definition, and validates it against the schema. It rejects with a
 * `ConfigError` that gives the file, line and column of each problem.
 *
 * @example
 * const config = await loadConfig('app.ura', { schema });
 */
export async function loadConfig<Own extends Optional = undefined, Given extends Optional = Own>(
  sources: Loadable<Own>,
  options: LoadOptions<Given> = {},
): Promise<Loaded<Given>> {
  return (await runAbortable(sources, options, load)).value as Loaded<Given>;
}

/** Like `loadConfig`, but blocking. The schema must have no async refinement or transform. */
export function loadConfigSync<Own extends Optional = undefined, Given extends Optional = Own>(
  sources: Loadable<Own>,
  options: LoadOptions<Given> = {},
): Loaded<Given> {
  return runSync(load(sources, options)).value as Loaded<Given>;
}

/** Like `loadConfig`, but returns a `Config`: the value together with its origins, its warnings and getters by path. */
export async function openConfig<Own extends Optional = undefined, Given extends Optional = Own>(
  sources: Loadable<Own>,
  options: LoadOptions<Given> = {},
): Promise<Config<Loaded<Given>>> {
  return runAbortable(sources, options, open<Loaded<Given>>);
}

/** Like `openConfig`, but blocking. The schema must have no async refinement or transform. */
export function openConfigSync<Own extends Optional = undefined, Given extends Optional = Own>(
  sources: Loadable<Own>,
  options: LoadOptions<Given> = {},
): Config<Loaded<Given>> {
  return runSync(open(sources, options));
}

function runAbortable<Result>(
  first: Loadable,
  options: LoadOptions,
  start: (first: Loadable, options: LoadOptions) => Task<Result>,
): Promise<Result> {
  return unlessAborted(toDefinition(first, options).signal, () => runAsync(start(first, options)));
}

function load(first: Loadable, options: LoadOptions): Task<LoadedConfig> {
  const definition = toDefinition(first, options);
  return runLoad(definition.sources, definition);
}

function* open<Output>(first: Loadable, options: LoadOptions): Task<Config<Output>> {
  const definition = toDefinition(first, options);
  return createConfig(yield* runLoad(definition.sources, definition), definition);
}
