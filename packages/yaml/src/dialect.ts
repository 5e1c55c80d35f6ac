import type { Dialect, Grammar } from '@polyconf/core';
import type { ConvertibleDialect } from '@polyconf/core/internal/rewrite';
import { notation } from './notation';
import { parse } from './parser';
import { resolve } from './resolver';
import { write } from './writer';

export const grammar: Grammar = { parse, resolve };

const convertible: ConvertibleDialect = { name: 'yaml', extensions: ['.yaml', '.yml'], grammar, write, notation };

/** Plugs YAML into the facade. */
export const dialect: Dialect = convertible;
