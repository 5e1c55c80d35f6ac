/**
 * What formatting, editing and conversion need. It is outside the compatibility promise.
 * @module
 */
export { toComments } from '../convert/comment-text';
export { BLANK_LINE, Commentary } from '../convert/commentary';
export type { ConvertibleDialect, Notation } from '../convert/notation';
export type { Place } from '../convert/places';
export { readCommentary } from '../convert/read-comments';
export { LEADING_ZERO, spellingOf } from '../convert/spellings';
export { Target } from '../convert/target';
export { lastEnd } from '../convert/write-comments';
export { type Written, writeConfig } from '../convert/write-config';
export { isAlready } from '../rewrite/content';
export { Editor } from '../rewrite/edit';
export { formatDocument } from '../rewrite/format';
export { commonest } from '../rewrite/indentation';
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
  type RewritableDialect,
  replaceRest,
  type Site,
  type Splice,
} from '../rewrite/layout';
export { locate, type Reached } from '../rewrite/locate';
export { membersOf, withSteps } from '../rewrite/members';
export { emptyLike, nest, newEntry, sizeOf, startsWith, without } from '../rewrite/nesting';
export type { Printer } from '../rewrite/printer';
export type { Edits, Placed, Reader, Revision } from '../rewrite/revision';
export { Spacing } from '../rewrite/spacing';
export { inSpellingOf, type Spelled } from '../rewrite/spelling';
export { type Holding, Splicer } from '../rewrite/splicer';
export { applySplices, deletion, lineDeletions, type Stretch } from '../rewrite/splices';
export { surplus } from '../rewrite/surplus';
export { definitionAt } from '../rewrite/variables';
export { lastAtOrBefore } from '../tree/source';
export { toIndex } from '../tree/walk';
