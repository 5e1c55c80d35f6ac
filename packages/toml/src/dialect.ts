import type { Dialect, Grammar } from '@polyconf/core';
import type { ConvertibleDialect, EditableDialect, Notation } from '@polyconf/core/internal/rewrite';
import defer * as editing from './edit/edits';
import defer * as reading from './grammar';
import defer * as converting from './notation';
import defer * as writing from './writer';

const convertible: ConvertibleDialect & EditableDialect = {
  name: 'toml',
  extensions: ['.toml'],
  get grammar(): Grammar {
    return reading.grammar;
  },
  write: (root, refuse) => writing.write(root, refuse),
  edits: (revision) => editing.edits(revision),
  get notation(): Notation {
    return converting.notation;
  },
};

/** Plugs TOML into the facade. */
export const dialect: Dialect = convertible;
