import type { ObjectValue, Task } from '@polyconf/core';
import type { SchemaNode } from '@polyconf/core/internal';
import {
  createLoadContext,
  finalizeLoad,
  type Link,
  type LoadHooks,
  type LoadResult,
  summarizeSchema,
} from '@polyconf/core/internal';
import { addVariables, envNameResolverOf } from './env/add-variables';
import { Environment } from './env/environment';
import { addOverrides } from './env/overrides';
import { freezeDeeply } from './freeze';
import { dropOtherBranches } from './merge/branches';
import { withDefaultsRestored } from './merge/defaults';
import { Layers } from './merge/layers';
import type { MergeNode } from './merge/merge-node';
import type { LoadOptions } from './options';
import { type AnySource, addSource } from './sources/add-source';
import { warnOfUnusedProfiles } from './sources/profiles';
import { TextLayer } from './sources/text';

/** All that a load found out. */
export interface LoadedConfig extends LoadResult {
  /** The layers as they merged, with what each value replaced. */
  readonly merged: MergeNode;
  /** Each whole layer, as it was written. */
  readonly trees: readonly ObjectValue[];
  readonly links: readonly Link[];
  readonly schemaNode: SchemaNode | undefined;
  readonly files: readonly string[];
}

/** The one way through: sources give layers, the layers merge, and the result is fitted to the schema and checked. */
export function* runLoad(
  sources: AnySource | readonly AnySource[],
  options: LoadOptions,
  hooks?: LoadHooks,
): Task<LoadedConfig> {
  const isBareText = sources instanceof TextLayer && sources.path === undefined;
  const load = createLoadContext(isBareText ? 'text' : 'files', options, hooks);
  load.links = [];
  const layers = new Layers(load, options);

  const environment = needsEnvironment(layers) ? yield* Environment.open(layers) : undefined;
  for (const source of [sources].flat()) yield* addSource(layers, source);
  if (options.profile) warnOfUnusedProfiles(layers);
  if (environment) yield* addVariables(layers, environment);
  if (options.overrides !== undefined) addOverrides(layers, options.overrides);

  const { root: merged, trees, schemaNode } = layers;
  const isLayered = schemaNode && merged.isMerged;
  if (isLayered) dropOtherBranches(layers, schemaNode);
  const supplier = environment && envNameResolverOf(layers);
  const concluded = yield* finalizeLoad(load, merged.value() as ObjectValue, options.schema, supplier);
  const value = isLayered ? withDefaultsRestored(concluded.value, merged, schemaNode) : concluded.value;
  if (options.freeze) freezeDeeply(value);
  return { ...concluded, value, merged, trees, links: load.links, schemaNode, files: [...load.files] };
}

/** Documents alone are served by the variables that a load has from the start. */
function needsEnvironment({ options, schemaNode }: Layers): boolean {
  const { envPrefix, dotenv, fileVariables, ignoreEmptyEnv } = options;
  if (envPrefix !== undefined || dotenv || fileVariables || ignoreEmptyEnv) return true;
  return !!schemaNode && summarizeSchema(schemaNode).variables.size > 0;
}
