// What the rest of polyconf uses of the schema code. `@polyconf/core/internal` exports all of it.

export { caughtValueWarnings } from './caught-values';
export { type Checked, type CheckSettings, checkSchema, type FirstCheck } from './check';
export { withAmounts } from './coerce/amounts';
export { childSchema, closestBranches, objectsOf, taggedBranches, tagsOf } from './coerce/branches';
export { takesText } from './coerce/candidates';
export { deprecationWarning, newNames, withCurrentKeyNames } from './coerce/deprecated-keys';
export { readText } from './coerce/matcher';
export { BOOLEAN_HINT, isEnvText, JSON_HINT, readAsKind, readJson, type StringNode } from './coerce/read-text';
export { type SchemaSummary, summarizeSchema } from './coerce/summary';
export { constraintsOf } from './introspect/constraints';
export { defaultTree, isMadeOf } from './introspect/default-tree';
export { introspectSchema, jsonSchemaOf, withKeywords } from './introspect/introspect';
export type { Keywords } from './introspect/keywords';
export { pathsMatching } from './introspect/paths';
export {
  ANYTHING,
  accepts,
  defaultOf,
  hasField,
  isContainerVariant,
  isOpaque,
  knownKeys,
  once,
  type SchemaNode,
  type SchemaVariant,
  schemaAt,
  UNKNOWN,
  variantsWithExtra,
} from './introspect/schema-node';
export { amountPattern, readAmount } from './introspect/units';
export type { EnvNameResolver } from './issues/missing-keys';
export { SecretDetector, type SecretScope } from './secret-detector';
export { secretKeysOf } from './secret-keys';
export type { Loaded, Schema } from './standard';
export { unknownKeyWarnings } from './unknown-keys';
export { checkWithoutEnv } from './without-env';
