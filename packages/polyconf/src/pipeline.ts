import type { ObjectValue, Task } from '@polyconf/core';
import type { SchemaNode } from '@polyconf/core/internal';
import {
  createLoadContext,
  finalizeLoad,
  type Link,
  type LoadHooks,
  type LoadResult,
  nodeHost,
  summarizeSchema,
} from '@polyconf/core/internal';
import { addVariables } from './env/add-variables';
import { Environment } from './env/environment';
import { addFlags } from './env/flags/add-flags';
import { throwIfHelp } from './env/flags/help';
import { argumentsOf } from './env/flags/parse-argv';
import { addOverrides } from './env/overrides';
import { freezeDeeply } from './freeze';
import { withKeywordsInSchema } from './keywords';
import { dropOtherBranches } from './merge/branches';
import { withDefaultsRestored } from './merge/defaults';
import { Layers } from './merge/layers';
import type { MergeNode } from './merge/merge-node';
import { envNameResolverOf } from './missing-key-names';
import { type LoadOptions, reportsAllUnknownKeys } from './options';
import { type AnySource, addSource } from './sources/add-source';
import { expandSources } from './sources/expand';
import { readOneGeneration } from './sources/mounted-volumes';
import { warnOfUnusedProfiles } from './sources/profiles';
import { fetchAll } from './sources/provider';
import type { ProviderFetcher } from './sources/provider-fetch';
import { TextLayer } from './sources/text';

/** Everything that a load produced. The public loaders return parts of it. */
export interface LoadedConfig extends LoadResult {
  /** The layers as they merged, with what each value replaced. */
  readonly merged: MergeNode;
  /** Each whole layer, as it was written. */
  readonly trees: readonly ObjectValue[];
  readonly links: readonly Link[];
  readonly schemaNode: SchemaNode | undefined;
  readonly files: readonly string[];
}

export interface PipelineHooks extends LoadHooks {
  readonly fetchProviders?: ProviderFetcher;
}

/** Every load goes through here: the sources give layers, the layers merge, and the result is coerced and validated. */
export function* runLoad(
  sources: AnySource | readonly AnySource[],
  given: LoadOptions,
  hooks: PipelineHooks = {},
): Task<LoadedConfig> {
  const options = withKeywordsInSchema(given);
  const reportsEveryKey = reportsAllUnknownKeys(options) || hooks.reportsEveryKey;
  const { layers, environment } = yield* readOneGeneration(hooks.host ?? nodeHost, (host) =>
    readLayers(sources, options, { ...hooks, host, reportsEveryKey }),
  );

  const { load, root: merged, trees, schemaNode } = layers;
  const isLayered = schemaNode && merged.isMerged;
  if (isLayered) dropOtherBranches(layers, schemaNode);
  const envNamesOf = envNameResolverOf(layers, environment);
  const result = yield* finalizeLoad(load, merged.value() as ObjectValue, options.schema, envNamesOf);
  const value = isLayered ? withDefaultsRestored(result.value, merged, schemaNode) : result.value;
  if (options.freeze) freezeDeeply(value);
  return { ...result, value, merged, trees, links: load.links ?? [], schemaNode, files: [...load.files] };
}

/** Reads every source, from the lowest priority to the highest. Nothing is reported yet, so it is safe to run again. */
function* readLayers(
  given: AnySource | readonly AnySource[],
  options: LoadOptions,
  hooks: PipelineHooks,
): Task<{ layers: Layers; environment: Environment | undefined }> {
  const isBareText = given instanceof TextLayer && given.path === undefined;
  const load = createLoadContext(isBareText ? 'text' : 'files', options, hooks);
  load.links = [];
  const { sources, templates, profilesFound, dialects } = yield* expandSources([given].flat(), options, load.host);
  const layers = new Layers(load, { ...options, dialects });
  for (const profile of profilesFound) layers.profilesFound.add(profile);

  const args = argumentsOf(options);
  if (args.length > 0) throwIfHelp(layers, args);
  const environment = needsEnvironment(layers) ? yield* Environment.open(layers) : undefined;
  const fetched = yield* fetchAll(layers, sources, environment, hooks.fetchProviders);
  for (const source of sources) yield* addSource(layers, source, fetched);
  if (options.profile) warnOfUnusedProfiles(layers, templates);
  if (environment) yield* addVariables(layers, environment);
  if (args.length > 0) addFlags(layers, args);
  if (options.overrides !== undefined) addOverrides(layers, options.overrides);
  return { layers, environment };
}

/** Without these options and the `env` keyword, documents read the plain variables that every load starts with. */
function needsEnvironment({ options, schemaNode }: Layers): boolean {
  const { envPrefix, dotenv, fileVariables, ignoreEmptyEnv } = options;
  if (envPrefix !== undefined || dotenv || fileVariables || ignoreEmptyEnv) return true;
  return !!schemaNode && summarizeSchema(schemaNode).variables.size > 0;
}
