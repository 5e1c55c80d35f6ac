import type { Task } from '@polyconf/core';
import { likelyTypoOf, summarizeSchema } from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import { PathCursor } from '../merge/path-cursor';
import { assignText } from './assign';
import { type Environment, FILE_SUFFIX } from './environment';
import { inPlacingOrder, withUnderscore } from './names';
import { warnOfFileVariable, warnOfVariable } from './unused';

/** Applies the variables that the schema names with `env`. */
export function* addNamedVariables(layers: Layers, environment: Environment): Task<void> {
  if (!layers.description) return;
  const { variables, tags } = summarizeSchema(layers.description);
  const pathOf = (name: string): readonly string[] => variables.get(name) ?? [];
  const unset: string[] = [];
  for (const name of inPlacingOrder([...variables.keys()], pathOf, tags)) {
    const pointer = variables.has(name + FILE_SUFFIX) ? undefined : name + FILE_SUFFIX;
    const setting = pointer && environment.hasFile(name) ? yield* environment.takeFile(name) : environment.take(name);
    const unheeded = !setting && pointer ? environment.peek(pointer) : undefined;
    if (unheeded?.text) warnOfFileVariable(layers, unheeded, pathOf(name));
    if (!setting) {
      unset.push(name);
      continue;
    }
    const place = pathOf(name).reduce((holder, key) => holder.below(key), PathCursor.root(layers));
    assignText(place, setting);
  }
  const { load, options } = layers;
  for (const variable of environment.written()) {
    const { name } = variable;
    const isPrefixed = options.envPrefix !== undefined && name.startsWith(withUnderscore(options.envPrefix));
    const meant =
      isPrefixed || variables.has(name) || load.variablesRead.has(name) ? undefined : likelyTypoOf(name, unset);
    if (meant) warnOfVariable(layers, variable, `did you mean ${meant}?`);
  }
}
