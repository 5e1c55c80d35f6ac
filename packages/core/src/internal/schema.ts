/**
 * What goes by a schema needs of its description. It is outside the compatibility promise.
 * @module
 */

export { admitLayer } from '../schema/check-load';
export { defaultTree, isMadeOf } from '../schema/describe/default-tree';
export { describeSchema, jsonSchemaOf } from '../schema/describe/describe';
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
} from '../schema/describe/description';
export { pathsSpelt } from '../schema/describe/paths';
export { amountPattern } from '../schema/describe/units';
export { constraintsOf } from '../schema/describe/zod-constraints';
export { closestBranches, describeChild, narrow, objectsOf, taggedBranches, tagsOf } from '../schema/fit/branches';
export {
  BOOLEAN_HINT,
  isEnvText,
  JSON_HINT,
  readAsKind,
  readJson,
  readText,
  type Text,
  takesText,
} from '../schema/fit/readings';
export { deprecationConcern, newNames, withPresentKeys } from '../schema/fit/retired-keys';
export { type Survey, surveyOf } from '../schema/fit/survey';
export type { Supplier } from '../schema/report/missing-keys';
export { Secrecy, type Standing } from '../schema/secrecy';
export { excuseUnsupplied } from '../schema/unsupplied';
