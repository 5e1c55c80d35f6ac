import type { Task } from '@polyconf/core';
import { surveyOf } from '@polyconf/core/internal/schema';
import type { Layers } from '../merge/layers';
import { Place } from '../merge/place';
import { assignText } from './assign';
import { type Environment, FILE_SUFFIX } from './environment';
import { inPlacingOrder } from './names';
import { warnOfFileVariable } from './unused';

/** Applies the variables that the schema names with `env`. */
export function* addNamedVariables(layers: Layers, environment: Environment): Task<void> {
  if (!layers.description) return;
  const { variables, tags } = surveyOf(layers.description);
  const pathOf = (name: string): readonly string[] => variables.get(name) ?? [];
  for (const name of inPlacingOrder([...variables.keys()], pathOf, tags)) {
    const pointer = variables.has(name + FILE_SUFFIX) ? undefined : name + FILE_SUFFIX;
    const setting = pointer && environment.hasFile(name) ? yield* environment.takeFile(name) : environment.take(name);
    const unheeded = !setting && pointer ? environment.peek(pointer) : undefined;
    if (unheeded?.text) warnOfFileVariable(layers, unheeded, pathOf(name));
    if (!setting) continue;
    const place = pathOf(name).reduce((holder, key) => holder.below(key), Place.root(layers));
    assignText(place, setting);
  }
}
