import type { Dialect, Grammar } from '@polyconf/core';
import type { RewritableDialect } from '@polyconf/core/internal/rewrite';
import { layout } from './layout';
import { notation } from './notation';
import { parse } from './parser';
import { resolve } from './resolver';
import { write } from './writer';

export const grammar: Grammar = {
  parse,
  resolve,
  specCodes: {
    syntax: 'ParseError',
    indentation: 'InvalidIndentationError',
    'duplicate-key': 'DuplicatedKeyError',
    'duplicate-variable': 'DuplicatedVariableError',
    'undefined-variable': 'VariableNotDefinedError',
    'file-not-found': 'FileNotFoundError',
    'duplicate-import': 'DuplicatedImportError',
    'import-cycle': 'DuplicatedImportError',
    'import-denied': 'ImportDisabledError',
  },
};

const rewritable: RewritableDialect = { name: 'gura', extensions: ['.ura'], grammar, write, layout, notation };

/** Plugs Gura into the facade. */
export const dialect: Dialect = rewritable;
