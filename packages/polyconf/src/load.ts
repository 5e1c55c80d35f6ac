import type { Loaded, Schema } from '@polyconf/core';
import { runAsync, runSync } from '@polyconf/core/internal/loader';
import { assemble } from './assemble';
import { type Config, createConfig } from './config/config';
import type { ConfigSources, LoadOptions } from './options';

/** Loads a config from one source or several, and checks it against the schema. It does not block on reads. */
export async function loadConfig<Given extends Schema | undefined = undefined>(
  sources: ConfigSources,
  options: LoadOptions<Given> = {},
): Promise<Loaded<Given>> {
  return (await runAsync(assemble(sources, options))).value as Loaded<Given>;
}

/** Like `loadConfig`, but blocking. The schema must have no async refinement or transform. */
export function loadConfigSync<Given extends Schema | undefined = undefined>(
  sources: ConfigSources,
  options: LoadOptions<Given> = {},
): Loaded<Given> {
  return runSync(assemble(sources, options)).value as Loaded<Given>;
}

/** Loads as `loadConfig` does, and keeps the files read and the origin of each value, with getters by path. */
export async function openConfig<Given extends Schema | undefined = undefined>(
  sources: ConfigSources,
  options: LoadOptions<Given> = {},
): Promise<Config<Loaded<Given>>> {
  return createConfig(await runAsync(assemble(sources, options)), options);
}

/** Like `openConfig`, but blocking. The schema must have no async refinement or transform. */
export function openConfigSync<Given extends Schema | undefined = undefined>(
  sources: ConfigSources,
  options: LoadOptions<Given> = {},
): Config<Loaded<Given>> {
  return createConfig(runSync(assemble(sources, options)), options);
}
