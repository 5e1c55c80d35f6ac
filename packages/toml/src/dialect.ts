import type { Dialect, Grammar } from '@polyconf/core';
import { parse } from './parser';
import { write } from './writer';

export const grammar: Grammar = { parse };

/** Plugs TOML into the facade. */
export const dialect: Dialect = { name: 'toml', extensions: ['.toml'], grammar, write };
