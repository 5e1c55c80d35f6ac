/**
 * What polyconf's own packages share. It is outside the compatibility promise: any release may change it.
 * @module
 */

export { begin, type Concluded, conclude } from './conclude';
export { describeIssue, issueDetails } from './errors/config-error';
export { isHiddenInFrame } from './errors/frame';
export { bareName, closestName, meantName } from './errors/names';
export { firstSecretStep, HIDDEN, hideUrlPasswords, isSecretPath, looksSecret } from './errors/secrets';
export { type Concern, deliverWarnings, warningDetails } from './errors/warnings';
export {
  describePlace,
  didYouMean,
  duplicateKey,
  formatPath,
  NO_ENV_HINT,
  printable,
  quoteName,
  withOrigin,
  writtenPath,
} from './errors/wording';
export { exceedsBytes, limitProblem, resolveLimits } from './options/limits';
export { resolveSettings } from './options/settings';
export { type Decoded, decode, type Encoding } from './read/decode';
export { withCause } from './read/environment';
export { fromPlain, rootFromPlain } from './read/from-plain';
export { type Host, Unreadable } from './read/host';
export { type Layer, type Link, Load, type LoadHooks } from './read/load';
export { builtin, callFs, explainFailure, isUrl, nodeHost, resolveLocation, toPath } from './read/node-host';
export type { Variable, Variables } from './read/variables';
export { Dangling, DanglingReferences } from './resolve/dangling';
export { type Evaluation, Evaluator } from './resolve/evaluator';
export { perform, runAsync, runSync } from './resolve/task';
export { diagnose } from './scan/diagnose';
export { readShortEscape, readUnicodeEscape } from './scan/escapes';
export {
  loneCarriageReturn,
  NO_OPENER,
  strictRefusal,
  type Unexpected,
  unclosedOnLine,
  unexpectedToken,
  unknownEscape,
} from './scan/faults';
export { isAtLineEnd, takeLineEndOrCharacter, takeNewline } from './scan/lines';
export { int64Node, nonVanishingFloatNode } from './scan/numbers';
export { admitText, type FailedParse, failedParseOf, parseSource } from './scan/parse-source';
export { type BlockComments, warnOfFileMode, warnOfSwallowedSetting, warnOfWindowsPath } from './scan/slips';
export { MOST_WARNINGS } from './scan/suspicions';
export { booleanHint, isBoolean, skipBlockComment } from './scan/tokens';
export { checkTripleQuoted } from './scan/triple-quotes';
export { type BracketSyntax, endsInsideBracket, missingCloser, suspectRunawayString } from './scan/unclosed';
export { admitLayer } from './schema/check-load';
export { defaultTree, isMadeOf } from './schema/describe/default-tree';
export { describeSchema, jsonSchemaOf } from './schema/describe/describe';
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
} from './schema/describe/description';
export { pathsSpelt } from './schema/describe/paths';
export { amountPattern } from './schema/describe/units';
export { constraintsOf } from './schema/describe/zod-constraints';
export { closestBranches, describeChild, objectsOf, taggedBranches, tagsOf } from './schema/fit/branches';
export {
  BOOLEAN_HINT,
  isEnvText,
  JSON_HINT,
  readAsKind,
  readJson,
  readText,
  type Text,
  takesText,
} from './schema/fit/readings';
export { deprecationConcern, newNames, withPresentKeys } from './schema/fit/retired-keys';
export { type Survey, surveyOf } from './schema/fit/survey';
export type { Supplier } from './schema/report/missing-keys';
export { Secrecy, type Standing } from './schema/secrecy';
export { excuseUnsupplied } from './schema/unsupplied';
export { newDecoder } from './text/codecs';
export { unicodePattern } from './text/unicode';
export { exactInteger, fitsInt64 } from './tree/integers';
export { TreeBlock } from './tree/nodes';
export { type ConfigPath, isWellFormedPath, resolvePath } from './tree/path';
export { isPlainObject, propertyOf, setKey, toPlain } from './tree/plain';
export {
  contentStart,
  detailsOf,
  isDocument,
  lastAtOrBefore,
  layerOf,
  lineStartAt,
  type SourceDetails,
  TextSource,
} from './tree/source';
export { asFloat, describeKind } from './tree/value';
export {
  childOf,
  findEntry,
  hasRepeatedKey,
  isPlaceholder,
  isUnset,
  keySpan,
  mapChildren,
  type Placeholder,
  someValue,
  substitute,
  toIndex,
  walkValues,
  withValue,
  writtenChildOf,
} from './tree/walk';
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
export { collectRefusals, writeTree } from './write/write-tree';
