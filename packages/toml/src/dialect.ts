import type { Dialect, Grammar } from '@polyconf/core';
import type { ConvertibleDialect } from '@polyconf/core/internal/rewrite';
import { notation } from './notation';
import { parse } from './parser';
import { write } from './writer';

export const grammar: Grammar = { parse };

const convertible: ConvertibleDialect = { name: 'toml', extensions: ['.toml'], grammar, write, notation };

/** Plugs TOML into the facade. */
export const dialect: Dialect = convertible;
