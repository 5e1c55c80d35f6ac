import type { Loaded, Schema } from '@polyconf/core';
import type { ConfigSources, LoadOptions } from './options';

/** Sources and options in one object, which the service and the CLI both load. */
export interface ConfigDefinition<Given extends Schema | undefined = Schema | undefined> extends LoadOptions<Given> {
  readonly sources: ConfigSources;
}

/** The first argument of a loader: sources, or a definition. */
export type Loadable<Given extends Schema | undefined = Schema | undefined> = ConfigSources | ConfigDefinition<Given>;

/** Returns a definition unchanged, with its type. Export it from `polyconf.config.ts`, and pass it to `loadConfig`. */
export function defineConfig<Given extends Schema | undefined = undefined>(
  definition: ConfigDefinition<Given>,
): ConfigDefinition<Given> {
  return definition;
}

export function isDefinition(value: unknown): value is ConfigDefinition {
  return typeof value === 'object' && value !== null && 'sources' in value;
}

/**
 * Combines a loader's two arguments into one definition. An option that is `undefined` does not override the
 * definition.
 */
export function toDefinition<Options extends LoadOptions>(
  first: Loadable,
  options: Options,
): Options & ConfigDefinition {
  const isInSource =
    !isDefinition(first) && 'path' in Object(first) && !options?.schema && isSchema(Object(first).schema);
  if (isSchema(options) || isInSource) throw new TypeError('a schema goes in the options: { schema }');
  if (!isDefinition(first)) return { ...options, sources: first };
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...first, ...(Object.fromEntries(given) as Options), sources: first.sources };
}

function isSchema(value: unknown): boolean {
  return '~standard' in Object(value);
}

/** The type of the config that a definition loads: `InferConfig<typeof definition>`. */
export type InferConfig<Definition extends { readonly sources: unknown; readonly schema?: Schema | undefined }> =
  Loaded<[SchemaIn<Definition>] extends [never] ? undefined : SchemaIn<Definition>>;

type SchemaIn<Definition> = Extract<Definition[keyof Definition & 'schema'], Schema>;
