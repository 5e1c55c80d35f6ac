import type { Document } from '../ast/ast';
import type { Link } from '../ast/link';
import { type SecretKeys, type SourceDetails, SourceText } from '../ast/source';
import type { Source, Span } from '../ast/span';
import type { ObjectValue, Value } from '../ast/value';
import type { Grammar, ResolveContext } from '../dialect';
import { writtenPath } from '../errors/messages';
import type { Problem } from '../errors/problem';
import type { WarningInput } from '../errors/warnings';
import { limitProblem } from '../options/limits';
import { createError, type Env, type ReadOptions, type Settings } from '../options/settings';
import { UnsetVariables } from '../resolve/unset-variables';
import type { Checked, FirstCheck } from '../schema';
import type { Task } from '../task';
import { withCause } from './environment';
import { type Host, ReadFailure } from './host';
import { nodeHost, toPath } from './node-host';
import { checkBom } from './parse-source';
import { sopsWarnings } from './sops';
import { type Variables, variablesOf } from './variables';

/** Internal options of a load, for the watcher, the CLI and the language service. */
export interface LoadHooks {
  readonly host?: Host;
  /** Called before each path is accessed, including paths that may not exist. The watcher watches them all. */
  readonly onPathAccess?: (path: string) => void;
  /** Called for each variable that a document reads and that is not set. With this hook, that is not an error. */
  readonly onUnsetVariable?: (problem: Problem) => void;
  /** Called for each reference, variable or import as it is resolved, even if the load fails later. */
  readonly onLink?: (from: Span, target: Span | undefined, value?: Value) => void;
  /** Warns about every key that the schema drops, not only about likely typos. */
  readonly reportsEveryKey?: boolean;
  /** Set when the load runs without variables and secrets. It drops the problems that those could have solved. */
  readonly checkWithoutEnv?: (check: FirstCheck) => Task<Checked>;
}

/** How one document takes part in a load. */
export interface Layer {
  readonly index?: number;
  /** The merged value of the earlier layers. Few documents need it, so it is computed on demand. */
  readonly earlier?: () => ObjectValue | undefined;
  /** A hint that is added to each syntax error. */
  readonly syntaxHint?: string;
  /** The text does not come from a local file, so it may read files and variables only if the options allow that. */
  readonly isUntrusted?: boolean;
  /** Substitutes variables in each of the layer's documents, before the grammar resolves it. */
  readonly expand?: (document: Document, context: ResolveContext) => Document;
}

/**
 * The state of one load, shared by all its layers: the options, the files read, the expansion budget, and the problems
 * and warnings so far.
 */
export class LoadContext {
  /** Every file read, in order. */
  readonly files = new Set<string>();
  /** The problems that did not stop the load. `finalizeLoad` throws them together. */
  readonly problems: Problem[] = [];
  readonly warnings: WarningInput[] = [];
  /** Each whole layer, as it was written, if the load has several. */
  readonly layers: ObjectValue[] = [];
  readonly unset = new UnsetVariables();
  /** The variables that documents have asked for. */
  readonly variablesRead = new Set<string>();
  readonly input: 'files' | 'text';
  readonly host: Host;
  readonly options: ReadOptions;
  readonly hooks: LoadHooks;
  readonly env: Env | false;
  readonly imports: NonNullable<ReadOptions['imports']>;
  /** Where documents look up variables. By default that is `env`; the facade adds `.env` files. */
  variables: Variables | undefined;
  secretKeys: SecretKeys | undefined;
  /**
   * The references that were resolved, which show which values are copies of secrets. Unset if no value can be shown.
   */
  links: Link[] | undefined;
  /** How much of `limits.maxExpansion` has been used. */
  expansion = 0;

  /** By default, a load of files may use imports and the environment, and a load of text may not. */
  constructor(input: 'files' | 'text', options: ReadOptions, hooks: LoadHooks = {}) {
    this.input = input;
    this.host = hooks.host ?? nodeHost;
    this.options = options;
    this.hooks = hooks;
    this.env = options.env ?? (input === 'files' && this.host.env());
    this.imports = options.imports ?? input === 'files';
    this.variables = this.env ? variablesOf(this.env) : undefined;
  }

  absolute(path: string): string {
    return this.host.resolve(toPath(this.options.cwd ?? ''), path);
  }

  sourceOf(text: string, details?: SourceDetails): Source {
    return new SourceText(text, { ...details, secretKeys: this.secretKeys });
  }

  /** Reads and decodes a file. For an imported file, a failure is reported at `details.importedAt`. */
  *read(grammar: Grammar | undefined, settings: Settings, file: string, details: SourceDetails): Task<Source> {
    const { limits } = settings;
    this.hooks.onPathAccess?.(file);
    if (this.files.size >= limits.maxFiles && !this.files.has(file)) {
      throw createError(settings, { ...limitProblem('maxFiles', limits), at: details.importedAt, file });
    }
    const reading = this.host.readText(file, limits.maxBytes, this.options.encoding);
    const { text, encoding, problem } = yield* this.access(reading, settings, file, details.importedAt);
    this.files.add(file);
    // After a decoding error the text is cut short, so a code frame could not tell whether its last line is secret.
    const confidential = details.confidential || problem !== undefined;
    const source = this.sourceOf(text, { ...details, file, name: this.host.displayName(file), confidential });
    if (encoding.bom && grammar) checkBom(grammar, source, settings, 0);
    if (problem) throw createError(settings, { ...problem, at: { source, start: text.length, end: text.length } });
    this.warnings.push(...sopsWarnings(source));
    return source;
  }

  /**
   * Runs a host task on `file`, and turns a `ReadFailure` into a located error. `ifMissing` applies only to a missing
   * import.
   */
  *access<Result>(
    task: Task<Result>,
    settings: Settings,
    file: string,
    importedAt?: Span,
    ifMissing: { readonly tried?: string; readonly hint?: string } = {},
  ): Task<Result> {
    try {
      return yield* task;
    } catch (error) {
      if (!(error instanceof ReadFailure)) throw error;
      const action = importedAt ? `import ${writtenPath(importedAt)}` : `read ${this.host.displayName(file)}`;
      const missing: typeof ifMissing = importedAt
        ? ifMissing
        : { hint: error.isAbsent ? this.searchedFolder(file) : undefined };
      const { tried, hint: missingHint } = error.code === 'file-not-found' ? missing : {};
      const hint = error.code === 'limit' ? limitProblem('maxBytes', settings.limits).hint : missingHint;
      const reason = `cannot ${action}: ${error.reason}${tried ? ` (tried ${tried})` : ''}`;
      const location = importedAt ? { at: importedAt } : { file };
      // The exception names the resolved path, and the path of an import may contain the value of a variable.
      const cause = importedAt && writtenPath(importedAt).includes('$') ? undefined : error.cause;
      throw withCause(createError(settings, { code: error.code, reason, hint, ...location }), cause);
    }
  }

  /**
   * A hint that names the folder of a missing file, if messages show its path as relative. The working directory may
   * not be the one that the user expects.
   */
  searchedFolder(file: string): string | undefined {
    return this.host.displayName(file) === file ? undefined : `looked in the folder ${this.host.resolve(file, '..')}`;
  }
}
