import type { Notation } from './convert/notation';
import type { Dialect } from './dialect';
import type { Layout } from './rewrite/layout';
import type { EditableDialect } from './rewrite/revision';

/** How to get each part of a dialect that is code. */
interface Parts {
  readonly grammar: () => Dialect['grammar'];
  readonly write: () => Dialect['write'];
  readonly notation: () => Notation;
  readonly layout?: () => Layout;
  readonly edits?: () => EditableDialect['edits'];
}

/** One of our own dialects. A part is fetched only when it is read, so that a load compiles no more than it uses. */
export function deferredDialect(names: Omit<Dialect, keyof Parts>, parts: Parts): Dialect {
  for (const [key, get] of Object.entries(parts))
    Object.defineProperty(names, key, { get, enumerable: true, configurable: true });
  return names as Dialect;
}
