import type { WritableDialect } from '@polyconf/core/internal';
import { grammar } from './grammar';
import { write } from './writer';

/** The CLEO dialect, for the `dialect` and `dialects` options of polyconf. */
export const dialect: WritableDialect = { name: 'cleo', extensions: ['.cleo'], language: 'cleo', grammar, write };
