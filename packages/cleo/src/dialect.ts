import type { Dialect } from '@polyconf/core';
import { deferredDialect } from '@polyconf/core/internal/dialect';
import defer * as reading from './grammar';
import defer * as rewriting from './layout';
import defer * as converting from './notation';
import defer * as writing from './writer';

/** Plugs CLEO into the facade. */
export const dialect: Dialect = /* @__PURE__ */ deferredDialect(
  { name: 'cleo', extensions: ['.cleo'] },
  {
    grammar: () => reading.grammar,
    write: () => writing.write,
    layout: () => rewriting.layout,
    notation: () => converting.notation,
  },
);
