import type { WritableDialect } from '@polyconf/core/internal';
import { grammar } from './grammar';
import { write } from './writer';

/** The YAML dialect, for the `dialect` and `dialects` options of polyconf. */
export const dialect: WritableDialect = {
  name: 'yaml',
  extensions: ['.yaml', '.yml'],
  language: 'yaml',
  grammar,
  write,
};
