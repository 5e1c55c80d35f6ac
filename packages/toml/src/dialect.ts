import type { Dialect } from '@polyconf/core';
import { deferredDialect } from '@polyconf/core/internal/dialect';
import defer * as editing from './edit/edits';
import defer * as reading from './grammar';
import defer * as converting from './notation';
import defer * as writing from './writer';

/** Plugs TOML into the facade. */
export const dialect: Dialect = /* @__PURE__ */ deferredDialect(
  { name: 'toml', extensions: ['.toml'] },
  {
    grammar: () => reading.grammar,
    write: () => writing.write,
    edits: () => editing.edits,
    notation: () => converting.notation,
  },
);
