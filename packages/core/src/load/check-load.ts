// The steps of a load that run only if there is a schema.

import type { ObjectValue, Value } from '../ast/value';
import { resolveLimits } from '../options/limits';
import type { EnvNameResolver, Schema } from '../schema';
import {
  type Checked,
  type CheckSettings,
  caughtValueWarnings,
  checkSchema,
  introspectSchema,
  once,
  SecretDetector,
  secretKeysOf,
  summarizeSchema,
  unknownKeyWarnings,
  withCurrentKeyNames,
} from '../schema';
import type { Task } from '../task';
import type { LoadContext } from './load-context';

/** Tells a load which keys its schema marks as secret, so that even syntax errors hide their values. */
export function guardSecrets(load: LoadContext, schema: Schema): void {
  load.secretKeys = secretKeysOf(introspectSchema(schema));
  load.links = [];
}

/** Replaces the old key names in a layer with their current ones. */
export function renameDeprecatedKeys(
  load: LoadContext,
  root: ObjectValue,
  schema: Schema,
  earlier?: () => Value | undefined,
): ObjectValue {
  const schemaNode = introspectSchema(schema);
  if (!summarizeSchema(schemaNode).hasDeprecatedKeys) return root;
  return withCurrentKeyNames(root, schemaNode, [], load, earlier?.()) as ObjectValue;
}

/** Validates the merged tree, and adds the schema's warnings to the load. */
export function* checkLoad(
  load: LoadContext,
  written: ObjectValue,
  schema: Schema,
  envNamesOf?: EnvNameResolver,
): Task<Checked> {
  const schemaNode = introspectSchema(schema);
  const detectorFor = (root: Value): SecretDetector =>
    new SecretDetector([written, root], load.links ?? [], schemaNode);
  const { fallsBack, warnings } = summarizeSchema(schemaNode);
  const settings: CheckSettings = {
    maxDepth: resolveLimits(load.options.limits).maxDepth,
    absolute: (path, writer) => (writer ? load.host.resolve(writer, '..', path) : load.absolute(path)),
    envNamesOf,
    detectorFor,
  };
  const check = (tree: ObjectValue): Task<Checked> => checkSchema(tree, schema, schemaNode, settings);
  const checked = yield* check(written);
  const detector = once(() => detectorFor(checked.root));
  const dropped = unknownKeyWarnings(checked, schemaNode, {
    detector,
    layers: load.layers,
    all: !!load.hooks.reportsEveryKey,
  });
  const caught = fallsBack && checked.hasOutput ? caughtValueWarnings(checked, schemaNode, detector) : [];
  for (const warning of [...warnings, ...checked.warnings, ...dropped, ...caught]) load.warnings.push(warning);
  if (checked.problems.length + load.warnings.length + load.unset.count > 0) detector().hideInFrames();
  const { checkWithoutEnv } = load.hooks;
  return checkWithoutEnv
    ? yield* checkWithoutEnv({ written, checked, schemaNode, warnings: load.warnings, check })
    : checked;
}
