import type { WritableDialect } from '@polyconf/core/internal';
import { grammar } from './grammar';
import { write } from './writer';

/** The Gura dialect, for the `dialect` and `dialects` options of polyconf. */
export const dialect: WritableDialect = { name: 'gura', extensions: ['.ura'], language: 'gura', grammar, write };
