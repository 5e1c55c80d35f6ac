/**
 * Formatting, editing and conversion for polyconf's own packages. It is outside the compatibility promise: programs
 * call `formatConfig` and `editConfig` from `polyconf`.
 * @module
 */

export { BLANK_LINE, CommentMap } from './convert/comment-map';
export { toComments } from './convert/comment-text';
export { commentMapOf, LinkRecorder } from './convert/link-recorder';
export { describeLosses, describePortability } from './convert/notes';
export { readCommentMap } from './convert/read-comments';
export { TargetDialect } from './convert/target';
export { lastEnd } from './convert/write-comments';
export { type WrittenConfig, writeConfig } from './convert/write-config';
export { ContainerEditor, type ContainerMatch } from './edit/container-editor';
export { EditableDocument, type FileText } from './edit/editable-document';
export { editDocument, editPlain, issuesAddedBy, renameInDocument } from './edit/operations';
export { formatDocument } from './format/format';
export { mostCommon } from './layout/indentation';
export {
  type ChildLayout,
  type EditSite,
  entryText,
  type Formatter,
  type Layout,
  LINE_BREAK,
  replaceRest,
} from './layout/layout';
export { MAX_INLINE_LENGTH, Printer } from './layout/printer';
export type { CommentSyntax } from './support/comment-syntax';
export { type ChildRange, EditSession, type Edits, toChildRanges } from './support/edit-session';
export type { EditableDialect, EditSupport } from './support/edit-support';
export type { PortabilityCheck, ReportUnportable } from './support/portability';
export { Spacing } from './text/spacing';
export {
  applyTextEdits,
  deletion,
  insertion,
  lineDeletions,
  type Range,
  replacement,
  type TextEdit,
} from './text/text-edits';
export { emptyLike, nest, newEntry, startsWith, without } from './tree/build';
export { isUnchanged } from './tree/compare';
export { type Container, hasBrackets, isContainer, sizeOf } from './tree/containers';
export { inStyleOf, LEADING_ZERO, rawText, type WithRaw } from './tree/literal-style';
export { locate, type PathMatch } from './tree/locate';
export { memoize } from './tree/memoize';
export { multisetDifference } from './tree/multiset-difference';
export type { NodeLocation } from './tree/node-location';
