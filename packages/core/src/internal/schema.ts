/**
 * What goes by a schema needs of its description. It is outside the compatibility promise.
 * @module
 */
export { closestBranches, describeChild, narrow, objectsOf, taggedBranches, tagsOf } from '../schema/branches';
export { admitLayer } from '../schema/check-load';
export { defaultTree, isMadeOf } from '../schema/default-tree';
export { describeSchema, jsonSchemaOf } from '../schema/describe';
export {
  ANYTHING,
  accepts,
  type Description,
  defaultOf,
  describeAt,
  hasField,
  isContainer,
  isOpaque,
  knownKeys,
  type Shape,
  UNKNOWN,
} from '../schema/description';
export type { Supplier } from '../schema/missing-keys';
export { pathsSpelt } from '../schema/paths';
export {
  BOOLEAN_HINT,
  isEnvText,
  JSON_HINT,
  readAsKind,
  readJson,
  readText,
  type Text,
  takesText,
} from '../schema/readings';
export { deprecationConcern, newNames, withPresentKeys } from '../schema/retired-keys';
export { Secrecy, type Standing } from '../schema/secrecy';
export { type Survey, surveyOf } from '../schema/survey';
export { amountPattern } from '../schema/units';
export { excuseUnsupplied } from '../schema/unsupplied';
export { constraintsOf } from '../schema/zod-constraints';
