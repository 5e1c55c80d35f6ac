/**
 * What polyconf's own apps need. It is outside the compatibility promise: any release may change it.
 * @module
 */
export { type Assembled, assemble } from './assemble';
export { createConfig } from './config';
export { BUILT_IN_DIALECTS, chosenDialect, dialectByExtension, dialectOfFile } from './dialects';
export { TextLayer } from './layers';
export { originOf } from './origin';
export { toSteps } from './path';
