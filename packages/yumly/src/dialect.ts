import type { Dialect, Grammar } from '@polyconf/core';
import type { Layout, Notation, RewritableDialect } from '@polyconf/core/internal/rewrite';
import defer * as reading from './grammar';
import defer * as rewriting from './layout';
import defer * as converting from './notation';
import defer * as writing from './writer';

const rewritable: RewritableDialect = {
  name: 'yumly',
  extensions: ['.yumly', '.yuy'],
  importExtensions: ['.yu'],
  get grammar(): Grammar {
    return reading.grammar;
  },
  write: (root, refuse) => writing.write(root, refuse),
  get layout(): Layout {
    return rewriting.layout;
  },
  get notation(): Notation {
    return converting.notation;
  },
};

/** Plugs Yumly into the facade. */
export const dialect: Dialect = rewritable;
