import type { Task } from '@polyconf/core';
import type { Layers } from '../merge/layers';
import type { Environment } from './environment';
import { NamedVariables } from './named';
import { PrefixedVariables } from './prefixed';

/**
 * Applies the `.env` files first, so that the real environment wins even if it uses another name for a key. In each of
 * the two, the variables that the schema names with `env` come before those that start with `envPrefix`.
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
