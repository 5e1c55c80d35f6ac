import type { Dialect } from '@polyconf/core';
import { grammar } from './grammar';
import { write } from './writer';

/** The CLEO dialect, for the `dialect` and `dialects` options of polyconf. */
export const dialect: Dialect = { name: 'cleo', extensions: ['.cleo'], language: 'cleo', grammar, write };
