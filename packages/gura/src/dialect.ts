import type { Dialect } from '@polyconf/core';
import { grammar } from './grammar';
import { write } from './writer';

/** The Gura dialect, for the `dialect` and `dialects` options of polyconf. */
export const dialect: Dialect = { name: 'gura', extensions: ['.ura'], language: 'gura', grammar, write };
