import type { WritableDialect } from '@polyconf/core/internal';
import { grammar } from './grammar';
import { write } from './writer';

/** The SCF dialect, for the `dialect` and `dialects` options of polyconf. */
export const dialect: WritableDialect = { name: 'scf', extensions: ['.scf', '.conf'], language: 'scf', grammar, write };
