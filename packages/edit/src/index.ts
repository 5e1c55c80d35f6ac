/**
 * Formatting, editing and conversion for polyconf's own packages. It is outside the compatibility promise: programs
 * call `formatConfig` and `editConfig` from `polyconf`.
 * @module
 */

export { BLANK_LINE, CommentMap } from './convert/comment-map';
export type { CommentSyntax } from './convert/comment-syntax';
export { toComments } from './convert/comment-text';
export { commentMapOf, LinkRecorder } from './convert/flattening';
export { LEADING_ZERO, rawText } from './convert/literal-style';
export type { NodeLocation } from './convert/node-location';
export { describeLosses } from './convert/notes';
export { readCommentMap } from './convert/read-comments';
export { TargetDialect } from './convert/target';
export { lastEnd } from './convert/write-comments';
export { type WrittenConfig, writeConfig } from './convert/write-config';
export { childrenOf, toChildRanges } from './edit/children';
export { ContainerEditor, type ContainerMatch } from './edit/container-editor';
export { isUnchanged } from './edit/content';
export { type ChildRange, EditSession, type Edits } from './edit/edit-session';
export { EditableDocument, type FileText } from './edit/editable-document';
export { inStyleOf, type WithRaw } from './edit/literal-style';
export { locate, type PathMatch } from './edit/locate';
export { multisetDifference } from './edit/multiset-difference';
export { emptyLike, nest, newEntry, sizeOf, startsWith, without } from './edit/nesting';
export { editDocument, editPlain, renameInDocument } from './edit/operations';
export { formatDocument } from './format/format';
export { mostCommon } from './format/indentation';
export { Printer } from './format/printer';
export {
  type Child,
  type ChildLayout,
  type Container,
  type EditSite,
  entryText,
  hasBrackets,
  insertion,
  isContainer,
  type Layout,
  LINE_BREAK,
  MAX_INLINE_LENGTH,
  replacement,
  replaceRest,
  type TextEdit,
} from './layout';
export type { EditableDialect, EditSupport } from './support';
export { Spacing } from './text/spacing';
export { applyTextEdits, deletion, lineDeletions, type Range } from './text/text-edits';
