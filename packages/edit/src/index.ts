/**
 * Formatting, editing and conversion for polyconf's own packages. It is outside the compatibility promise: programs
 * call `formatConfig` and `editConfig` from `polyconf`.
 * @module
 */

export { BLANK_LINE, Commentary } from './convert/comment-map';
export type { Notation } from './convert/comment-syntax';
export { toComments } from './convert/comment-text';
export { commentaryOf, Flattening } from './convert/flattening';
export { LEADING_ZERO, spellingOf } from './convert/literal-style';
export type { Place } from './convert/node-location';
export { describeLosses } from './convert/notes';
export { readCommentary } from './convert/read-comments';
export { Target } from './convert/target';
export { lastEnd } from './convert/write-comments';
export { type Written, writeConfig } from './convert/write-config';
export { membersOf, withSteps } from './edit/children';
export { type Holding, Splicer } from './edit/container-editor';
export { isAlready } from './edit/content';
export { type Edits, type Placed, Revision } from './edit/edit-session';
export { Draft, type Text } from './edit/editable-document';
export { inSpellingOf, type Spelled } from './edit/literal-style';
export { locate, type Reached } from './edit/locate';
export { surplus } from './edit/multiset-difference';
export { emptyLike, nest, newEntry, sizeOf, startsWith, without } from './edit/nesting';
export { editDraft, editPlain, renameInDraft } from './edit/operations';
export { formatDocument } from './format/format';
export { commonest } from './format/indentation';
export { Printer } from './format/printer';
export {
  type Container,
  entryText,
  hasBrackets,
  inPlace,
  insertion,
  isContainer,
  type Layout,
  LINE_BREAK,
  LONGEST_INLINE,
  type Member,
  type MemberLayout,
  replaceRest,
  type Site,
  type Splice,
} from './layout';
export type { EditableDialect, EditSupport } from './support';
export { Spacing } from './text/spacing';
export { applySplices, deletion, lineDeletions, type Stretch } from './text/text-edits';
