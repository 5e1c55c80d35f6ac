/**
 * What polyconf's own packages share. It is outside the compatibility promise: any release may change it.
 * @module
 */
export { describeIssue, type IssueDetails, issueDetails } from './errors/config-error';
export { isHiddenInFrame } from './errors/frame';
export { HIDDEN, hideUrlPasswords, isSecretPath, isWrittenUnderSecret } from './errors/secrets';
export {
  describePlace,
  didYouMean,
  duplicateKey,
  formatPath,
  printable,
  quoteName,
  writtenPath,
} from './errors/wording';
export * from './index';
export { type Decoded, decode, type Encoding } from './load/decode';
export { type Evaluation, Evaluator } from './load/evaluator';
export { type Host, Unreadable } from './load/host';
export { exceedsBytes, limitProblem, resolveLimits } from './load/limits';
export { type Layer, Load, type LoadHooks } from './load/load';
export { builtin, callFs, explainFailure, nodeHost, toPath } from './load/node-host';
export { admitText, parseSource } from './load/parse-source';
export { resolveSettings } from './load/settings';
export { perform, runAsync, runSync } from './load/task';
export { Editor } from './rewrite/edit';
export { formatDocument } from './rewrite/format';
export {
  entryText,
  inPlace,
  type Layout,
  type Member,
  type RewritableDialect,
  replaceRest,
  type Site,
} from './rewrite/layout';
export { locate } from './rewrite/locate';
export type { Printer } from './rewrite/printer';
export { diagnose } from './scan/diagnose';
export { readShortEscape, readUnicodeEscape } from './scan/escapes';
export {
  loneCarriageReturn,
  NO_OPENER,
  strictRefusal,
  type Unexpected,
  unclosedBracket,
  unclosedOnLine,
  unexpectedToken,
  unknownEscape,
} from './scan/faults';
export { isAtLineEnd, takeLineEndOrCharacter, takeNewline } from './scan/lines';
export { exactInteger, fitsInt64, int64Node, nonVanishingFloatNode } from './scan/numbers';
export { isBoolean, skipBlockComment } from './scan/tokens';
export { unicodePattern } from './scan/unicode';
export { checkSchema } from './schema/check';
export { BOOLEAN_HINT, closestBranches, convertText, JSON_HINT } from './schema/convert';
export { withOrigin } from './schema/problems';
export { accepts, knownKeys, type Shape, shapesAt, shapesOf } from './schema/shapes';
export { TreeBlock } from './tree/nodes';
export { toPlain } from './tree/plain';
export { detailsOf, TextSource } from './tree/source';
export { asFloat, describeKind } from './tree/value';
export {
  childOf,
  findEntry,
  hasRepeatedKey,
  isPlaceholder,
  keySpan,
  mapChildren,
  type Placeholder,
  substitute,
  toIndex,
  walkValues,
  withValue,
  writtenChildOf,
} from './tree/walk';
export { fromPlain, isPlainObject, rootFromPlain } from './write/from-plain';
export { joinEach } from './write/join';
export {
  backslashEscape,
  basicScalarText,
  decimalText,
  isOrdinaryText,
  refuseLoneSurrogates,
  refuseNulAndLoneSurrogates,
  unicodeEscape,
} from './write/literals';
export { writeTree } from './write/write-tree';
