import type { Dialect, Grammar } from '@polyconf/core';
import { parse } from './parser';
import { write } from './writer';

export const grammar: Grammar = { parse };

/** Plugs JSON into the facade. */
export const dialect: Dialect = { name: 'json', extensions: ['.json', '.jsonc'], grammar, write };
