import type { WritableDialect } from '@polyconf/core/internal';
import { grammar } from './grammar';
import { write } from './writer';

/** The Yumly dialect, for the `dialect` and `dialects` options of polyconf. */
export const dialect: WritableDialect = {
  name: 'yumly',
  extensions: ['.yumly', '.yuy'],
  importExtensions: ['.yu'],
  language: 'yumly',
  grammar,
  write,
};
