import type { Span } from './source';
import type { Value } from './value';

/** A reference, a variable or an import: where it stands, where it leads, and its value if it has one. */
export interface Link {
  readonly from: Span;
  readonly target: Span | undefined;
  readonly value: Value | undefined;
}
