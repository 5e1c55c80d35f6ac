import type { Document, Entry, Node, Scalar } from './ast/ast';
import type { Source, Span } from './ast/span';
import type { ObjectValue, Value, ValueEntry } from './ast/value';
import type { ConfigError } from './errors/config-error';
import type { ErrorCode, Problem } from './errors/problem';
import type { Scanner } from './scanner/scanner';
import type { Task } from './task';

/** A config language: its name, its file extensions, and how to read and write it. */
export interface Dialect {
  /** What the `dialect` option calls it, in lower case. */
  readonly name: string;
  /** Its file extensions, in lower case and with the dot. */
  readonly extensions: readonly string[];
  /**
   * The extensions of files that exist only to be imported. Such a file is read if it is named, but folders and
   * searches skip it.
   */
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

/**
 * Writes text that reads back as `root`. It passes each value that the language cannot hold to `refuse`, and continues.
 * `warn` is given only when the caller listens for warnings, and a writer may ignore it.
 */
export type Writer = (root: ObjectValue, refuse: Refuse, warn?: Warn) => string;

/** A dialect that can be written too, as each of polyconf's own can. */
export interface WritableDialect extends Dialect {
  readonly write: Writer;
}

/** Reports a value that cannot be written, or an entry whose key cannot. The reason must not quote the value. */
export type Refuse = (node: Value | ValueEntry, reason: string) => void;

/**
 * Reports a value, or an entry's key, that is written correctly but that the language's original tools would reject or
 * misread. It becomes a `portability` warning. The reason must not quote the value.
 */
export type Warn = (node: Node | Entry, reason: string) => void;

/** How a dialect is read. It is separate from the writer, so that a bundle which only parses leaves the writer out. */
export interface Grammar {
  /** Reads the scanner's whole text into an AST. */
  readonly parse: (scanner: Scanner) => Document;
  /** Computes the value of a document that is not `literal`. To import files, make it a generator. */
  readonly resolve?: (document: Document, context: ResolveContext) => ObjectValue | Task<ObjectValue>;
  /** The names that the format's specification has for error codes. They become an error's `specCode`. */
  readonly specCodes?: Readonly<Partial<Record<ErrorCode, string>>>;
  /** Whether a byte order mark is an `encoding` error under `strict`. */
  readonly strictRefusesBom?: boolean;
  /** Whether the language can name variables itself. The `interpolate` option then leaves its strings alone. */
  readonly hasEnvSyntax?: boolean;
}

/** The result of an import. If the file was imported before, `result` is that of the first import. */
export interface ImportOutcome<Result> {
  readonly result: Result;
  readonly isRepeat: boolean;
}

/** The services that a load offers to a grammar's `resolve`. They all obey the caller's options and limits. */
export interface ResolveContext {
  readonly strict: boolean;
  /** Whether the document may read variables at all. */
  readonly readsEnv: boolean;
  /** The merged value of the earlier layers. */
  readonly earlier: ObjectValue | undefined;

  /** Makes the error for one problem or several. */
  error(problems: Problem | readonly Problem[]): ConfigError;
  /** Warns about valid text that is almost surely a mistake. The reason must not quote a value. */
  warn(reason: string, at: Span, hint?: string): void;

  /** The text of an environment variable, if the load may read it and it is set. */
  env(name: string): string | undefined;
  /** Makes the value for a variable that is used at `at`. A schema may coerce it, and messages hide it. */
  envValue(name: string, text: string, at: Span): Scalar<'string'>;
  /**
   * Records that a variable is not set, and returns a placeholder. The load fails unless a later layer replaces that
   * value.
   */
  unset(name: string, at: Span, details?: Partial<Problem>): Scalar<'string'> | Problem;

  /** Makes the value of the reference at `at`, whose parent is `depth` levels below the root. */
  copy(target: Value, at: Span, depth: number): Value;
  /** Charges `size` values and characters against `maxExpansion`. Call it before building them. */
  spend(size: number, at: Span): void;
  /** Throws if a container `depth` levels below the root would exceed `maxDepth`. */
  checkDepth(depth: number, at: Span): void;
  /** Tells an editor what the text at `at` refers to, and its value. `copy` and `envValue` call this themselves. */
  link(at: Span, target: Span | undefined, value?: Value): void;

  /**
   * Reads the file at `path`, which is written at `at`, and passes it to `visit` unless it was imported before.
   * Messages never quote a `confidential` file.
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
