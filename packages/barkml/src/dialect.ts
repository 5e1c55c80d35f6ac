import type { WritableDialect } from '@polyconf/core/internal';
import { grammar, grammar010 } from './grammar';
import { write, write010 } from './writer';

/** The BarkML dialect, for the `dialect` and `dialects` options of polyconf. */
export const dialect: WritableDialect = {
  name: 'barkml',
  extensions: ['.bml', '.barkml'],
  language: 'barkml',
  grammar,
  write,
};

/** The BarkML 0.10 dialect. It writes that version, and assumes it for text that names no version. */
export const dialect010: WritableDialect = {
  name: 'barkml-0.10',
  extensions: ['.bml', '.barkml'],
  language: 'barkml-0.10',
  grammar: grammar010,
  write: write010,
};
