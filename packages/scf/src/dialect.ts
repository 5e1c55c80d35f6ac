import type { Dialect } from '@polyconf/core';
import { grammar } from './grammar';
import { write } from './writer';

/** The SCF dialect, for the `dialect` and `dialects` options of polyconf. */
export const dialect: Dialect = { name: 'scf', extensions: ['.scf', '.conf'], language: 'scf', grammar, write };
