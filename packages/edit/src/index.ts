/**
 * Formatting, editing and conversion for polyconf's own packages. It is outside the compatibility promise: programs
 * call `formatConfig` and `editConfig` from `polyconf`.
 * @module
 */

export { toComments } from './convert/comment-text';
export { BLANK_LINE, Commentary } from './convert/commentary';
export { commentaryOf, Flattening } from './convert/flattening';
export type { Notation } from './convert/notation';
export { describeLosses } from './convert/notes';
export type { Place } from './convert/places';
export { readCommentary } from './convert/read-comments';
export { LEADING_ZERO, spellingOf } from './convert/spellings';
export { Target } from './convert/target';
export { lastEnd } from './convert/write-comments';
export { type Written, writeConfig } from './convert/write-config';
export { isAlready } from './edit/content';
export { Draft, type Text } from './edit/draft';
export { locate, type Reached } from './edit/locate';
export { membersOf, withSteps } from './edit/members';
export { emptyLike, nest, newEntry, sizeOf, startsWith, without } from './edit/nesting';
export { editDraft, editPlain, renameInDraft } from './edit/operations';
export { type Edits, type Placed, Revision } from './edit/revision';
export { inSpellingOf, type Spelled } from './edit/spelling';
export { type Holding, Splicer } from './edit/splicer';
export { surplus } from './edit/surplus';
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
export { applySplices, deletion, lineDeletions, type Stretch } from './text/splices';
