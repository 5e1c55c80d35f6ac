/**
 * What polyconf's own apps and the language service need. It is outside the compatibility promise: any release may
 * change it.
 * @module
 */

export { isWellFormedPath, nodeHost, printable } from '@polyconf/core/internal';
export { type Assembled, assemble } from './assemble';
export { BUILT_IN_DIALECTS, OPT_IN_DIALECTS } from './built-in-dialects';
export {
  chosenDialect,
  dialectByAnyExtension,
  dialectByExtension,
  dialectOfFile,
  editable,
  editSupportOf,
} from './dialects';
export { TextLayer } from './sources/text';
export { convertText } from './text/convert';
export { formatText, renameKey } from './text/rewrite';
export type { SourceFile } from './text/source-file';
export { type CheckOptions, checkConfig, type Verdict } from './tool/check';
export { type Finding, findingsOf } from './tool/findings';
export { hostWithText } from './tool/host';
export { type Difference, type Explained, Inspection, type Seen } from './tool/inspection';
export { Tool } from './tool/tool';
export { variableName } from './variables/names';
