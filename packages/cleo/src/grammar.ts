import type { Grammar } from '@polyconf/core';
import { parse } from './parser';
import { resolve } from './resolver';

export const grammar: Grammar = { parse, resolve, hasEnvSyntax: true };
