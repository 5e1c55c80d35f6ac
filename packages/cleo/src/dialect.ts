import type { Dialect, Grammar } from '@polyconf/core';
import type { RewritableDialect } from '@polyconf/core/internal/rewrite';
import { layout } from './layout';
import { notation } from './notation';
import { parse } from './parser';
import { resolve } from './resolver';
import { write } from './writer';

export const grammar: Grammar = { parse, resolve };

const rewritable: RewritableDialect = { name: 'cleo', extensions: ['.cleo'], grammar, write, layout, notation };

/** Plugs CLEO into the facade. */
export const dialect: Dialect = rewritable;
