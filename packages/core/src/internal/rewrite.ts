/**
 * What formatting, editing and conversion need. It is outside the compatibility promise.
 * @module
 */
export { BLANK_LINE, Commentary } from '../convert/commentary';
export type { ConvertibleDialect, Notation } from '../convert/notation';
export { readCommentary } from '../convert/read-comments';
export { LEADING_ZERO, spellingOf } from '../convert/spellings';
export { type Written, writeConfig } from '../convert/write-config';
export { Editor } from '../rewrite/edit';
export { formatDocument } from '../rewrite/format';
export {
  entryText,
  inPlace,
  insertion,
  type Layout,
  type RewritableDialect,
  replaceRest,
  type Site,
} from '../rewrite/layout';
export { locate } from '../rewrite/locate';
export type { Place } from '../rewrite/places';
export type { Printer } from '../rewrite/printer';
