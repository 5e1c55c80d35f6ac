import type { Grammar } from '@polyconf/core';
import { parse } from './parser';

export const grammar: Grammar = { parse };
