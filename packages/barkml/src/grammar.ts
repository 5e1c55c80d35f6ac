import type { Grammar } from '@polyconf/core';
import { parse, parse010 } from './parser';
import { resolve } from './resolver';

export const grammar: Grammar = { parse, resolve };
export const grammar010: Grammar = { parse: parse010, resolve };
