/**
 * What polyconf's own apps and the language service need. It is outside the compatibility promise: any release may
 * change it.
 * @module
 */

export { DEPTH_CEILING, isWellFormedPath, nodeHost, printable, unicodeEscape } from '@polyconf/core/internal';
export { BUILT_IN_DIALECTS, OPT_IN_DIALECTS } from './built-in-dialects';
export { type CheckOptions, type CheckResult, checkConfig } from './check/check';
export { type Diagnostic, diagnosticsOfError } from './check/diagnostics';
export { hostWithText, isSameFile } from './check/host';
export { dialectsInUse, loadDefinition, sourcesOf, tryLoadWithoutEnv } from './check/run';
export { createConfig } from './config/config';
export { type DisplayValue, toDisplayValue, trace } from './config/explain';
export { detectorFor, outputOf } from './config/output';
export {
  chosenDialect,
  type DialectOptions,
  dialectByAnyExtension,
  dialectByExtension,
  dialectOfFile,
  editable,
  editSupportOf,
} from './dialects';
export { convertFile, convertText } from './edit/convert';
export { formatText, openDocument, renameKey } from './edit/edit-config';
export { stringifyDotenv } from './env/dotenv-writer';
export { flagsOf, withDashes } from './env/flags/names';
export { variableName } from './env/names';
export { toEnv } from './env/to-env';
// With this, tsup puts the code of both entries in one chunk, and `index.cjs` only re-exports. That halves the start-up
// of an `import`, for which Node scans the whole entry file to find its export names.
export * from './index';
export { withKeywordsInSchema } from './keywords';
export type { PathSource } from './options';
export { type LoadedConfig, runLoad } from './pipeline';
export { isConfigExtension, skippedFile } from './sources/skipped';
export { TextLayer } from './sources/text';
