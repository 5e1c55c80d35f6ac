import type { Dialect } from '@polyconf/core';
import { deferredDialect } from '@polyconf/core/internal/dialect';
import defer * as reading from './grammar';
import defer * as rewriting from './layout';
import defer * as converting from './notation';
import defer * as writing from './writer';

/** Plugs Gura into the facade. */
export const dialect: Dialect = /* @__PURE__ */ deferredDialect(
  { name: 'gura', extensions: ['.ura'] },
  {
    grammar: () => reading.grammar,
    write: () => writing.write,
    layout: () => rewriting.layout,
    notation: () => converting.notation,
  },
);
