import type { Document, Scalar } from './ast/ast';
import type { Source, Span } from './ast/source';
import type { ObjectValue, Value, ValueEntry } from './ast/value';
import type { ConfigError } from './errors/config-error';
import type { ErrorCode, Problem } from './errors/problem';
import type { Task } from './resolve/task';
import type { Scanner } from './scanner/scanner';

/** A language, as the facade plugs it in. */
export interface Dialect {
  /** What the `dialect` option calls it, in lower case. */
  readonly name: string;
  /** In lower case, each with its dot. */
  readonly extensions: readonly string[];
  /** Those of files that exist to be imported. One is read when it is named, and no folder or search gives it. */
  readonly importExtensions?: readonly string[];
  /**
   * Set by polyconf's own dialects, so that their support for editing can be found. A copy under another name keeps it.
   * Leave it out of a dialect of your own.
   */
  readonly language?: string;
  readonly grammar: Grammar;
  /** Leave it out of a dialect that is only read. */
  readonly write?: Writer;
}

/** Writes text that reads back as `root`. It reports what the language cannot hold to `refuse`, and carries on. */
export type Writer = (root: ObjectValue, refuse: Refuse) => string;

/** A dialect that can be written too, as each of polyconf's own can. */
export interface WritableDialect extends Dialect {
  readonly write: Writer;
}

/** Reports a value, or an entry for its key, that cannot be written. The reason must quote no value. */
export type Refuse = (culprit: Value | ValueEntry, reason: string) => void;

/** The reading half of a dialect. It stands apart so that a bundle which only parses leaves the rest out. */
export interface Grammar {
  /** Reads the scanner's whole text into an AST. */
  readonly parse: (scanner: Scanner) => Document;
  /** Works out the value of a document that is not `literal`. To import files, make it a generator. */
  readonly resolve?: (document: Document, context: ResolveContext) => ObjectValue | Task<ObjectValue>;
  /** The names that the format's specification has for errors, core's included. */
  readonly specCodes?: Readonly<Partial<Record<ErrorCode, string>>>;
  /** Whether a byte order mark is an `encoding` error under `strict`. */
  readonly strictRefusesBom?: boolean;
  /** Whether the language can name variables itself. The `interpolate` option then leaves its strings alone. */
  readonly hasEnvSyntax?: boolean;
}

/** What came of an import. For a repeat, the result is that of the file's first visit. */
export interface ImportOutcome<Result> {
  readonly result: Result;
  readonly isRepeat: boolean;
}

/** What a grammar's `resolve` may ask of the load. All of it honours the caller's options and limits. */
export interface ResolveContext {
  readonly strict: boolean;
  /** Whether the document may read variables at all. */
  readonly readsEnv: boolean;
  /** What the layers before this one came to. */
  readonly earlier: ObjectValue | undefined;

  /** Makes the error for one problem or several. */
  error(problems: Problem | readonly Problem[]): ConfigError;
  /** Warns of valid text that almost surely does not mean what its writer thinks. Quote no value. */
  warn(reason: string, at: Span, hint?: string): void;

  /** The text of an environment variable, if the load may read it and it is set. */
  env(name: string): string | undefined;
  /** Makes the value for a variable's text used at `at`. A schema may convert it, and no message shows it. */
  envValue(name: string, text: string, at: Span): Scalar<'string'>;
  /** Notes a variable that is not set, and gives a placeholder to go on with. The load fails unless a later layer replaces it. */
  unset(name: string, at: Span, wording?: Partial<Problem>): Scalar<'string'> | Problem;

  /** Makes the value of a reference at `at`, whose holder is `depth` levels below the root. */
  copy(target: Value, at: Span, depth: number): Value;
  /** Charges `size` values and characters against `maxExpansion`. Call it before building them. */
  spend(size: number, at: Span): void;
  /** Refuses a container that resolving puts `depth` levels below the root, if that passes `maxDepth`. */
  checkDepth(depth: number, at: Span): void;
  /** Tells an editor where the text at `at` leads and what it stands for. `copy` and `envValue` do so themselves. */
  link(at: Span, target: Span | undefined, value?: Value): void;

  /**
   * Reads the file that the path written at `at` names, and hands it to `visit` unless it was imported before.
   * No message quotes a `confidential` file.
   */
  import<Result>(
    path: string,
    at: Span,
    visit: (source: Source) => Task<Result> | Result,
    confidential?: boolean,
  ): Task<ImportOutcome<Result>>;
  /** Parses an imported file in this grammar. */
  parse(source: Source): Document;
}
