import type { EnvNameResolver } from '@polyconf/core/internal';
import type { Environment } from './env/environment';
import { flagsOf } from './env/flags/names';
import { variablesFor } from './env/names';
import type { Layers } from './merge/layers';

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
