import { type Decoded, runAsync } from '@polyconf/core/internal';
import type { ConfigSources, LoadOptions } from '../options';
import { type LoadedConfig, type PipelineHooks, runLoad } from '../pipeline';
import { watchingHooks } from './hooks';
import type { FileTexts } from './partial-writes';
import { PathWatcher } from './path-watcher';
import { ProviderCache } from './provider-cache';
import type { ProviderEvents } from './provider-watcher';

export interface SourceEvents extends ProviderEvents {
  onFileEvent(): void;
}

/** Runs a watcher's loads, and watches the files and providers that they use. */
export class WatchedSources {
  private readonly sources: ConfigSources;
  private readonly events: SourceEvents;
  private readonly providers: ProviderCache;
  private readonly pipes = new Map<string, Decoded>();
  /** Watches the paths of the last successful load. It stays open after a failed load, which may have stopped early. */
  private goodWatcher: PathWatcher | undefined;
  private latestWatcher: PathWatcher | undefined;

  constructor(sources: ConfigSources, events: SourceEvents) {
    this.sources = sources;
    this.events = events;
    this.providers = new ProviderCache(events);
  }

  /** Loads once, and records the files read in `texts`. Providers are fetched only with `refetch`. */
  async load(options: LoadOptions, texts: FileTexts, refetch: boolean): Promise<LoadedConfig> {
    // Each load sets up its own watches, because imports come and go, and a folder may have been replaced.
    const watcher = new PathWatcher(this.events.onFileEvent);
    if (this.latestWatcher !== this.goodWatcher) this.latestWatcher?.close();
    this.latestWatcher = watcher;
    const hooks: PipelineHooks = {
      ...watchingHooks(watcher, texts, this.pipes),
      fetchProviders: (providers, context) => this.providers.results(providers, context, refetch),
    };
    const loaded = await runAsync(runLoad(this.sources, options, hooks));
    for (const file of loaded.files) watcher.add(file);
    this.goodWatcher?.close();
    this.goodWatcher = watcher;
    return loaded;
  }

  close(): void {
    this.goodWatcher?.close();
    this.latestWatcher?.close();
    this.providers.close();
  }
}
