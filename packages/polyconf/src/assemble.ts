import type { ObjectValue, Task } from '@polyconf/core';
import { begin, type Concluded, conclude, type Link, type LoadHooks } from '@polyconf/core/internal/loader';
import type { Description } from '@polyconf/core/internal/schema';
import defer * as schemas from '@polyconf/core/internal/schema';
import defer * as freezing from './freeze';
import defer * as branches from './merge/branches';
import defer * as defaults from './merge/defaults';
import { Layers } from './merge/layers';
import type { Slot } from './merge/slot';
import type { LoadOptions } from './options';
import defer * as profiles from './sources/profiles';
import { type AnySource, addSource } from './sources/providers';
import { TextLayer } from './sources/text';
import defer * as environments from './variables/environment';
import defer * as overriding from './variables/overrides';
import defer * as variables from './variables/providers';

/** All that a load found out. */
export interface Assembled extends Concluded {
  /** The layers as they merged, with what each value replaced. */
  readonly merged: Slot;
  /** Each whole layer, as it was written. */
  readonly trees: readonly ObjectValue[];
  readonly links: readonly Link[];
  readonly description: Description | undefined;
  readonly files: readonly string[];
}

/** The one way through: sources give layers, the layers merge, and the result is fitted to the schema and checked. */
export function* assemble(
  sources: AnySource | readonly AnySource[],
  options: LoadOptions,
  hooks?: LoadHooks,
): Task<Assembled> {
  const isBareText = sources instanceof TextLayer && sources.path === undefined;
  const load = begin(isBareText ? 'text' : 'files', options, hooks);
  load.links = [];
  const layers = new Layers(load, options);

  const environment = needsEnvironment(layers) ? yield* environments.Environment.open(layers) : undefined;
  for (const source of [sources].flat()) yield* addSource(layers, source);
  if (options.profile) profiles.warnOfIdleProfiles(layers);
  if (environment) yield* variables.addVariables(layers, environment);
  if (options.overrides !== undefined) overriding.addOverrides(layers, options.overrides);

  const { root: merged, trees, description } = layers;
  const isLayered = description && merged.isMerged;
  if (isLayered) branches.dropOtherBranches(layers, description);
  const supplier = environment && variables.supplierOf(layers);
  const concluded = yield* conclude(load, merged.value() as ObjectValue, options.schema, supplier);
  const value = isLayered ? defaults.withDefaultsRestored(concluded.value, merged, description) : concluded.value;
  if (options.freeze) freezing.freezeDeeply(value);
  return { ...concluded, value, merged, trees, links: load.links, description, files: [...load.files] };
}

/** Documents alone are served by the variables that a load has from the start. */
function needsEnvironment({ options, description }: Layers): boolean {
  const { envPrefix, dotenv, fileVariables, ignoreEmptyEnv } = options;
  if (envPrefix !== undefined || dotenv || fileVariables || ignoreEmptyEnv) return true;
  return !!description && schemas.surveyOf(description).variables.size > 0;
}
