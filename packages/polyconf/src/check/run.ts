// Loads a definition for a tool, which may run on a machine without the service's variables and secrets.

import { ConfigError, type Dialect, type KeyPath } from '@polyconf/core';
import {
  checkWithoutEnv,
  type Host,
  introspectSchema,
  type LoadHooks,
  nodeHost,
  runAsync,
  summarizeSchema,
} from '@polyconf/core/internal';
import type { ConfigDefinition } from '../definition';
import { variableName } from '../env/names';
import { withKeywordsInSchema } from '../keywords';
import type { ConfigSource, SecretsSource } from '../options';
import { type LoadedConfig, runLoad } from '../pipeline';
import { isProvider } from '../provider';
import { expandSources } from '../sources/expand';

export interface DefinitionLoadOptions {
  readonly host?: Host;
  /**
   * If it is given, no variables and no secrets are read. It is called with the path of each required key that only
   * they could supply, and without a path for each use of a variable in a document.
   */
  readonly onSkip?: (path?: KeyPath) => void;
}

export function loadDefinition(
  given: ConfigDefinition,
  options: DefinitionLoadOptions,
  hooks: LoadHooks = {},
): Promise<LoadedConfig> {
  // The command line is the tool's own, not the service's.
  const definition = { ...given, argv: false };
  const { host, onSkip } = options;
  if (!onSkip) return runAsync(runLoad(definition.sources, definition, { ...hooks, host }));
  const sources = sourcesOf(definition).filter((source) => !isSecretStore(source));
  const withoutEnvHooks: LoadHooks = {
    onUnsetVariable: () => onSkip(),
    checkWithoutEnv: (check) => checkWithoutEnv(check, { couldSupply: (path) => couldSupply(given, path), onSkip }),
  };
  return runAsync(runLoad(sources, { ...definition, env: false }, { ...hooks, ...withoutEnvHooks, host }));
}

/** Loads without variables, secrets or warnings. Returns `undefined` if the load fails. */
export async function tryLoadWithoutEnv(definition: ConfigDefinition, host: Host): Promise<LoadedConfig | undefined> {
  try {
    return await loadDefinition({ ...definition, onWarning: 'ignore' }, { host, onSkip: () => undefined });
  } catch (error) {
    if (error instanceof ConfigError) return undefined;
    throw error;
  }
}

/** The `dialects` option, with YAML or TOML added if the definition's sources turn them on. */
export async function dialectsInUse(definition: ConfigDefinition): Promise<readonly Dialect[] | undefined> {
  return (await runAsync(expandSources(sourcesOf(definition), definition, nodeHost))).dialects;
}

export function sourcesOf({ sources }: ConfigDefinition): ConfigSource[] {
  return [sources].flat();
}

function isSecretStore(source: ConfigSource): boolean {
  return isProvider(source) || (source as Partial<SecretsSource> | undefined)?.secrets !== undefined;
}

/** A secret file or a prefixed variable can set any key. A variable from the `env` keyword sets only its own key. */
function couldSupply(definition: ConfigDefinition, path: KeyPath): boolean {
  const { schema, envPrefix, argv } = withKeywordsInSchema(definition);
  if (sourcesOf(definition).some(isSecretStore)) return true;
  if (envPrefix !== undefined && variableName(envPrefix, path)) return true;
  if (!schema) return false;
  const { variables, flags } = summarizeSchema(introspectSchema(schema));
  const paths = [...variables.values(), ...(argv ? flags.values() : [])].flat();
  return paths.some((own) => own.slice(0, path.length).every((key, depth) => key === path[depth]));
}
