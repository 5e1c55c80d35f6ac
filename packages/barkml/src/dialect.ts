import type { Dialect } from '@polyconf/core';
import { deferredDialect } from '@polyconf/core/internal/dialect';
import defer * as reading from './grammar';
import defer * as rewriting from './layout';
import defer * as converting from './notation';
import defer * as writing from './writer';

/** Plugs BarkML into the facade. */
export const dialect: Dialect = /* @__PURE__ */ deferredDialect(
  { name: 'barkml', extensions: ['.bml', '.barkml'] },
  {
    grammar: () => reading.grammar,
    write: () => writing.write,
    layout: () => rewriting.layout,
    notation: () => converting.notation,
  },
);

/** BarkML 0.10: it writes that version, and reads with escapes any text that does not name another. */
export const dialect010: Dialect = /* @__PURE__ */ deferredDialect(
  { name: 'barkml-0.10', extensions: ['.bml', '.barkml'] },
  {
    grammar: () => reading.grammar010,
    write: () => writing.write010,
    layout: () => rewriting.layout010,
    notation: () => converting.notation,
  },
);
