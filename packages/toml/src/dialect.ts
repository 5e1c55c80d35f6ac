import type { Dialect } from '@polyconf/core';
import { grammar } from './grammar';
import { write } from './writer';

/** The TOML dialect, for the `dialect` and `dialects` options of polyconf. */
export const dialect: Dialect = { name: 'toml', extensions: ['.toml'], language: 'toml', grammar, write };
