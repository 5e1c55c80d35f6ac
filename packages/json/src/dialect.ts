import type { Dialect, Grammar } from '@polyconf/core';
import type { RewritableDialect } from '@polyconf/core/internal/rewrite';
import { layout } from './layout';
import { notation } from './notation';
import { parse } from './parser';
import { write } from './writer';

export const grammar: Grammar = { parse };

const rewritable: RewritableDialect = {
  name: 'json',
  extensions: ['.json', '.jsonc'],
  grammar,
  write,
  layout,
  notation,
};

/** Plugs JSON into the facade. */
export const dialect: Dialect = rewritable;
