/**
 * What polyconf's own apps and the language service need. It is outside the compatibility promise: any release may
 * change it.
 * @module
 */
export { nodeHost, printable } from '@polyconf/core/internal/loader';
export { type Assembled, assemble } from './assemble';
export { BUILT_IN_DIALECTS, chosenDialect, dialectByAnyExtension, dialectByExtension, dialectOfFile } from './dialects';
export { isWellFormedPath } from './path';
export { TextLayer } from './sources/text';
export { convertText, formatText, renameKey } from './text/rewrite';
export type { SourceFile } from './text/source-file';
export { type CheckOptions, checkConfig, type Verdict } from './tool/check';
export { type Finding, findingsOf } from './tool/findings';
export { hostWithText } from './tool/host';
export type { Difference, Explained, Inspection, Seen } from './tool/inspection';
export { commentaryOf, variableName } from './tool/parts';
export { Tool } from './tool/tool';
