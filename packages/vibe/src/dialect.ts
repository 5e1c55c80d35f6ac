import type { Dialect } from '@polyconf/core';
import { grammar } from './grammar';
import { write } from './writer';

/** The VIBE dialect, for the `dialect` and `dialects` options of polyconf. */
export const dialect: Dialect = { name: 'vibe', extensions: ['.vibe', '.vb'], language: 'vibe', grammar, write };
