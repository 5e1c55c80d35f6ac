import type { Scalar } from '../ast/ast';
import { detailsOf } from '../ast/source';
import type { Source, Span } from '../ast/span';
import type { ConfigError } from '../errors/config-error';
import { writtenPath } from '../errors/messages';
import type { Problem } from '../errors/problem';
import { hideUrlPasswords } from '../errors/secrets';
import { createError, type Settings } from '../options/settings';
import type { Task } from '../task';
import { MAX_PATH_LENGTH } from './host';
import type { Layer, LoadContext } from './load-context';

/** Finds the files that the imports of one layer name, as the `imports` option allows. */
export class ImportPaths {
  private readonly load: LoadContext;
  private readonly settings: Settings;
  private readonly areAllowed: boolean;
  private readonly main: Source;
  private readonly options: { readonly root?: string; readonly base?: string };

  constructor(load: LoadContext, settings: Settings, main: Source, { isUntrusted }: Layer) {
    this.areAllowed = !!(isUntrusted ? load.options.imports : load.imports);
    this.load = load;
    this.settings = settings;
    this.main = main;
    this.options = typeof load.imports === 'object' ? load.imports : {};
  }

  /**
   * Finds the file that the import at `at` names. Throws if the load may not read it, or if it does not exist. For an
   * optional import that does not exist, it returns `undefined`.
   */
  *locate(path: string, at: Span, isOptional: boolean): Task<{ file: string; realPath: string } | undefined> {
    const { load, settings } = this;
    const { host } = load;
    if (detailsOf(this.main).provider) {
      throw this.importError('import-denied', at, "a provider's text cannot read files", 'list the file in sources');
    }
    if (!this.areAllowed)
      throw this.importError('import-denied', at, 'imports are off', 'allow them with the imports option');
    const file = host.resolve(this.folderOf(at.source), path);
    load.hooks.onPathAccess?.(file);
    const realPath = yield* this.tryRealPath(file);
    if (!(yield* this.isAllowed(file, realPath))) {
      throw this.importError('import-denied', at, 'it lies outside the folder that imports.root allows');
    }
    if (realPath !== undefined) return { file, realPath };
    if (isOptional) return undefined;
    const ifMissing = { tried: this.triedPath(path, at), hint: yield* this.workingDirectoryHint(path, at) };
    return { file, realPath: yield* load.access(host.realPath(file), settings, file, at, ifMissing) };
  }

  *tryRealPath(path: string): Task<string | undefined> {
    try {
      return yield* this.load.host.realPath(path);
    } catch {
      return undefined;
    }
  }

  importError(code: Problem['code'], at: Span, reason: string, hint?: string): ConfigError {
    return createError(this.settings, { code, reason: `cannot import ${writtenPath(at)}: ${reason}`, hint, at });
  }

  private folderOf(importer: Source): string {
    const base = importer === this.main ? this.options.base : undefined;
    if (base === undefined && importer.file) return this.load.host.resolve(importer.file, '..');
    return this.load.absolute(base ?? '');
  }

  /** Whether a file is inside `imports.root`. The answer does not reveal whether the file exists. */
  private *isAllowed(file: string, realPath: string | undefined): Task<boolean> {
    if (this.options.root === undefined) return true;
    const { host } = this.load;
    const root = this.load.absolute(this.options.root);
    const realRoot = yield* this.load.access(host.realPath(root), this.settings, root);
    let nearest = realPath;
    for (let path = file.slice(0, MAX_PATH_LENGTH); nearest === undefined && path !== host.resolve(path, '..'); ) {
      path = host.resolve(path, '..');
      nearest = yield* this.tryRealPath(path);
    }
    return nearest !== undefined && host.contains(realRoot, nearest);
  }

  /** The path to show for a missing file. Variables in it stay unexpanded, because their values may be secrets. */
  private triedPath(path: string, at: Span): string | undefined {
    const { host } = this.load;
    const folder = this.folderOf(at.source);
    const written = at.source.text.slice(at.start, at.end);
    const { value, env } = at as Partial<Scalar<'string'>>;
    const isLiteral = written.includes(path) || (value === path && !env);
    const isAbsolute = host.resolve(folder, path) === host.resolve(folder, 'elsewhere', path);
    if (path.length > MAX_PATH_LENGTH || (isAbsolute && !isLiteral)) return undefined;
    const shown = isLiteral ? path : written.replace(/^["']+|["']+$/g, '');
    // Hide passwords first: resolving collapses the `//` of a URL, after which its password cannot be recognized.
    return host.displayName(host.resolve(folder, hideUrlPasswords(shown)));
  }

  private *workingDirectoryHint(path: string, at: Span): Task<string | undefined> {
    const file = this.load.absolute(path);
    const realPath = yield* this.tryRealPath(file);
    if (realPath === undefined || !(yield* this.isAllowed(file, realPath))) return undefined;
    const advice =
      at.source === this.main
        ? 'to start from there, set imports.base to "."'
        : "an imported file's own imports start from its folder";
    return `that path exists from the working directory: ${advice}`;
  }
}
