// The four public loaders.
import type { Loaded, Schema, Task } from '@polyconf/core';
import { runAsync, runSync } from '@polyconf/core/internal';
import { unlessAborted } from './abort';
import type { Config } from './config/config';
import { createConfig } from './config/config';
import { type ConfigDefinition, type Loadable, toDefinition } from './definition';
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
  const definition = toDefinition(sources, options);
  const { value } = await unlessAborted(definition.signal, () => runAsync(load(definition)));
  return value as Loaded<Given>;
}

/** Like `loadConfig`, but blocking. The schema must have no async refinement or transform. */
export function loadConfigSync<Own extends Optional = undefined, Given extends Optional = Own>(
  sources: Loadable<Own>,
  options: LoadOptions<Given> = {},
): Loaded<Given> {
  return runSync(load(toDefinition(sources, options))).value as Loaded<Given>;
}

/** Like `loadConfig`, but returns a `Config`: the value together with its origins, its warnings and getters by path. */
export async function openConfig<Own extends Optional = undefined, Given extends Optional = Own>(
  sources: Loadable<Own>,
  options: LoadOptions<Given> = {},
): Promise<Config<Loaded<Given>>> {
  const definition = toDefinition(sources, options);
  return unlessAborted(definition.signal, () => runAsync(open<Loaded<Given>>(definition)));
}

/** Like `openConfig`, but blocking. The schema must have no async refinement or transform. */
export function openConfigSync<Own extends Optional = undefined, Given extends Optional = Own>(
  sources: Loadable<Own>,
  options: LoadOptions<Given> = {},
): Config<Loaded<Given>> {
  return runSync(open(toDefinition(sources, options)));
}

function load(definition: ConfigDefinition): Task<LoadedConfig> {
  return runLoad(definition.sources, definition);
}

function* open<Output>(definition: ConfigDefinition): Task<Config<Output>> {
  return createConfig(yield* load(definition), definition);
}
