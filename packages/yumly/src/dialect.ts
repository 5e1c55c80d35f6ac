import type { Dialect, Grammar } from '@polyconf/core';
import type { RewritableDialect } from '@polyconf/core/internal/rewrite';
import { layout } from './layout';
import { notation } from './notation';
import { parse } from './parser';
import { resolve } from './resolver';
import { write } from './writer';

export const grammar: Grammar = { parse, resolve };

const rewritable: RewritableDialect = {
  name: 'yumly',
  extensions: ['.yumly', '.yuy'],
  grammar,
  write,
  layout,
  notation,
};

/** Plugs Yumly into the facade. */
export const dialect: Dialect = rewritable;
