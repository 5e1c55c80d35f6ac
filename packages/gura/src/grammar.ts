import type { Grammar } from '@polyconf/core';
import { parse } from './parser';
import { resolve } from './resolver';

export const grammar: Grammar = {
  parse,
  resolve,
  hasEnvSyntax: true,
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
