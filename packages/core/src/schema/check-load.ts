// The steps of a load that only a schema calls for.

import type { ObjectValue, Value } from '../ast/value';
import type { LoadContext } from '../load/load-context';
import { resolveLimits } from '../options/limits';
import type { Task } from '../resolve/task';
import { caughtValues } from './caught-values';
import { type Checked, type CheckSettings, checkSchema } from './check';
import { withCurrentKeyNames } from './coerce/deprecated-keys';
import { summarizeSchema } from './coerce/summary';
import { introspectSchema } from './introspect/introspect';
import { once } from './introspect/schema-node';
import type { EnvNameResolver } from './issues/missing-keys';
import { SecretDetector } from './secret-detector';
import type { Schema } from './standard';
import { unknownKeyWarnings } from './unknown-keys';

/** Has a load hide what its schema calls secret, from the first syntax error on. */
export function guardSecrets(load: LoadContext, schema: Schema): void {
  load.secretKeys = summarizeSchema(introspectSchema(schema)).secretKeys;
  load.links = [];
}

/** Gives a layer's keys the names that the schema has for them today. */
export function renameDeprecatedKeys(
  load: LoadContext,
  root: ObjectValue,
  schema: Schema,
  earlier?: () => Value | undefined,
): ObjectValue {
  const description = introspectSchema(schema);
  if (!summarizeSchema(description).hasDeprecatedKeys) return root;
  return withCurrentKeyNames(root, description, [], load, earlier?.()) as ObjectValue;
}

export function* checkLoad(
  load: LoadContext,
  written: ObjectValue,
  schema: Schema,
  supplier?: EnvNameResolver,
): Task<Checked> {
  const description = introspectSchema(schema);
  const detectorFor = (root: Value): SecretDetector =>
    new SecretDetector([written, root], load.links ?? [], description);
  const { rewritesText, hasDeprecatedKeys, fallsBack } = summarizeSchema(description);
  const settings: CheckSettings = {
    maxDepth: resolveLimits(load.options.limits).maxDepth,
    rewritesText,
    hasDeprecatedKeys,
    absolute: (path, writer) => (writer ? load.host.resolve(writer, '..', path) : load.absolute(path)),
    supplier,
    detectorFor,
  };
  const check = (tree: ObjectValue): Task<Checked> => checkSchema(tree, schema, description, settings);
  const checked = yield* check(written);
  const detector = once(() => detectorFor(checked.root));
  const dropped = unknownKeyWarnings(checked, description, detector, !!load.hooks.reportsEveryKey);
  const caught = fallsBack && checked.hasOutput ? caughtValues(checked, description, detector) : [];
  for (const warning of [...checked.warnings, ...dropped, ...caught]) load.warnings.push(warning);
  if (checked.problems.length + load.warnings.length + load.unset.count > 0) detector().hideInFrames();
  const { excuse } = load.hooks;
  return excuse ? yield* excuse({ written, checked, description, warnings: load.warnings, check }) : checked;
}
