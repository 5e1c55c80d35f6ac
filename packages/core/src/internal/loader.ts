/**
 * What the facade needs to run a load. It is outside the compatibility promise.
 * @module
 */
export { describeIssue, issueDetails } from '../errors/config-error';
export { HIDDEN, hideUrlPasswords, isSecretPath, isWrittenUnderSecret } from '../errors/secrets';
export { type Concern, deliverWarnings, toWarnings, warningDetails } from '../errors/warnings';
export { didYouMean, formatPath, printable, quoteName } from '../errors/wording';
export { limitProblem, resolveLimits } from '../options/limits';
export { resolveSettings } from '../options/settings';
export { type Decoded, decode, type Encoding } from '../read/decode';
export { withCause } from '../read/environment';
export { fromPlain, isPlainObject, rootFromPlain } from '../read/from-plain';
export { type Host, Unreadable } from '../read/host';
export { type Layer, Load, type LoadHooks } from '../read/load';
export { builtin, callFs, explainFailure, isUrl, nodeHost, resolveLocation, toPath } from '../read/node-host';
export { perform, runAsync, runSync } from '../resolve/task';
export { admitText, parseSource } from '../scan/parse-source';
export { checkSchema } from '../schema/check';
export { BOOLEAN_HINT, closestBranches, convertText, JSON_HINT } from '../schema/convert';
export { withOrigin } from '../schema/problems';
export { accepts, knownKeys, type Shape, shapesAt, shapesOf } from '../schema/shapes';
export { exactInteger } from '../tree/integers';
export { toPlain } from '../tree/plain';
export { detailsOf, TextSource } from '../tree/source';
export { asFloat, describeKind } from '../tree/value';
export { childOf, mapChildren, toIndex, walkValues, withValue } from '../tree/walk';
export { writeTree } from '../write/write-tree';
