import type { Dialect } from '@polyconf/core';
import { grammar } from './grammar';
import { write } from './writer';

/** The YAML dialect, for the `dialect` and `dialects` options of polyconf. */
export const dialect: Dialect = { name: 'yaml', extensions: ['.yaml', '.yml'], language: 'yaml', grammar, write };
