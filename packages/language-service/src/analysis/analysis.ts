// Parses, resolves and validates one version of an open document, for the editor features to share.
import type { Dialect, Document, Env, Grammar, Limits, Problem, Source, Span, Value, Warning } from '@polyconf/core';
import {
  checkText,
  detailsOf,
  issueDetails,
  type LoadHooks,
  parseSource,
  resolveSettings,
  runSync,
  SourceText,
} from '@polyconf/core/internal';
import { ConfigError, type LoadOptions } from 'polyconf';
import { type LoadedConfig, runLoad, TextLayer } from 'polyconf/internal';
import { recoveredDocument } from '../recovery/syntax-errors';
import { type FoundSchema, findSchema, type SchemaOptions } from './named-schema';
import { MAX_TRIES, timeBudget, withoutErrorAt } from './skip-errors';

export interface AnalysisOptions extends SchemaOptions {
  /** The whole environment. Without it the editor's own is used, and an unset variable is only a warning. */
  readonly env?: Env;
  readonly limits?: Partial<Limits>;
  /** The folder that the text's own imports start from, in place of its file's. */
  readonly importBase?: string;
  /** Where a missing import is looked for, to give a hint. */
  readonly cwd?: string;
}

/** The target of a reference, variable or import, and its value. */
export interface ResolvedLink {
  readonly target?: Span;
  readonly value?: Value;
}

/** What one run of a resolver found, up to the first error. */
export interface Resolved {
  /** By their offset in the document. */
  readonly links: Map<number, ResolvedLink>;
  /** The links of the document and of its imports, in the order that they were found. */
  readonly uses: (ResolvedLink & { readonly from: Span })[];
  /** The document and its imports, by file. */
  readonly documents: Map<string | undefined, Document>;
  readonly unset: Problem[];
  readonly loaded?: LoadedConfig;
  readonly error?: ConfigError;
}

/** What `polyconf check` would say. */
export interface AnalysisResult {
  /** The loaded value. */
  readonly value?: unknown;
  readonly error?: ConfigError;
  readonly warnings: readonly Warning[];
  /** The variables that are unset in the editor. Their messages hide the schema's secrets. */
  readonly unset: readonly Problem[];
}

type DocumentRepair = (whole: Document) => Document;

/** What is known of one version of a document. Each part is computed on first use. */
export class Analysis {
  readonly text: string;
  readonly dialect: Dialect;
  readonly options: AnalysisOptions;
  private parsed: Document | ConfigError | undefined;
  private readable: { document: Document | undefined } | undefined;
  private checked: Resolved | undefined;
  private recovered: Resolved | undefined;
  private found: FoundSchema | undefined;
  private validated: AnalysisResult | undefined;

  constructor(text: string, dialect: Dialect, options: AnalysisOptions = {}) {
    this.text = text;
    this.dialect = dialect;
    this.options = options;
  }

  /** The AST of the text as it is, or its syntax error. */
  get exact(): Document | ConfigError {
    this.parsed ??= this.parse(this.text);
    return this.parsed;
  }

  /** The AST after error recovery. Its offsets refer to the original text. */
  get document(): Document | undefined {
    this.readable ??= { document: readable(this.exact) };
    return this.readable.document;
  }

  /** What a load of the text would find without a schema. */
  check(): Resolved {
    const { exact } = this;
    this.checked ??= exact instanceof ConfigError ? { ...nothingResolved(), error: exact } : this.resolve(exact);
    return this.checked;
  }

  /** Resolves as much as possible, leaving out the parts that have errors. */
  recover(): Resolved {
    this.recovered ??= this.check().error ? this.resolveAroundErrors() : this.check();
    return this.recovered;
  }

  /** The value of the text, as far as it has one. */
  get tree(): Value | undefined {
    return this.recover().loaded?.root;
  }

  get schema(): FoundSchema {
    this.found ??= findSchema(this.document, this.options);
    return this.found;
  }

  /** Loads the text with its schema. */
  result(): AnalysisResult {
    this.validated ??= this.validate();
    return this.validated;
  }

  valueAt({ start }: Span): Value | undefined {
    return this.recover().links.get(start)?.value;
  }

  /** Without a file, there is no folder for imports to start from. */
  get skipsImports(): boolean {
    return !!this.options.files && !this.options.file;
  }

  /** Parses a version of the document's text, or of the text of `origin`. */
  private parse(text: string, origin?: Source): Document | ConfigError {
    const { grammar } = this.dialect;
    const { file, files, limits } = this.options;
    const settings = resolveSettings({ limits, frames: false }, grammar);
    const own = { file, name: file && files?.host.displayName(file) };
    const source = new SourceText(text, origin ? { ...detailsOf(origin), root: undefined } : own);
    return attempt(() => {
      checkText(grammar, source, settings);
      return parseSource(grammar, source, settings, true);
    });
  }

  /** Parses an import, with error recovery. */
  private parseImport(source: Source): Document {
    const outcome = this.parse(source.text, source);
    const document = readable(outcome);
    if (!document) throw outcome;
    return document;
  }

  private resolveAroundErrors(): Resolved {
    const { document } = this;
    if (!document) return nothingResolved();
    const errorOffsets = new Map<string | undefined, Set<number>>();
    const leaveOut = (file: string | undefined, offset: number | undefined): boolean => {
      const offsets = errorOffsets.get(file) ?? new Set();
      if (offset === undefined || offsets.has(offset)) return false;
      errorOffsets.set(file, offsets.add(offset));
      return true;
    };
    const repair = (whole: Document): Document =>
      [...(errorOffsets.get(whole.source.file) ?? [])].reduce(withoutErrorAt, whole);

    let resolved = this.resolve(document, repair);
    for (const mayTry = timeBudget(); resolved.error && mayTry(); resolved = this.resolve(document, repair)) {
      const { error, documents } = resolved;
      const leftOut = issueDetails(error)
        .slice(0, MAX_TRIES)
        .filter(({ start, importedAt }, index) => {
          const file = error.issues[index]?.file;
          return (documents.has(file) && leaveOut(file, start)) || leaveOut(this.options.file, importedAt?.start);
        });
      if (leftOut.length === 0) break;
    }
    return resolved;
  }

  private resolve(document: Document, repair?: DocumentRepair): Resolved {
    const { files, env } = this.options;
    const resolved = this.resolveIn(env ?? files?.host.env(), document, repair);
    if (env || !isCausedByVariable(resolved)) return resolved;
    // The editor's variables are seldom the service's. An error in the text itself also shows without them.
    const alone = this.resolveIn({}, document, repair);
    return { ...alone, links: new Map([...alone.links, ...resolved.links]), unset: resolved.unset };
  }

  private resolveIn(variables: Env | undefined, document: Document, repair: DocumentRepair | undefined): Resolved {
    const resolved = nothingResolved();
    const { links, uses, documents, unset } = resolved;
    const register = (each: Document): Document => {
      documents.set(each.source.file, each);
      return repair?.(each) ?? each;
    };
    const parse: Grammar['parse'] = (scanner) => {
      if (!detailsOf(scanner.source).importedAt) return register(this.withoutSkippedImports(document));
      return register(repair ? this.parseImport(scanner.source) : this.dialect.grammar.parse(scanner));
    };
    const { env } = this.options;
    const hooks: LoadHooks = {
      onUnsetVariable: env ? undefined : (problem) => unset.push(problem),
      onLink: (from, target, value) => {
        uses.push({ from, target, value });
        // A variable from a .env file is linked more than once: to its assignment, and to its value.
        const { source, start } = from;
        if (source === document.source) links.set(start, { target: target ?? links.get(start)?.target, value });
      },
    };
    const outcome = this.load(parse, { env: variables, onWarning: 'ignore' }, hooks);
    return outcome instanceof ConfigError ? { ...resolved, error: outcome } : { ...resolved, loaded: outcome };
  }

  private validate(): AnalysisResult {
    const { env } = this.options;
    // Pass only the variables that the text reads, so that the editor's environment cannot override a key via `env`.
    const read = this.check().uses.flatMap(({ value }) =>
      value?.kind === 'string' && value.env?.role === 'whole' ? [[value.env.name, value.value]] : [],
    );
    const warnings: Warning[] = [];
    const reworded = new Map<string, Problem>();
    const locationOf = ({ at }: Problem): string => `${at?.start} ${at?.source.file}`;
    const outcome = this.load(
      (scanner) => this.withoutSkippedImports(this.dialect.grammar.parse(scanner)),
      { schema: this.schema.schema, env: env ?? Object.fromEntries(read), onWarning: (each) => warnings.push(each) },
      { reportsEveryKey: true, onUnsetVariable: env ? undefined : (each) => reworded.set(locationOf(each), each) },
    );
    const unset = this.check().unset.map((each) => reworded.get(locationOf(each)) ?? each);
    return { warnings, unset, ...(outcome instanceof ConfigError ? { error: outcome } : { value: outcome.value }) };
  }

  private load(parse: Grammar['parse'], own: LoadOptions, hooks: LoadHooks): LoadedConfig | ConfigError {
    const { file, files, limits, importBase: base, cwd } = this.options;
    const dialect = { ...this.dialect, grammar: { ...this.dialect.grammar, parse } };
    const options = { ...own, dialect, limits, cwd, imports: base === undefined ? undefined : { base }, frames: false };
    const allHooks: LoadHooks = { ...hooks, host: files?.host, onPathAccess: (path) => files?.consult(path) };
    return attempt(() => runSync(runLoad(new TextLayer(this.text, file), options, allHooks)));
  }

  private withoutSkippedImports(document: Document): Document {
    if (!this.skipsImports) return document;
    return { ...document, directives: document.directives.filter(({ kind }) => kind !== 'import') };
  }
}

function readable(outcome: Document | ConfigError): Document | undefined {
  return outcome instanceof ConfigError ? recoveredDocument(outcome) : outcome;
}

/** Whether an error points at a value that came from a variable. */
function isCausedByVariable({ error, uses }: Resolved): boolean {
  if (!error) return false;
  const locations = new Set(issueDetails(error).map(({ start }, index) => `${start} ${error.issues[index]?.file}`));
  return uses.some(
    ({ from, value }) =>
      value?.kind === 'string' && value.env?.role === 'whole' && locations.has(`${from.start} ${from.source.file}`),
  );
}

function nothingResolved(): Resolved {
  return { links: new Map(), uses: [], documents: new Map(), unset: [] };
}

/** Runs an action, and returns its `ConfigError` instead of throwing it. */
export function attempt<Result>(action: () => Result): Result | ConfigError {
  try {
    return action();
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
}
