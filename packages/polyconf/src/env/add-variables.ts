import type { Task } from '@polyconf/core';
import type { EnvNameResolver } from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import type { Environment } from './environment';
import { flagsOf } from './flags/names';
import { addNamedVariables } from './named';
import { variablesFor } from './names';
import { addPrefixedVariables } from './prefixed';

/** Applies the variables that the schema names with `env`, and then those that start with `envPrefix`. */
export function* addVariables(layers: Layers, environment: Environment): Task<void> {
  const { envPrefix } = layers.options;
  yield* addNamedVariables(layers, environment);
  if (envPrefix !== undefined) yield* addPrefixedVariables(layers, environment, envPrefix);
}

/** Returns the function that tells a missing-key hint which variables or flag would set the key. */
export function envNameResolverOf(layers: Layers, environment: Environment | undefined): EnvNameResolver {
  const { options, schemaNode } = layers;
  return (path, { env, flag }) => {
    // In a union, only the names of the chosen branch apply.
    const variables = environment ? variablesFor(layers, path, env ?? []) : [];
    const [flagName] = options.argv && flag && schemaNode ? flagsOf(schemaNode, path) : [];
    return [...variables, ...(flagName ? [flagName] : [])].join(' or ') || undefined;
  };
}
