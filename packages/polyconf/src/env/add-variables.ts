import type { Task } from '@polyconf/core';
import { type EnvNameResolver, summarizeSchema } from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import type { Environment } from './environment';
import { addNamedVariables } from './named';
import { variableName } from './names';
import { addPrefixedVariables } from './prefixed';

/** Gives the layers of the variables that the schema names, and then of those with the prefix. */
export function* addVariables(layers: Layers, environment: Environment): Task<void> {
  const { envPrefix } = layers.options;
  yield* addNamedVariables(layers, environment);
  if (envPrefix !== undefined) yield* addPrefixedVariables(layers, environment, envPrefix);
}

/** Names the variable that would set a missing key. */
export function envNameResolverOf({ options: { envPrefix }, description }: Layers): EnvNameResolver {
  return (path, { env }) => {
    // Inside a list or a record the keyword names nothing.
    if (env && description && summarizeSchema(description).variables.get(env)?.length === path.length) return env;
    return envPrefix === undefined ? undefined : variableName(envPrefix, path);
  };
}
