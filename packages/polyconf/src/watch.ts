import type * as Util from 'node:util';
import type { Loaded, Schema } from '@polyconf/core';
import { builtin, nodeHost, runAsync } from '@polyconf/core/internal';
import { assemble } from './assemble';
import { isLayerFile } from './dialects';
import type { ConfigSources, LoadOptions } from './options';
import { PathWatcher } from './path-watcher';

/** An editor's save is several events, and between two of them the file may be empty or missing. */
const QUIET_MILLISECONDS = 75;

/** The options of `watchConfig`. */
export interface WatchOptions<Given extends Schema | undefined = Schema | undefined> extends LoadOptions<Given> {
  /** Called after a reload whose value differs. */
  onChange?(next: Loaded<Given>, previous: Loaded<Given>): unknown;
  /** Called when a reload fails, or `onChange` does. Without it, the failure is a process warning. */
  onError?(error: Error): unknown;
}

/** A config that follows its files. */
export interface ConfigWatcher<Output> {
  /** The last value that loaded and passed the schema. */
  readonly current: Output;
  /** Stops watching. No callback starts after this, and the process is free to exit. */
  close(): Promise<void>;
}

/** Loads as `loadConfig` does, and again whenever a file that bears on the value changes. */
export async function watchConfig<Given extends Schema | undefined = undefined>(
  sources: ConfigSources,
  options: WatchOptions<Given> = {},
): Promise<ConfigWatcher<Loaded<Given>>> {
  // A later `process.chdir` must not change which files are meant.
  const reloader = new Reloader(sources, { ...options, cwd: nodeHost.resolve(options.cwd ?? '') });
  await reloader.start();
  return {
    get current(): Loaded<Given> {
      return reloader.current as Loaded<Given>;
    },
    close: async () => reloader.close(),
  };
}

class Reloader {
  current: unknown;
  private readonly sources: ConfigSources;
  private readonly options: WatchOptions;
  private watcher: PathWatcher | undefined;
  private timer: NodeJS.Timeout | undefined;
  /** Each load waits for the one before, so none overlaps another or lands out of order. */
  private queue: Promise<unknown> = Promise.resolve();
  private isReloadQueued = false;
  private isClosed = false;

  constructor(sources: ConfigSources, options: WatchOptions) {
    this.sources = sources;
    this.options = options;
  }

  async start(): Promise<void> {
    const first = this.load().then((value) => {
      this.current = value;
    });
    this.queue = first.catch(() => this.close());
    await first;
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
    this.watcher?.close();
  }

  /** Each load watches anew what it looks at: imports come and go, and a folder may be another than it was. */
  private async load(): Promise<unknown> {
    const { options, watcher: previous } = this;
    const isLayerName = (name: string): boolean => !name.startsWith('.') && this.isLayerOfSomeSource(name);
    const watcher = new PathWatcher(() => this.schedule(), isLayerName);
    this.watcher = watcher;
    previous?.close();
    return (await runAsync(assemble(this.sources, options, { onConsult: (path) => watcher.add(path) }))).value;
  }

  private isLayerOfSomeSource(name: string): boolean {
    return [this.sources].flat().some((source) => {
      const dialect = typeof source === 'object' && 'dialect' in source ? source.dialect : this.options.dialect;
      return isLayerFile(name, { dialect, dialects: this.options.dialects });
    });
  }

  private schedule(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (this.isReloadQueued) return;
      this.isReloadQueued = true;
      this.queue = this.queue.then(() => this.reload());
    }, QUIET_MILLISECONDS);
  }

  private async reload(): Promise<void> {
    this.isReloadQueued = false;
    if (this.isClosed) return;
    try {
      const next = await this.load();
      const previous = this.current;
      if (this.isClosed || builtin<typeof Util>('node:util').isDeepStrictEqual(next, previous)) return;
      this.current = next;
      // Not awaited: a slow or stuck callback must not hold later reloads back.
      Promise.resolve(this.options.onChange?.(next, previous)).catch((error) => this.report(error));
    } catch (error) {
      this.report(error);
    }
  }

  private report(failure: unknown): void {
    if (this.isClosed) return;
    const warn = (error: unknown): void => process.emitWarning(toError(error));
    const { onError = warn } = this.options;
    new Promise((resolve) => resolve(onError(toError(failure)))).catch(warn);
  }
}

function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
