import type { Dialect, Grammar } from '@polyconf/core';
import { parse } from './parser';
import { resolve } from './resolver';
import { write } from './writer';

export const grammar: Grammar = { parse, resolve };

/** Plugs CLEO into the facade. */
export const dialect: Dialect = { name: 'cleo', extensions: ['.cleo'], grammar, write };
