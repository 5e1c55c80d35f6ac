/**
 * What polyconf's own apps need. It is outside the compatibility promise: any release may change it.
 * @module
 */
export { BUILT_IN_DIALECTS, chosenDialect, dialectByExtension, dialectOfFile } from './dialects';
