import type { Task } from '@polyconf/core';
import type { EnvNameResolver } from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import type { Environment } from './environment';
import { flagsOf } from './flags/names';
import { NamedVariables } from './named';
import { variablesFor } from './names';
import { PrefixedVariables } from './prefixed';

/**
 * Applies the `.env` files and then the real environment, which so wins for a key under any name. In each, the variables
 * that the schema names with `env` come first, and then those that start with `envPrefix`.
 */
export function* addVariables(layers: Layers, environment: Environment): Task<void> {
  const { envPrefix } = layers.options;
  const named = new NamedVariables(layers, environment);
  const prefixed = envPrefix === undefined ? undefined : new PrefixedVariables(layers, environment, envPrefix);
  named.warnOfUnused();
  for (const tier of ['dotenv', 'real'] as const) {
    yield* named.apply(tier);
    if (prefixed) yield* prefixed.apply(tier);
  }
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
