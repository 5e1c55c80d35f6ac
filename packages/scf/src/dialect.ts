import type { Dialect, Grammar } from '@polyconf/core';
import { parse } from './parser';
import { write } from './writer';

export const grammar: Grammar = { parse };

/** Plugs SCF into the facade. */
export const dialect: Dialect = { name: 'scf', extensions: ['.scf', '.conf'], grammar, write };
