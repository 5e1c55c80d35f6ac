import type { Warning } from '@polyconf/core';
import { unlessAborted } from '../abort';
import { type Config, createConfig } from '../config/config';
import type { ConfigSources, LoadOptions } from '../options';
import type { LoadedConfig } from '../pipeline';
import { newWarnings } from './new-warnings';
import type { WatchOptions } from './options';
import { type FileTexts, PartialWriteDetector } from './partial-writes';
import { Snapshot } from './snapshot';
import { WatchedSources } from './watched-sources';

/** An editor's save causes several events, and between two of them the file may be empty or missing. */
const DEBOUNCE_MS = 75;

/** Sources that never stop changing delay a reload by at most this long. */
const MAX_WAIT_MS = 2000;

/** Decides when to load again, keeps the last good config, and calls the user's callbacks. */
export class Reloader {
  private readonly sources: WatchedSources;
  private readonly options: WatchOptions;
  private readonly partialWrites = new PartialWriteDetector();
  /** Aborts when the watcher closes. */
  private readonly lifetime = new AbortController();
  private good: { readonly snapshot: Snapshot; readonly config: Config<unknown> } | undefined;
  private debounceTimer: NodeJS.Timeout | undefined;
  private partialWriteTimer: NodeJS.Timeout | undefined;
  /** When the oldest change that is not applied yet was seen. */
  private pendingSince: number | undefined;
  /** Each load waits for the one before, so loads never overlap or finish out of order. */
  private queue: Promise<unknown> = Promise.resolve();
  private isUpdateQueued = false;
  /** The `reload()` that has not started yet. Later calls share it. */
  private queuedReload: Promise<void> | undefined;
  private readonly onAbort = (): void => this.close(this.options.signal?.reason);

  constructor(sources: ConfigSources, options: WatchOptions) {
    this.options = options;
    this.sources = new WatchedSources(sources, {
      onFileEvent: () => this.debounce(),
      onUpdate: () => this.queueUpdate(),
      // If the first load fails, its rejection is the only report.
      onError: (error) => this.good && this.report(error),
    });
  }

  /** The last good config. It is there once `start` has resolved. */
  get config(): Config<unknown> {
    return this.good?.config as Config<unknown>;
  }

  async start(): Promise<void> {
    const { signal } = this.options;
    signal?.throwIfAborted();
    signal?.addEventListener('abort', this.onAbort);
    const texts: FileTexts = new Map();
    const first = unlessAborted(this.lifetime.signal, () => this.sources.load(this.options, texts, true)).then(
      (loaded) => {
        this.good = { snapshot: new Snapshot(loaded), config: createConfig(loaded, this.options) };
        this.partialWrites.accept(texts);
      },
    );
    this.queue = first.catch(() => this.close());
    await first;
  }

  /** Reads and fetches everything again. The caller says that the files are ready, so it does not wait for them. */
  reload(): Promise<void> {
    this.queuedReload ??= unlessAborted(this.lifetime.signal, () => {
      const done = this.queue.then(async () => {
        this.queuedReload = undefined;
        this.lifetime.signal.throwIfAborted();
        const texts: FileTexts = new Map();
        this.accept(await this.sources.load(this.reloadOptions(), texts, true), texts);
      });
      this.queue = done.catch(() => undefined);
      return done;
    });
    return this.queuedReload;
  }

  close(reason: unknown = new Error('the watcher is closed')): void {
    this.lifetime.abort(reason);
    this.options.signal?.removeEventListener('abort', this.onAbort);
    clearTimeout(this.debounceTimer);
    clearTimeout(this.partialWriteTimer);
    this.sources.close();
  }

  private get isClosed(): boolean {
    return this.lifetime.signal.aborted;
  }

  /** A reload's warnings are held back until the reload is accepted. */
  private reloadOptions(): LoadOptions {
    return { ...this.options, onWarning: this.options.onWarning === 'error' ? 'error' : 'ignore' };
  }

  private debounce(): void {
    this.pendingSince ??= performance.now();
    if (this.debounceTimer && this.isOverdue()) return;
    clearTimeout(this.debounceTimer);
    this.debounceTimer = setTimeout(() => {
      this.debounceTimer = undefined;
      this.queueUpdate();
    }, DEBOUNCE_MS);
  }

  private queueUpdate(): void {
    this.pendingSince ??= performance.now();
    if (this.isUpdateQueued || this.debounceTimer) return;
    this.isUpdateQueued = true;
    this.queue = this.queue.then(() => this.update()).catch((error) => this.report(error));
  }

  private isOverdue(): boolean {
    return this.pendingSince !== undefined && performance.now() - this.pendingSince > MAX_WAIT_MS;
  }

  /** Loads after a change. It reads the files again, and uses what each provider last gave. */
  private async update(): Promise<void> {
    this.isUpdateQueued = false;
    if (this.isClosed) return;
    clearTimeout(this.partialWriteTimer);
    const texts: FileTexts = new Map();
    const [outcome] = await Promise.allSettled([this.sources.load(this.reloadOptions(), texts, false)]);
    if (this.isClosed) return;
    const wait = this.partialWrites.remainingWait(texts, outcome.status === 'fulfilled');
    // If files changed during the load, it may have read a half-written one, or a mix of old and new ones.
    const isSuperseded = this.debounceTimer !== undefined || this.isUpdateQueued;
    if (isSuperseded && !this.isOverdue()) return;
    this.pendingSince = isSuperseded ? performance.now() : undefined;
    if (wait > 0) this.partialWriteTimer = setTimeout(() => this.debounce(), wait);
    else if (outcome.status === 'rejected') this.report(outcome.reason);
    else this.accept(outcome.value, texts);
  }

  private accept(loaded: LoadedConfig, texts: FileTexts): void {
    if (!this.good) return;
    const { snapshot: previous, config } = this.good;
    const { onWarning = emitWarning, onChange } = this.options;
    if (typeof onWarning === 'function') {
      for (const warning of newWarnings(loaded.warnings, config.warnings)) if (!this.isClosed) onWarning(warning);
    }
    if (this.isClosed) return;
    this.partialWrites.accept(texts);
    const next = new Snapshot(loaded);
    // An equal value keeps its identity, but its origins may have changed.
    const snapshot = next.differsFrom(previous) ? next : previous;
    this.good = { snapshot, config: createConfig({ ...loaded, value: snapshot.value }, this.options) };
    if (snapshot === previous) return;
    // The callback is not awaited, so a slow one cannot delay later reloads.
    (async () => onChange?.call(this.options, next.value, previous.value))().catch((error) => this.report(error));
  }

  private report(failure: unknown): void {
    if (this.isClosed) return;
    const warn = (error: unknown): void => process.emitWarning(toError(error));
    const { onError = warn } = this.options;
    (async () => onError(toError(failure)))().catch(warn);
  }
}

function emitWarning({ code, message }: Warning): void {
  process.emitWarning(message, { type: 'ConfigWarning', code });
}

function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
