import type { Dialect, Grammar } from '@polyconf/core';
import type { Layout, Notation, RewritableDialect } from '@polyconf/core/internal/rewrite';
import defer * as reading from './grammar';
import defer * as rewriting from './layout';
import defer * as converting from './notation';
import defer * as writing from './writer';

const rewritable: RewritableDialect = {
  name: 'barkml',
  extensions: ['.bml', '.barkml'],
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

/** Plugs BarkML into the facade. */
export const dialect: Dialect = rewritable;

const rewritable010: RewritableDialect = {
  name: 'barkml-0.10',
  extensions: ['.bml', '.barkml'],
  get grammar(): Grammar {
    return reading.grammar010;
  },
  write: (root, refuse) => writing.write010(root, refuse),
  get layout(): Layout {
    return rewriting.layout010;
  },
  get notation(): Notation {
    return converting.notation;
  },
};

/** BarkML 0.10: it writes that version, and reads with escapes any text that does not name another. */
export const dialect010: Dialect = rewritable010;
