// A load as a tool runs it: from a definition, and perhaps on a machine that lacks what the service will have.

import { ConfigError, type KeyPath } from '@polyconf/core';
import {
  checkWithoutEnv,
  type Host,
  introspectSchema,
  type LoadHooks,
  runAsync,
  summarizeSchema,
} from '@polyconf/core/internal';
import type { ConfigDefinition } from '../definition';
import { variableName } from '../env/names';
import type { ConfigSource, SecretsSource } from '../options';
import { type LoadedConfig, runLoad } from '../pipeline';
import { isProvider } from '../provider';

export interface DefinitionLoadOptions {
  readonly host?: Host;
  /**
   * With it, no variable and no folder of secrets is read, and what only they could supply is passed over. It hears of
   * each required key that is, and without a path of each use of a variable in a document.
   */
  readonly onSkip?: (path?: KeyPath) => void;
}

export function loadDefinition(
  definition: ConfigDefinition,
  options: DefinitionLoadOptions,
  hooks: LoadHooks = {},
): Promise<LoadedConfig> {
  const { host, onSkip } = options;
  if (!onSkip) return runAsync(runLoad(definition.sources, definition, { ...hooks, host }));
  const sources = sourcesOf(definition).filter((source) => !isSecretStore(source));
  const lacking: LoadHooks = {
    onUnsetVariable: () => onSkip(),
    excuse: (check) => checkWithoutEnv(check, { couldSupply: (path) => couldSupply(definition, path), onSkip }),
  };
  return runAsync(runLoad(sources, { ...definition, env: false }, { ...hooks, ...lacking, host }));
}

/** A load without variables and secrets that says nothing, and gives nothing if it fails. */
export async function tryLoadWithoutEnv(definition: ConfigDefinition, host: Host): Promise<LoadedConfig | undefined> {
  try {
    return await loadDefinition({ ...definition, onWarning: 'ignore' }, { host, onSkip: () => undefined });
  } catch (error) {
    if (error instanceof ConfigError) return undefined;
    throw error;
  }
}

export function sourcesOf({ sources }: ConfigDefinition): ConfigSource[] {
  return [sources].flat();
}

function isSecretStore(source: ConfigSource): boolean {
  return isProvider(source) || (source as Partial<SecretsSource> | undefined)?.secrets !== undefined;
}

/** A secret's file or a prefixed variable can be named for any key. A variable that the schema names has one place. */
function couldSupply(definition: ConfigDefinition, path: KeyPath): boolean {
  const { schema, envPrefix } = definition;
  if (sourcesOf(definition).some(isSecretStore)) return true;
  if (envPrefix !== undefined && variableName(envPrefix, path)) return true;
  const places = schema ? [...summarizeSchema(introspectSchema(schema)).variables.values()].flat() : [];
  return places.some((place) => place.slice(0, path.length).every((key, depth) => key === path[depth]));
}
