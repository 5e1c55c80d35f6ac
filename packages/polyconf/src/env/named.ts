import type { Task } from '@polyconf/core';
import { likelyTypoOf, summarizeSchema } from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import { PathCursor } from '../merge/path-cursor';
import { assignText } from './assign';
import { type Environment, FILE_SUFFIX } from './environment';
import { inApplyOrder, withUnderscore } from './names';
import { warnOfFileVariable, warnOfVariable } from './unused';

/** Applies the variables that the schema names with `env`. */
export function* addNamedVariables(layers: Layers, environment: Environment): Task<void> {
  if (!layers.schemaNode) return;
  const { variables, tags } = summarizeSchema(layers.schemaNode);
  const pathOf = (name: string): readonly string[] => variables.get(name)?.[0] ?? [];
  const unset: string[] = [];
  for (const name of inApplyOrder([...variables.keys()], pathOf, tags)) {
    const pointer = variables.has(name + FILE_SUFFIX) ? undefined : name + FILE_SUFFIX;
    const override = pointer && environment.hasFile(name) ? yield* environment.takeFile(name) : environment.take(name);
    const ignoredPointer = !override && pointer ? environment.peek(pointer) : undefined;
    if (ignoredPointer?.text) warnOfFileVariable(layers, ignoredPointer, pathOf(name));
    if (!override) {
      unset.push(name);
      continue;
    }
    for (const path of variables.get(name) ?? []) {
      const cursor = path.reduce((parent, key) => parent.below(key), PathCursor.root(layers));
      assignText(cursor, override);
    }
  }
  const { load, options } = layers;
  for (const variable of environment.fromDotenv()) {
    const { name } = variable;
    const isPrefixed = options.envPrefix !== undefined && name.startsWith(withUnderscore(options.envPrefix));
    const suggestion =
      isPrefixed || variables.has(name) || load.variablesRead.has(name) ? undefined : likelyTypoOf(name, unset);
    if (suggestion) warnOfVariable(layers, variable, `did you mean ${suggestion}?`);
  }
}
