/**
 * What the facade needs to run a load. It is outside the compatibility promise.
 * @module
 */
export { begin, type Concluded, conclude } from '../conclude';
export { describeIssue, issueDetails } from '../errors/config-error';
export { bareName, closestName, meantName } from '../errors/names';
export { firstSecretStep, HIDDEN, hideUrlPasswords, isSecretPath, looksSecret } from '../errors/secrets';
export { type Concern, deliverWarnings, warningDetails } from '../errors/warnings';
export { didYouMean, formatPath, printable, quoteName, withOrigin } from '../errors/wording';
export { limitProblem, resolveLimits } from '../options/limits';
export { resolveSettings } from '../options/settings';
export { type Decoded, decode, type Encoding } from '../read/decode';
export { withCause } from '../read/environment';
export { fromPlain, rootFromPlain } from '../read/from-plain';
export { type Host, Unreadable } from '../read/host';
export { type Layer, type Link, Load, type LoadHooks } from '../read/load';
export { builtin, callFs, explainFailure, isUrl, nodeHost, resolveLocation, toPath } from '../read/node-host';
export type { Variable, Variables } from '../read/variables';
export { perform, runAsync, runSync } from '../resolve/task';
export { admitText, type FailedParse, failedParseOf, parseSource } from '../scan/parse-source';
export { exactInteger } from '../tree/integers';
export { isPlainObject, propertyOf, setKey, toPlain } from '../tree/plain';
export { detailsOf, isDocument, lastAtOrBefore, layerOf, type SourceDetails, TextSource } from '../tree/source';
export { asFloat, describeKind } from '../tree/value';
export { childOf, isUnset, keySpan, mapChildren, someValue, toIndex, walkValues, withValue } from '../tree/walk';
export { writeTree } from '../write/write-tree';
