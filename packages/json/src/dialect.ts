import type { Dialect } from '@polyconf/core';
import { grammar } from './grammar';
import { write } from './writer';

/** The JSON dialect, for the `dialect` and `dialects` options of polyconf. */
export const dialect: Dialect = { name: 'json', extensions: ['.json', '.jsonc'], language: 'json', grammar, write };
