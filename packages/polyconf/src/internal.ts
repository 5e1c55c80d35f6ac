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
  isWrittenUnderSecret,
  Load,
  mapChildren,
  nodeHost,
  parseSource,
  printable,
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
export { originOf } from './config/origin';
export { type Provenance, trace } from './config/provenance';
export { BUILT_IN_DIALECTS, chosenDialect, dialectByExtension, dialectOfFile } from './dialects';
export { isWellFormedPath, resolvePath } from './path';
export { TextLayer } from './sources/text';
export { convertFile, convertText, formatText, readVariable, renameKey, setText } from './text/rewrite';
export type { SetHooks, Setting } from './text/set';
export { readSourceFile, type SourceFile } from './text/source-file';
export { UnreadableValue } from './text/unreadable-value';
