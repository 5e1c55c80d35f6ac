/**
 * What polyconf's own packages share. It is outside the compatibility promise: any release may change it.
 * @module
 */

export { type Child, childrenOf, type ItemStart } from './ast/children';
export { exactInteger, fitsInt64 } from './ast/integers';
export type { Link } from './ast/link';
export { TreeBlock } from './ast/nodes';
export { type ConfigPath, isWellFormedPath, resolvePath } from './ast/path';
export { isPlainObject, propertyOf, setKey, toPlain } from './ast/plain';
export {
  contentStart,
  detailsOf,
  isDocument,
  lastAtOrBefore,
  layerOf,
  lineStartAt,
  type SourceDetails,
  SourceText,
} from './ast/source';
export { asFloat, describeKind } from './ast/value';
export {
  childOf,
  findEntry,
  hasRepeatedKey,
  isPlaceholder,
  isUnset,
  keySpan,
  keysAbove,
  mapChildren,
  type Placeholder,
  someValue,
  substitute,
  toIndex,
  walkValues,
  withValue,
  writtenChildOf,
} from './ast/walk';
export type { Warn, WritableDialect, Writer } from './dialect';
export { describeIssue, issueDetails } from './errors/config-error';
export { isHiddenInFrame } from './errors/frame';
export {
  describeLocation,
  didYouMean,
  duplicateKey,
  formatPath,
  NO_ENV_HINT,
  printable,
  quoteName,
  withOrigin,
  writtenPath,
} from './errors/messages';
export { firstSecretSegment, isOrdinaryKey } from './errors/secret-paths';
export { HIDDEN, hideUrlPasswords, isSecretKey, isSecretPath } from './errors/secrets';
export { bareName, closestName, likelyTypoOf } from './errors/suggestions';
export { deliverWarnings, type WarningInput, warningDetails } from './errors/warnings';
export { renameDeprecatedKeys } from './load/check-load';
export { type Decoded, decode, type Encoding } from './load/decode';
export { withCause } from './load/environment';
export { type Host, ReadFailure } from './load/host';
export { createLoadContext, finalizeLoad, type LoadResult } from './load/lifecycle';
export { type Layer, LoadContext, type LoadHooks } from './load/load-context';
export { builtin, isUrl, nodeHost, resolveLocation, toPath } from './load/node-host';
export { checkText, type FailedParse, failedParseOf, parseSource } from './load/parse-source';
export { readFileLayer, readTextLayer, resolveLayer } from './load/read-layer';
export type { Variable, Variables } from './load/variables';
export { DEPTH_CEILING, exceedsBytes, limitProblem, resolveLimits } from './options/limits';
export { resolveSettings } from './options/settings';
export { DanglingReference, DanglingReferences } from './resolve/dangling-references';
export { type Evaluation, Evaluator } from './resolve/evaluator';
export { chooseHint } from './scanner/choose-hint';
export {
  type BlockComments,
  warnAboutFileMode,
  warnAboutSwallowedSetting,
  warnAboutWindowsPath,
} from './scanner/common-mistakes';
export { readShortEscape, readUnicodeEscape } from './scanner/escapes';
export type { BracketSyntax } from './scanner/layout';
export { isAtLineEnd, takeLineEndOrCharacter, takeNewline } from './scanner/lines';
export { missingAtLineEnd, missingCommaAtLineEnd, missingValueAtLineEnd } from './scanner/missing';
export { floatNodeWithoutUnderflow, int64Node } from './scanner/numbers';
export { checkRunawayString } from './scanner/runaway-string';
export {
  loneCarriageReturn,
  NO_OPENER,
  strictModeError,
  type Unexpected,
  unclosedOnLine,
  unexpectedToken,
  unknownEscape,
} from './scanner/syntax-errors';
export { booleanHint, intendedBoolean, isBoolean, skipBlockComment } from './scanner/tokens';
export { checkTripleQuoted } from './scanner/triple-quotes';
export { endsInsideBracket, missingCloser, missingOpener, missingOpenerAbove } from './scanner/unclosed';
export { MAX_WARNINGS } from './scanner/warnings';
export * from './schema';
export { hasSecretChoices, shownSchemaAt } from './schema/secret-choices';
export { fromPlain, rootFromPlain } from './stringify/from-plain';
export { joinEach } from './stringify/join';
export {
  backslashEscape,
  basicScalarText,
  decimalText,
  isOrdinaryText,
  rejectLoneSurrogates,
  rejectNulAndLoneSurrogates,
  unicodeEscape,
} from './stringify/literals';
export { portabilityWarning, writeOrThrow, writeTree } from './stringify/write-tree';
export { writerOf } from './stringify/writer-of';
export { perform, runAsync, runSync } from './task';
export { newDecoder } from './text/codecs';
export { escapedString } from './text/escaped-string';
export { unicodePattern } from './text/unicode';
