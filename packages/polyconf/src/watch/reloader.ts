import type { Warning } from '@polyconf/core';
import { runAsync } from '@polyconf/core/internal';
import type { ConfigSources } from '../options';
import { type LoadedConfig, runLoad } from '../pipeline';
import { Debouncer, type Texts } from './debounce';
import { freshWarnings } from './fresh-warnings';
import { watchingHooks } from './hooks';
import { PathWatcher } from './path-watcher';
import { Snapshot } from './snapshot';
import type { WatchOptions } from './watch';

/** An editor's save is several events, and between two of them the file may be empty or missing. */
const DEBOUNCE_MS = 75;

/** Files that never fall quiet must not hold a reload back for ever. */
const MAX_WAIT_MS = 2000;

/** Keeps the last good value of some sources, and loads them again when they change. */
export class Reloader {
  private readonly sources: ConfigSources;
  private readonly options: WatchOptions;
  private readonly debouncer = new Debouncer();
  private good: Snapshot | undefined;
  private warnings: readonly Warning[] = [];
  /** Watches what the last good load looked at. A failed load stops early, so its watcher comes on top. */
  private goodWatcher: PathWatcher | undefined;
  private latestWatcher: PathWatcher | undefined;
  /** It is set while changes wait for quiet. */
  private timer: NodeJS.Timeout | undefined;
  /** It is set while a file that looks half written is given time. */
  private retry: NodeJS.Timeout | undefined;
  /** When the oldest change that the caller has not heard of was seen. */
  private behindSince: number | undefined;
  /** Each load waits for the one before, so none overlaps another or lands out of order. */
  private queue: Promise<unknown> = Promise.resolve();
  private isReloadQueued = false;
  private isClosed = false;

  constructor(sources: ConfigSources, options: WatchOptions) {
    this.sources = sources;
    this.options = options;
  }

  get current(): unknown {
    return this.good?.value;
  }

  async start(): Promise<void> {
    const texts: Texts = new Map();
    const first = this.load(texts, this.options.onWarning).then((loaded) => {
      this.good = new Snapshot(loaded);
      this.warnings = loaded.warnings;
      this.debouncer.accept(texts);
    });
    this.queue = first.catch(() => this.close());
    await first;
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
    clearTimeout(this.retry);
    this.goodWatcher?.close();
    this.latestWatcher?.close();
  }

  /** Each load watches anew what it looks at: imports come and go, and a folder may be another than it was. */
  private async load(texts: Texts, onWarning: WatchOptions['onWarning']): Promise<LoadedConfig> {
    const watcher = new PathWatcher(() => this.schedule());
    if (this.latestWatcher !== this.goodWatcher) this.latestWatcher?.close();
    this.latestWatcher = watcher;
    const loaded = await runAsync(runLoad(this.sources, { ...this.options, onWarning }, watchingHooks(watcher, texts)));
    for (const file of loaded.files) watcher.add(file);
    this.goodWatcher?.close();
    this.goodWatcher = watcher;
    return loaded;
  }

  private schedule(): void {
    this.behindSince ??= performance.now();
    if (this.timer && this.isOverdue()) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.timer = undefined;
      if (this.isReloadQueued) return;
      this.isReloadQueued = true;
      this.queue = this.queue.then(() => this.reload());
    }, DEBOUNCE_MS);
  }

  private isOverdue(): boolean {
    return this.behindSince !== undefined && performance.now() - this.behindSince > MAX_WAIT_MS;
  }

  private async reload(): Promise<void> {
    this.isReloadQueued = false;
    if (this.isClosed) return;
    clearTimeout(this.retry);
    const texts: Texts = new Map();
    // Warnings wait until the load is known to count.
    const [outcome] = await Promise.allSettled([
      this.load(texts, this.options.onWarning === 'error' ? 'error' : 'ignore'),
    ]);
    if (this.isClosed) return;
    const remaining = this.debouncer.remaining(texts, outcome.status === 'fulfilled');
    // Files that changed while they were read may have been half written, or some old and some new.
    const isSuperseded = this.timer !== undefined || this.isReloadQueued;
    if (isSuperseded && !this.isOverdue()) return;
    this.behindSince = isSuperseded ? performance.now() : undefined;
    if (remaining > 0) this.retry = setTimeout(() => this.schedule(), remaining);
    else if (outcome.status === 'rejected') this.report(outcome.reason);
    // Not awaited: a slow or stuck callback must not hold later reloads back.
    else this.accept(outcome.value, texts).catch((error) => this.report(error));
  }

  private async accept(loaded: LoadedConfig, texts: Texts): Promise<void> {
    const { onWarning = emitWarning } = this.options;
    if (typeof onWarning === 'function') {
      for (const warning of freshWarnings(loaded.warnings, this.warnings)) if (!this.isClosed) onWarning(warning);
    }
    this.warnings = loaded.warnings;
    this.debouncer.accept(texts);
    const [next, previous] = [new Snapshot(loaded), this.good];
    if (this.isClosed || !previous || !next.differsFrom(previous)) return;
    this.good = next;
    await this.options.onChange?.(next.value, previous.value);
  }

  private report(failure: unknown): void {
    if (this.isClosed) return;
    const warn = (error: unknown): void => process.emitWarning(toError(error));
    const { onError = warn } = this.options;
    new Promise((resolve) => resolve(onError(toError(failure)))).catch(warn);
  }
}

function emitWarning({ code, message }: Warning): void {
  process.emitWarning(message, { type: 'ConfigWarning', code });
}

function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
