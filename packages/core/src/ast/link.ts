import type { Span } from './span';
import type { Value } from './value';

/** Connects a reference, variable or import to its target and its resolved value, as for "go to definition". */
export interface Link {
  readonly from: Span;
  readonly target: Span | undefined;
  readonly value: Value | undefined;
}
