import type { Dialect, Grammar } from '@polyconf/core';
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

/** Plugs VIBE into the facade. */
export const dialect: Dialect = { name: 'vibe', extensions: ['.vibe', '.vb'], grammar, write };
