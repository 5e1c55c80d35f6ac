import type { Document } from '../ast/ast';
import type { Link } from '../ast/link';
import { type SecretKeys, type Source, type SourceDetails, type Span, TextSource } from '../ast/source';
import type { ObjectValue, Value } from '../ast/value';
import type { Grammar, ResolveContext } from '../dialect';
import { writtenPath } from '../errors/messages';
import type { Problem } from '../errors/problem';
import type { WarningInput } from '../errors/warnings';
import { limitProblem } from '../options/limits';
import { type Env, type ReadOptions, raise, resolveSettings, type Settings } from '../options/settings';
import { Resolution } from '../resolve/resolution';
import type { Task } from '../resolve/task';
import { UnsetVariables } from '../resolve/unset';
import { checkBom, checkText, parseSource } from '../scanner/parse-source';
import type { Checked, FirstCheck } from '../schema';
import { withCause } from './environment';
import { type Host, ReadFailure } from './host';
import { nodeHost, toPath } from './node-host';
import { type Variables, variablesOf } from './variables';

/** What our own tools may ask of a load, besides the public options. */
export interface LoadHooks {
  readonly host?: Host;
  /** Hears of each path whose appearance or change could alter the outcome, before it is looked at. */
  readonly onPathAccess?: (path: string) => void;
  /** Hears of each unset variable, which is then no error. */
  readonly onUnsetVariable?: (problem: Problem) => void;
  /** Hears of each `Link` as it is made, so also in a load that fails. */
  readonly onLink?: (from: Span, target: Span | undefined, value?: Value) => void;
  /** Warns of every key that the schema drops, and not only of likely slips. */
  readonly reportsEveryKey?: boolean;
  /** Says that the load lacks variables and secrets, and takes from its check the problems that they could mend. */
  readonly excuse?: (check: FirstCheck) => Task<Checked>;
}

/** Where a document stands among the layers of its load. */
export interface Layer {
  readonly index?: number;
  /** What the layers before it come to. Few documents ask, so it is merged on demand. */
  readonly earlier?: () => ObjectValue | undefined;
  /** Goes with each syntax error. */
  readonly syntaxHint?: string;
  /** It is text from elsewhere, so it may read files and variables only if the options say so. */
  readonly isUntrusted?: boolean;
  /** Puts variables into each of its documents, before the grammar resolves it. */
  readonly expand?: (document: Document, context: ResolveContext) => Document;
}

/** What the layers of one load share: options, the files read, the budget for expansion, and all that is to be reported. */
export class LoadContext {
  /** Every file read, in order. */
  readonly files = new Set<string>();
  /** The faults that did not stop the load. `conclude` throws them. */
  readonly problems: Problem[] = [];
  readonly warnings: WarningInput[] = [];
  readonly unset = new UnsetVariables();
  /** The variables that documents have asked for. */
  readonly variablesRead = new Set<string>();
  readonly input: 'files' | 'text';
  readonly host: Host;
  readonly options: ReadOptions;
  readonly hooks: LoadHooks;
  readonly env: Env | false;
  readonly imports: NonNullable<ReadOptions['imports']>;
  /** By default those of `env`. */
  variables: Variables | undefined;
  secretKeys: SecretKeys | undefined;
  /** They tell which values are copies of secrets. A load that can show no value keeps none. */
  links: Link[] | undefined;
  expansion = 0;

  /** A load of files is trusted with imports and the environment by default, and a load of text is not. */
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
    return new TextSource(text, { ...details, secretKeys: this.secretKeys });
  }

  /** Reads a file into its value tree. */
  *file(grammar: Grammar, file: string, layer: Layer = {}): Task<ObjectValue> {
    const settings = resolveSettings(this.options, grammar, this.warnings, layer.syntaxHint);
    const source = yield* this.read(grammar, settings, file, { layer: layer.index });
    return yield* this.resolve(grammar, parseSource(grammar, source, settings), settings, layer);
  }

  /** Reads a text that the caller holds into its value tree. */
  *text(grammar: Grammar, source: Source, layer: Layer = {}): Task<ObjectValue> {
    const settings = resolveSettings(this.options, grammar, this.warnings, layer.syntaxHint);
    checkText(grammar, source, settings);
    return yield* this.resolve(grammar, parseSource(grammar, source, settings), settings, layer);
  }

  /** A variable that is not set leaves a placeholder, and its fault waits in `unset`. */
  *resolve(grammar: Grammar, document: Document, settings: Settings, layer: Layer = {}): Task<ObjectValue> {
    const isLiteral = document.literal || !grammar.resolve;
    if (isLiteral && !layer.expand) return document.root as ObjectValue;
    if (this.variables?.prepare) yield* this.variables.prepare(document.source.text);
    const missed = this.unset.count;
    const context = new Resolution(this, grammar, settings, document.source, layer);
    const expanded = layer.expand?.(document, context) ?? document;
    const resolved = (!isLiteral && grammar.resolve?.(expanded, context)) || (expanded.root as ObjectValue);
    const root = 'kind' in resolved ? resolved : yield* resolved;
    if (this.unset.count > missed) this.unset.noteLayer(root);
    return root;
  }

  /** Reads and decodes a file. If an import asked for it, `details.importedAt` takes the blame for a failure. */
  *read(grammar: Grammar | undefined, settings: Settings, file: string, details: SourceDetails): Task<Source> {
    const { limits } = settings;
    this.hooks.onPathAccess?.(file);
    if (this.files.size >= limits.maxFiles && !this.files.has(file)) {
      throw raise(settings, { ...limitProblem('maxFiles', limits), at: details.importedAt, file });
    }
    const reading = this.host.readText(file, limits.maxBytes, this.options.encoding);
    const { text, encoding, fault } = yield* this.access(reading, settings, file, details.importedAt);
    this.files.add(file);
    // With a fault the text stops short, and a frame could not tell whether its last line is secret.
    const confidential = details.confidential || fault !== undefined;
    const source = this.sourceOf(text, { ...details, file, name: this.host.displayName(file), confidential });
    if (encoding.bom && grammar) checkBom(grammar, source, settings, 0);
    if (fault) throw raise(settings, { ...fault, at: { source, start: text.length, end: text.length } });
    return source;
  }

  /** Runs a task of the host's on `file`, and locates its failure. `ifMissing` is told only of a missing file. */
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
      const { tried, hint: cure } = error.code === 'file-not-found' ? missing : {};
      const hint = error.code === 'limit' ? limitProblem('maxBytes', settings.limits).hint : cure;
      const reason = `cannot ${action}: ${error.reason}${tried ? ` (tried ${tried})` : ''}`;
      const place = importedAt ? { at: importedAt } : { file };
      // An exception names the whole path, and an import's may hold the value of a variable.
      const cause = importedAt && writtenPath(importedAt).includes('$') ? undefined : error.cause;
      throw withCause(raise(settings, { code: error.code, reason, hint, ...place }), cause);
    }
  }

  /** A hint for a missing file whose name in messages is relative: the process may run in another folder than meant. */
  searchedFolder(file: string): string | undefined {
    return this.host.displayName(file) === file ? undefined : `looked in the folder ${this.host.resolve(file, '..')}`;
  }
}
