import type { WritableDialect } from '@polyconf/core/internal';
import { grammar } from './grammar';
import { write } from './writer';

/** The TOML dialect, for the `dialect` and `dialects` options of polyconf. */
export const dialect: WritableDialect = { name: 'toml', extensions: ['.toml'], language: 'toml', grammar, write };
