import type { Dialect, Grammar } from '@polyconf/core';
import type { RewritableDialect } from '@polyconf/core/internal/rewrite';
import { layout } from './layout';
import { notation } from './notation';
import { parse } from './parser';
import { resolve } from './resolver';
import { write } from './writer';

export const grammar: Grammar = {
  parse,
  resolve,
  specCodes: {
    syntax: 'unexpected-token',
    encoding: 'encoding-error',
    'number-range': 'invalid-number',
    limit: 'limit-exceeded',
  },
  strictRefusesBom: true,
};

const rewritable: RewritableDialect = { name: 'vibe', extensions: ['.vibe', '.vb'], grammar, write, layout, notation };

/** Plugs VIBE into the facade. */
export const dialect: Dialect = rewritable;
