import type { Task } from '@polyconf/core';
import type { Layers } from '../merge/layers';
import type { Environment } from './environment';
import { NamedVariables } from './named';
import { PrefixedVariables } from './prefixed';

/**
 * Applies each `.env` file in turn and then the real environment, so that the later one wins even if it uses another
 * name for a key. In each, the variables that the schema names with `env` come before those that start with `envPrefix`.
 */
export function* addVariables(layers: Layers, environment: Environment): Task<void> {
  const { envPrefix } = layers.options;
  const named = new NamedVariables(layers, environment);
  const prefixed = envPrefix === undefined ? undefined : new PrefixedVariables(layers, environment, envPrefix);
  named.warnOfUnused();
  for (const tier of environment.tiers()) {
    yield* named.apply(tier);
    if (prefixed) yield* prefixed.apply(tier);
  }
}
