import type { Task } from '@polyconf/core';
import { type EnvNameResolver, summarizeSchema } from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import type { Environment } from './environment';
import { addNamedVariables } from './named';
import { variableName } from './names';
import { addPrefixedVariables } from './prefixed';

/** Applies the variables that the schema names with `env`, and then those that start with `envPrefix`. */
export function* addVariables(layers: Layers, environment: Environment): Task<void> {
  const { envPrefix } = layers.options;
  yield* addNamedVariables(layers, environment);
  if (envPrefix !== undefined) yield* addPrefixedVariables(layers, environment, envPrefix);
}

/** Returns the function that tells a missing-key hint which variable would set the key. */
export function envNameResolverOf({ options: { envPrefix }, schemaNode }: Layers): EnvNameResolver {
  return (path, { env }) => {
    // The `env` keyword has no effect inside an array or a record.
    const name = env?.[0];
    const paths = name && schemaNode ? summarizeSchema(schemaNode).variables.get(name) : undefined;
    if (paths?.some(({ length }) => length === path.length)) return name;
    return envPrefix === undefined ? undefined : variableName(envPrefix, path);
  };
}
