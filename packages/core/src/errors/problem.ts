import type { KeyPath } from '../ast/ast';
import type { Span } from '../ast/span';

/** What went wrong, for a program to act on. */
export type ErrorCode =
  | 'syntax'
  | 'indentation'
  | 'duplicate-key'
  | 'duplicate-variable'
  | 'undefined-variable'
  | 'undefined-reference'
  | 'reference-cycle'
  | 'type-mismatch'
  | 'number-range'
  | 'file-not-found'
  | 'io'
  | 'duplicate-import'
  | 'import-cycle'
  | 'import-denied'
  | 'encoding'
  | 'limit'
  | 'unknown-dialect'
  | 'ambiguous-config'
  | 'schema'
  | 'unrepresentable'
  | 'missing-key'
  | 'help'
  | 'provider'
  | 'warning';

/**
 * An error before it is formatted. `reason` and `hint` are one line each and quote no value:
 * only the code frame shows source text, because only it knows what is secret.
 */
export interface Problem {
  readonly code: ErrorCode;
  readonly reason: string;
  readonly hint?: string;
  readonly specCode?: string;
  readonly at?: Span;
  /** The file concerned, when the error has no position inside one. */
  readonly file?: string;
  /** By default, the keys written above `at`. */
  readonly path?: KeyPath;
  /** What to write in place of the text at `at`, if that is known. It is a key's name or one of the schema's own values. */
  readonly replacement?: string;
  /** The schema needs a key that no layer has. */
  readonly isMissing?: boolean;
}

/** One problem of a `ConfigError`. */
export interface Issue {
  readonly code: ErrorCode;
  readonly reason: string;
  readonly path: (string | number)[];
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;
}
