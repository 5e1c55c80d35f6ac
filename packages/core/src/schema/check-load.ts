// The steps of a load that only a schema calls for.

import type { ObjectValue, Value } from '../ast/value';
import type { Load } from '../load/load-context';
import { resolveLimits } from '../options/limits';
import type { Task } from '../resolve/task';
import { caughtValues } from './caught-values';
import { type Checked, type CheckSettings, checkSchema } from './check';
import { withPresentKeys } from './coerce/deprecated-keys';
import { surveyOf } from './coerce/summary';
import { describeSchema } from './introspect/introspect';
import { once } from './introspect/schema-node';
import type { Supplier } from './issues/missing-keys';
import { Secrecy } from './secret-detector';
import type { Schema } from './standard';
import { droppedKeys } from './unknown-keys';

/** Has a load hide what its schema calls secret, from the first syntax error on. */
export function guardSecrets(load: Load, schema: Schema): void {
  load.secretKeys = surveyOf(describeSchema(schema)).secretKeys;
  load.links = [];
}

/** Gives a layer's keys the names that the schema has for them today. */
export function admitLayer(
  load: Load,
  root: ObjectValue,
  schema: Schema,
  earlier?: () => Value | undefined,
): ObjectValue {
  const description = describeSchema(schema);
  if (!surveyOf(description).retiresKeys) return root;
  return withPresentKeys(root, description, [], load, earlier?.()) as ObjectValue;
}

export function* checkLoad(load: Load, written: ObjectValue, schema: Schema, supplier?: Supplier): Task<Checked> {
  const description = describeSchema(schema);
  const secrecyOf = (root: Value): Secrecy => new Secrecy([written, root], load.links ?? [], description);
  const { rewritesText, retiresKeys, fallsBack } = surveyOf(description);
  const settings: CheckSettings = {
    maxDepth: resolveLimits(load.options.limits).maxDepth,
    rewritesText,
    retiresKeys,
    absolute: (path, writer) => (writer ? load.host.resolve(writer, '..', path) : load.absolute(path)),
    supplier,
    secrecyOf,
  };
  const check = (tree: ObjectValue): Task<Checked> => checkSchema(tree, schema, description, settings);
  const checked = yield* check(written);
  const secrecy = once(() => secrecyOf(checked.root));
  const dropped = droppedKeys(checked, description, secrecy, !!load.hooks.reportsEveryKey);
  const caught = fallsBack && checked.hasOutput ? caughtValues(checked, description, secrecy) : [];
  for (const concern of [...checked.concerns, ...dropped, ...caught]) load.concerns.push(concern);
  if (checked.problems.length + load.concerns.length + load.unset.count > 0) secrecy().hideInFrames();
  const { excuse } = load.hooks;
  return excuse ? yield* excuse({ written, checked, description, concerns: load.concerns, check }) : checked;
}
