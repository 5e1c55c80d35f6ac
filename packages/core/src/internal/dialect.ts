/**
 * What our own dialects share to read and write text. It is outside the compatibility promise.
 * @module
 */
export { deferredDialect } from '../deferred-dialect';
export { isHiddenInFrame } from '../errors/frame';
export { isSecretPath } from '../errors/secrets';
export {
  describePlace,
  didYouMean,
  duplicateKey,
  formatPath,
  NO_ENV_HINT,
  quoteName,
  writtenPath,
} from '../errors/wording';
export { exceedsBytes } from '../options/limits';
export { Dangling, DanglingReferences } from '../resolve/dangling';
export { type Evaluation, Evaluator } from '../resolve/evaluator';
export { diagnose } from '../scan/diagnose';
export { readShortEscape, readUnicodeEscape } from '../scan/escapes';
export {
  loneCarriageReturn,
  NO_OPENER,
  strictRefusal,
  type Unexpected,
  unclosedOnLine,
  unexpectedToken,
  unknownEscape,
} from '../scan/faults';
export { isAtLineEnd, takeLineEndOrCharacter, takeNewline } from '../scan/lines';
export { int64Node, nonVanishingFloatNode } from '../scan/numbers';
export { type BlockComments, warnOfFileMode, warnOfSwallowedSetting, warnOfWindowsPath } from '../scan/slips';
export { MOST_WARNINGS } from '../scan/suspicions';
export { booleanHint, isBoolean, skipBlockComment } from '../scan/tokens';
export { checkTripleQuoted } from '../scan/triple-quotes';
export { type BracketSyntax, endsInsideBracket, missingCloser, suspectRunawayString } from '../scan/unclosed';
export { newDecoder } from '../text/codecs';
export { unicodePattern } from '../text/unicode';
export { exactInteger, fitsInt64 } from '../tree/integers';
export { TreeBlock } from '../tree/nodes';
export { lastAtOrBefore, lineStartAt } from '../tree/source';
export { describeKind } from '../tree/value';
export {
  findEntry,
  hasRepeatedKey,
  isPlaceholder,
  keySpan,
  mapChildren,
  type Placeholder,
  substitute,
  withValue,
  writtenChildOf,
} from '../tree/walk';
export { joinEach } from '../write/join';
export {
  backslashEscape,
  basicScalarText,
  decimalText,
  isOrdinaryText,
  refuseLoneSurrogates,
  refuseNulAndLoneSurrogates,
  unicodeEscape,
} from '../write/literals';
