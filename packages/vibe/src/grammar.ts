import type { Grammar } from '@polyconf/core';
import { parse } from './parser';
import { resolve } from './resolver';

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
