import type * as edit from '@polyconf/edit';

// These are aliases because tsup drops the `type` from a re-export of another package.
export type Range = edit.Range;
export type TextEdit = edit.TextEdit;

export { Analysis, type AnalysisOptions, attempt } from './analysis/analysis';
export { factsOf, fixedDefault, hidesDefault, jsonOf, type KeyFacts, visibleDefaultOf } from './analysis/key-facts';
export type { Location } from './analysis/nodes';
export { shorten } from './analysis/preview';
export { treeOf } from './analysis/snippets';
export { type Completion, completionsAt } from './completion';
export { dialectFor } from './dialect-for';
export { definitionAt } from './features/definition';
export { type Diagnostic, diagnosticsOf, errorsOf } from './features/diagnostics';
export { type Fix, fixesAt } from './features/fixes';
export { foldingOf } from './features/folding';
export { formattingOf } from './features/formatting';
export { type Hover, hoverAt } from './features/hover';
export { type Heading, outlineOf } from './features/outline';
export { renamableAt, renameAt } from './features/rename';
export { type RenamedText, withoutOldNames } from './features/renamed-keys';
export {
  type Colour,
  type Item,
  itemsAround,
  rangesOf,
  syntaxTreeOf,
  type Token,
  tokensOf,
} from './features/syntax-tree';
export { type Disk, Files } from './files';
export {
  IN_PLACE,
  isSchemaObject,
  parsePointer,
  type SchemaObject,
  subschemasOf,
  valueAt,
} from './json-schema/keywords';
export { type JsonSchema, parseJsonSchema, readJsonSchema } from './json-schema/schema';
export { withEverySyntaxError } from './recovery/syntax-errors';
