/**
 * What polyconf's own apps need. It is outside the compatibility promise: any release may change it.
 * @module
 */
export type { Document, Grammar, KeyPath, Node, ObjectValue, Problem, Source, Span, Task } from '@polyconf/core';
export { floatText, parseDocumentWith } from '@polyconf/core';
export type { Decoded, Encoding, Host, LoadHooks } from '@polyconf/core/internal/loader';
export {
  admitText,
  childOf,
  decode,
  describeIssue,
  detailsOf,
  formatPath,
  HIDDEN,
  hideUrlPasswords,
  isSecretPath,
  issueDetails,
  Load,
  mapChildren,
  nodeHost,
  parseSource,
  printable,
  propertyOf,
  quoteName,
  resolveSettings,
  runAsync,
  runSync,
  TextSource,
  Unreadable,
  walkValues,
  writeTree,
} from '@polyconf/core/internal/loader';
export { type Assembled, assemble } from './assemble';
export { createConfig } from './config/config';
export { type Provenance, type Sighting, trace, whence } from './config/explain';
export { originOf } from './config/origin';
export { outputOf } from './config/output';
export { BUILT_IN_DIALECTS, chosenDialect, dialectByExtension, dialectOfFile } from './dialects';
export { isWellFormedPath, resolvePath } from './path';
export { TextLayer } from './sources/text';
export { convertFile, convertText, formatText, readVariable, renameKey, setText } from './text/rewrite';
export type { SetHooks, Setting } from './text/set';
export { readSourceFile, type SourceFile } from './text/source-file';
export { UnreadableValue } from './text/unreadable-value';
