import { ConfigError, type ObjectValue, type Task } from '@polyconf/core';
import {
  admitText,
  callFs,
  explainFailure,
  isUrl,
  type Layer,
  type Load,
  parseSource,
  resolveSettings,
  rootFromPlain,
  TextSource,
  toPath,
  Unreadable,
  withCause,
  withValue,
} from '@polyconf/core/internal/loader';
import { chosenDialect, type DialectOptions, dialectOfFile, isLayerFile } from '../dialects';
import { merge } from '../merge';
import type { ConfigSource, LoadOptions, PathSource } from '../options';

/** Text that is no file's, or not yet: with a `path`, it stands for the unsaved content of that file. */
export class TextLayer {
  readonly text: string;
  readonly path: string | undefined;

  constructor(text: string, path?: string) {
    this.text = text;
    this.path = path;
  }
}

/** The value trees of a load's sources, in order. */
export class Layers {
  readonly trees: ObjectValue[] = [];
  private readonly load: Load;
  private readonly options: LoadOptions;
  /** The trees that count, with the earliest ones merged into one if that was asked for. */
  private pending: ObjectValue[] = [];

  constructor(load: Load, options: LoadOptions) {
    const { arrays = 'replace' } = options;
    if (arrays !== 'replace' && arrays !== 'append') throw new TypeError("the arrays option is 'replace' or 'append'");
    this.load = load;
    this.options = options;
  }

  merged(): ObjectValue | undefined {
    if (this.pending.length > 1) this.pending = [merge(this.pending, this.options.arrays === 'append') as ObjectValue];
    return this.pending[0];
  }

  *add(source: ConfigSource | TextLayer): Task<void> {
    if (typeof source === 'string' || isUrl(source)) yield* this.addPath({ path: source });
    else if (source instanceof TextLayer) yield* this.addText(source);
    else if (source && 'path' in source && source.path !== undefined) yield* this.addPath(source);
    else if (source && 'values' in source && !Array.isArray(source)) this.addValues(source.values);
    else throw new TypeError('a source is a path, a file URL, { path } or { values }');
  }

  private addValues(values: object): void {
    const source = new TextSource('', { kind: 'values', name: '<values>', layer: this.trees.length });
    this.push(withoutHollows(rootFromPlain(values, source, resolveSettings(this.options).limits), values));
  }

  private *addText({ text, path }: TextLayer): Task<void> {
    const { load, options } = this;
    const file = path && load.absolute(path);
    const { grammar } = file ? dialectOfFile(file, options) : chosenDialect(options);
    const layer = this.nextLayer(file, options);
    const settings = resolveSettings(options, grammar, load.concerns, layer.syntaxHint);
    const source = new TextSource(text, { file, name: file && load.host.displayName(file), layer: layer.index });
    admitText(grammar, source, settings);
    this.push(yield* load.resolve(grammar, parseSource(grammar, source, settings), settings, layer));
  }

  private *addPath({ path, optional, dialect = this.options.dialect }: PathSource): Task<void> {
    // An empty path, as from a variable that is set to nothing, would mean every file in the working directory.
    if (path === '' && optional) return;
    if (path === '') throw new ConfigError({ code: 'file-not-found', reason: 'the path of a source is empty' });
    const location = this.load.absolute(toPath(path));
    const choice = { dialect, dialects: this.options.dialects };
    this.load.hooks.onConsult?.(location);
    const found = yield* probe(location);
    if (found === 'folder') return yield* this.addFolder(location, choice);
    if (found instanceof Unreadable) {
      if (optional && found.isAbsent) return;
      // With a dialect, reading fails the same way, under the name that its specification has for that.
      if (dialect === undefined && !isLayerFile(location, choice)) throw this.cannotRead(location, found);
    }
    yield* this.addFile(location, choice);
  }

  private *addFolder(folder: string, choice: DialectOptions): Task<void> {
    const { load } = this;
    const listing = explainFailure(folder, callFs('readdir', folder));
    const names = yield* load.access(listing, resolveSettings(this.options), folder);
    for (const name of names.filter((each) => !each.startsWith('.') && isLayerFile(each, choice)).sort()) {
      const file = load.host.resolve(folder, name);
      if ((yield* probe(file)) !== 'folder') yield* this.addFile(file, choice);
    }
  }

  private *addFile(file: string, choice: DialectOptions): Task<void> {
    this.push(yield* this.load.file(dialectOfFile(file, choice).grammar, file, this.nextLayer(file, choice)));
  }

  private nextLayer(file: string | undefined, { dialect }: DialectOptions): Layer {
    const isGuess = dialect === undefined && /\.conf$/i.test(file ?? '');
    return {
      index: this.trees.length,
      earlier: () => this.merged(),
      syntaxHint: isGuess
        ? 'a .conf file is read as SCF: if it is not, name its language with the dialect option'
        : undefined,
    };
  }

  private push(tree: ObjectValue): void {
    this.trees.push(tree);
    this.pending.push(tree);
  }

  private cannotRead(file: string, { code, reason, cause }: Unreadable): ConfigError {
    const problem = { code, reason: `cannot read ${this.load.host.displayName(file)}: ${reason}`, file };
    return withCause(new ConfigError(problem), cause);
  }
}

/** Drops the objects that held only `undefined`: `{ tls: { cert: undefined } }` must not replace or create `tls`. */
function withoutHollows(node: ObjectValue, plain: object): ObjectValue {
  const entries = node.entries.flatMap((entry) => {
    if (entry.value.kind !== 'object') return entry;
    const given = (plain as Record<string, object>)[entry.key] as object;
    const kept = withoutHollows(entry.value, given);
    return kept.entries.length === 0 && Object.keys(given).length > 0 ? [] : withValue(entry, kept);
  });
  return { ...node, entries };
}

/** What is at a path, after any symbolic links. */
export function* probe(path: string): Task<'file' | 'folder' | Unreadable> {
  try {
    return (yield* explainFailure(path, callFs('stat', path))).isDirectory() ? 'folder' : 'file';
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}
