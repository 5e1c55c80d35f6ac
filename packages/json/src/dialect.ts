import type { WritableDialect } from '@polyconf/core/internal';
import { grammar } from './grammar';
import { write } from './writer';

/** The JSON dialect, for the `dialect` and `dialects` options of polyconf. */
export const dialect: WritableDialect = {
  name: 'json',
  extensions: ['.json', '.jsonc'],
  language: 'json',
  grammar,
  write,
};
