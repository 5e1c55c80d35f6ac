import { runAsync } from '@polyconf/core/internal/loader';
import { assemble } from '../assemble';
import { isLayerFile } from '../dialects';
import type { ConfigSources } from '../options';
import { differs, type Snapshot } from './differs';
import { PathWatcher } from './path-watcher';
import type { WatchOptions } from './watch';

/** An editor's save is several events, and between two of them the file may be empty or missing. */
const QUIET_MILLISECONDS = 75;

/** Files that never fall quiet must not hold a reload back for ever. */
const PATIENCE_MILLISECONDS = 2000;

/** Keeps the last good value of some sources, and loads them again when they change. */
export class Reloader {
  private readonly sources: ConfigSources;
  private readonly options: WatchOptions;
  private good: Snapshot | undefined;
  /** Watches what the last good load looked at. A failed load stops early, so its watcher comes on top. */
  private goodWatcher: PathWatcher | undefined;
  private latestWatcher: PathWatcher | undefined;
  /** It is set while changes wait for quiet. */
  private timer: NodeJS.Timeout | undefined;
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
    const first = this.load().then((loaded) => {
      this.good = loaded;
    });
    this.queue = first.catch(() => this.close());
    await first;
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
    this.goodWatcher?.close();
    this.latestWatcher?.close();
  }

  /** Each load watches anew what it looks at: imports come and go, and a folder may be another than it was. */
  private async load(): Promise<Snapshot> {
    const watcher = new PathWatcher(
      () => this.schedule(),
      (name) => this.isLayerName(name),
    );
    if (this.latestWatcher !== this.goodWatcher) this.latestWatcher?.close();
    this.latestWatcher = watcher;
    const hooks = { onConsult: (path: string): void => watcher.add(path) };
    const { value, root } = await runAsync(assemble(this.sources, this.options, hooks));
    this.goodWatcher?.close();
    this.goodWatcher = watcher;
    return { value, root };
  }

  private isLayerName(name: string): boolean {
    if (name.startsWith('.')) return false;
    return [this.sources].flat().some((source) => {
      const own = typeof source === 'object' && 'dialect' in source ? source.dialect : undefined;
      return isLayerFile(name, { dialect: own ?? this.options.dialect, dialects: this.options.dialects });
    });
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
    }, QUIET_MILLISECONDS);
  }

  private isOverdue(): boolean {
    return this.behindSince !== undefined && performance.now() - this.behindSince > PATIENCE_MILLISECONDS;
  }

  private async reload(): Promise<void> {
    this.isReloadQueued = false;
    if (this.isClosed) return;
    const [outcome] = await Promise.allSettled([this.load()]);
    // Files that changed while they were read may have been half written, or some old and some new.
    const isSuperseded = this.timer !== undefined || this.isReloadQueued;
    if (this.isClosed || (isSuperseded && !this.isOverdue())) return;
    this.behindSince = isSuperseded ? performance.now() : undefined;
    if (outcome.status === 'rejected') this.report(outcome.reason);
    // Not awaited: a slow or stuck callback must not hold later reloads back.
    else this.accept(outcome.value).catch((error) => this.report(error));
  }

  private async accept(next: Snapshot): Promise<void> {
    const previous = this.good;
    if (!previous || !differs(next, previous)) return;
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

function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
