import type { Document, EnvUse, Scalar } from '../ast/ast';
import { detailsOf } from '../ast/source';
import type { Source, Span } from '../ast/span';
import type { ObjectValue, Value } from '../ast/value';
import { withSpan } from '../ast/walk';
import type { Grammar, ImportOutcome, ResolveContext } from '../dialect';
import type { ConfigError } from '../errors/config-error';
import { NO_ENV_HINT, quoteName } from '../errors/messages';
import type { Problem } from '../errors/problem';
import { limitProblem } from '../options/limits';
import { createError, type Settings } from '../options/settings';
import { type ExpansionSize, measure, scalarSize } from '../resolve/expansion';
import { addWarning } from '../scanner/warnings';
import { detach, type Task } from '../task';
import { ImportPaths } from './import-paths';
import type { Layer, LoadContext } from './load-context';
import { parseSource } from './parse-source';
import type { Variable } from './variables';

/** The message leaves out the name of the variable, because in `"pa$sword"` that is part of a secret. */
const UNSET_IN_FETCHED_TEXT = {
  reason: "this variable is not defined, and a provider's text cannot read the environment",
  hint: 'write its value instead, or escape the text if no variable is meant',
};

/** `outcome` is unset while the file is still being resolved. */
interface ImportedFile {
  readonly source: Source;
  outcome?: { readonly result: unknown };
}

/** The `ResolveContext` for one layer and all the files that it imports. */
export class LayerResolveContext implements ResolveContext {
  readonly strict: boolean;
  readonly readsEnv: boolean;
  /** The number of unset variables in the earlier layers. */
  private readonly unsetCountBefore: number;
  private readonly layer: Layer;
  private readonly load: LoadContext;
  private readonly grammar: Grammar;
  private readonly settings: Settings;
  private readonly main: Source;
  private readonly sizes = new Map<unknown, ExpansionSize>();
  /** Keyed by real path. */
  private readonly importedFiles = new Map<string, ImportedFile>();

  constructor(load: LoadContext, grammar: Grammar, settings: Settings, main: Source, layer: Layer) {
    this.strict = settings.strict;
    this.readsEnv = !detailsOf(main).provider && !!load.variables && (!layer.isUntrusted || !!load.options.env);
    this.unsetCountBefore = load.unset.count;
    this.layer = layer;
    this.load = load;
    this.grammar = grammar;
    this.settings = settings;
    this.main = main;
  }

  get earlier(): ObjectValue | undefined {
    return this.layer.earlier?.();
  }

  error(problems: Problem | readonly Problem[]): ConfigError {
    // This layer's unset variables are reported too, because their empty placeholders may have caused the problem.
    return createError(this.settings, [...this.load.unset.since(this.unsetCountBefore), ...[problems].flat()]);
  }

  warn(reason: string, at: Span, hint?: string): void {
    const { warnings } = this.settings;
    if (warnings) addWarning(warnings, { reason, hint, at });
  }

  env(name: string): string | undefined {
    return this.variable(name)?.text;
  }

  envValue(name: string, text: string, at: Span): Scalar<'string'> {
    this.spend(scalarSize(text), at);
    const { source, start, end } = at;
    const supplier = this.variable(name)?.supplier;
    const env: EnvUse = supplier ? { name, role: 'whole', supplier } : { name, role: 'whole' };
    const value: Scalar<'string'> = { kind: 'string', value: text, source, start, end, env };
    this.link(at, undefined, value);
    return value;
  }

  unset(name: string, at: Span, overrides: Partial<Problem> = {}): Scalar<'string'> {
    const problem: Problem = {
      code: 'undefined-variable',
      reason: `the environment variable ${quoteName(name)} is not set`,
      hint: this.readsEnv ? undefined : NO_ENV_HINT,
      specCode: this.settings.specCodes?.['undefined-variable'],
      at,
      ...overrides,
      ...(detailsOf(at.source).provider && UNSET_IN_FETCHED_TEXT),
    };
    const { hooks, unset } = this.load;
    if (hooks.onUnsetVariable) hooks.onUnsetVariable(problem);
    else unset.add(problem, at);
    return { kind: 'string', value: '', source: at.source, start: at.start, end: at.end, env: { name, role: 'unset' } };
  }

  spend(size: number, at: Span): void {
    this.load.expansion += size;
    const { limits } = this.settings;
    if (this.load.expansion > limits.maxExpansion) throw this.error({ ...limitProblem('maxExpansion', limits), at });
  }

  checkDepth(depth: number, at: Span): void {
    const { limits } = this.settings;
    if (depth > limits.maxDepth) throw this.error({ ...limitProblem('maxDepth', limits), at });
  }

  link(at: Span, target: Span | undefined, value?: Value): void {
    if (target) this.load.unset.addReference(at, target);
    this.load.links?.push({ from: at, target, value });
    this.load.hooks.onLink?.(at, target, value);
  }

  copy(target: Value, at: Span, depth: number): Value {
    // Check the limits before copying, because a few nested references can expand to gigabytes.
    const { size, height } = measure(target, this.sizes);
    this.spend(size, at);
    this.checkDepth(depth + height, at);
    this.link(at, target, target);
    return withSpan(target, at);
  }

  parse(source: Source): Document {
    const document = parseSource(this.grammar, source, this.settings);
    return this.layer.expand?.(document, this) ?? document;
  }

  *import<Result>(
    path: string,
    at: Span,
    visit: (source: Source) => Task<Result> | Result,
    confidential = false,
  ): Task<ImportOutcome<Result>> {
    // An unset variable in an import path fails at once, because no later layer can replace the missing file.
    if (this.load.unset.problemsIn(at).length > 0) throw this.error([]);
    // This happens only with the `onUnsetVariable` hook, which tolerates unset variables.
    if ((at as Partial<Scalar<'string'>>).env?.role === 'unset')
      return { result: undefined as Result, isRepeat: false };
    const paths = new ImportPaths(this.load, this.settings, this.main, this.layer);
    // A check that runs without variables also allows an imported `.env` file to be missing.
    const found = yield* paths.locate(path, at, confidential && !!this.load.hooks.checkWithoutEnv);
    if (!found) return { result: undefined as Result, isRepeat: false };
    const { file, realPath } = found;
    const mainFile = this.importedFiles.size === 0 && this.main.file;
    // An editor's unsaved text may have a path that does not exist yet.
    if (mainFile) this.importedFiles.set((yield* paths.tryRealPath(mainFile)) ?? mainFile, { source: this.main });
    const known = this.importedFiles.get(realPath);
    const source =
      known?.source ?? (yield* this.load.read(this.grammar, this.settings, file, { importedAt: at, confidential }));
    this.link(at, { source, start: 0, end: 0 });
    if (this.load.variables?.prepare) yield* this.load.variables.prepare(source.text);
    if (known?.outcome) return { result: known.outcome.result as Result, isRepeat: true };
    if (known) throw paths.importError('import-cycle', at, 'it is still being read, so the imports form a cycle');

    const imported: ImportedFile = { source };
    this.importedFiles.set(realPath, imported);
    const visited = visit(source);
    const result = isTask(visited) ? yield* detach(visited) : visited;
    imported.outcome = { result };
    return { result, isRepeat: false };
  }

  private variable(name: string): Variable | undefined {
    this.load.variablesRead.add(name);
    return this.readsEnv ? this.load.variables?.get(name) : undefined;
  }
}

function isTask<Result>(value: Task<Result> | Result): value is Task<Result> {
  return typeof (value as Task<Result> | undefined)?.next === 'function';
}
