/**
 * What polyconf's own apps and the language service need. It is outside the compatibility promise: any release may
 * change it.
 * @module
 */

export { isWellFormedPath, nodeHost, printable } from '@polyconf/core/internal';
export { BUILT_IN_DIALECTS, OPT_IN_DIALECTS } from './built-in-dialects';
export { type CheckOptions, type CheckResult, checkConfig } from './check/check';
export { type Diagnostic, diagnosticsOfError } from './check/diagnostics';
export { hostWithText } from './check/host';
export { type Difference, type Explained, Inspection, type Seen } from './check/inspection';
export { Tool } from './check/tool';
export {
  chosenDialect,
  dialectByAnyExtension,
  dialectByExtension,
  dialectOfFile,
  editable,
  editSupportOf,
} from './dialects';
export { convertText } from './edit/convert';
export { formatText, renameKey } from './edit/edit-config';
export type { SourceFile } from './edit/source-file';
export { variableName } from './env/names';
export { type LoadedConfig, runLoad } from './pipeline';
export { TextLayer } from './sources/text';
