import type { ObjectValue, Task, Value, Warning } from '@polyconf/core';
import {
  checkSchema,
  deliverWarnings,
  Load,
  type LoadHooks,
  perform,
  resolveLimits,
  rootFromPlain,
  shapesOf,
  TextSource,
  toPlain,
} from '@polyconf/core/internal/loader';
import type { ConfigSource, LoadOptions } from './options';
import { Layers, TextLayer } from './sources/layers';
import { applyOverrides } from './variables/overrides';

/** All that a load found out. */
export interface Assembled {
  /** What `loadConfig` returns. */
  readonly value: unknown;
  /** The value tree of all layers and overrides, as the schema saw it. */
  readonly root: Value;
  /** Each layer's own tree, and then the whole tree after each override: what a value overrode is in here. */
  readonly history: readonly ObjectValue[];
  readonly files: readonly string[];
  readonly warnings: readonly Warning[];
}

type AnySource = ConfigSource | TextLayer;

/** The one way from sources to a value: layers, then overrides, then the schema. */
export function* assemble(
  sources: AnySource | readonly AnySource[],
  options: LoadOptions,
  hooks?: LoadHooks,
): Task<Assembled> {
  const isBareText = sources instanceof TextLayer && sources.path === undefined;
  const input = isBareText ? 'text' : 'files';
  const load = new Load(input, options, hooks);
  const layers = new Layers(load, options);
  for (const source of [sources].flat()) yield* layers.add(source);

  const { schema, envPrefix: prefix } = options;
  const limits = resolveLimits(options.limits);
  const merged = layers.merged() ?? rootFromPlain({}, new TextSource('', { kind: 'values' }), limits);
  const { env } = load;
  const overridden =
    env && prefix !== undefined
      ? applyOverrides(merged, { env, prefix, shapes: schema && shapesOf(schema), limits, layer: layers.trees.length })
      : [];
  const root = overridden.at(-1) ?? merged;
  const checked = schema ? yield* perform(checkSchema(root, schema, options)) : { value: toPlain(root), root };
  const warnings = deliverWarnings(load.concerns, options, input);
  return { ...checked, history: [...layers.trees, ...overridden], files: [...load.files], warnings };
}
