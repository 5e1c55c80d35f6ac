import type { Dialect, Grammar } from '@polyconf/core';
import { parse } from './parser';
import { resolve } from './resolver';
import { write } from './writer';

export const grammar: Grammar = { parse, resolve };

/** Plugs YAML into the facade. */
export const dialect: Dialect = { name: 'yaml', extensions: ['.yaml', '.yml'], grammar, write };
