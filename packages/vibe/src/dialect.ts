import type { WritableDialect } from '@polyconf/core/internal';
import { grammar } from './grammar';
import { write } from './writer';

/** The VIBE dialect, for the `dialect` and `dialects` options of polyconf. */
export const dialect: WritableDialect = {
  name: 'vibe',
  extensions: ['.vibe', '.vb'],
  language: 'vibe',
  grammar,
  write,
};
