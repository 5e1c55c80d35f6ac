/**
 * What formatting and editing need. It is outside the compatibility promise.
 * @module
 */
export { Editor } from '../rewrite/edit';
export { formatDocument } from '../rewrite/format';
export { entryText, inPlace, type Layout, type RewritableDialect, replaceRest, type Site } from '../rewrite/layout';
export { locate } from '../rewrite/locate';
export type { Printer } from '../rewrite/printer';
