import type { Provider } from '../provider';
import { collectResults, type ProviderResults, type SharedContext } from '../sources/provider-fetch';
import { type ProviderEvents, ProviderWatcher } from './provider-watcher';

/** Gives a watcher's loads the results of its providers, so that a change to one source does not fetch the others. */
export class ProviderCache {
  private readonly watchers = new Map<Provider, ProviderWatcher>();
  private readonly events: ProviderEvents;
  private isClosed = false;

  constructor(events: ProviderEvents) {
    this.events = events;
  }

  /** Gives each provider's last result. With `refetch`, which the first load needs, it fetches them all first. */
  async results(providers: readonly Provider[], context: SharedContext, refetch: boolean): Promise<ProviderResults> {
    if (this.isClosed) throw new Error('the watcher is closed');
    const watcherOf = (provider: Provider): ProviderWatcher => {
      const watcher = this.watchers.get(provider) ?? new ProviderWatcher(provider, context, this.events);
      this.watchers.set(provider, watcher);
      watcher.context = context;
      return watcher;
    };
    if (refetch) await collectResults(providers, (provider) => watcherOf(provider).fetchNow());
    return new Map(providers.map((provider) => [provider, watcherOf(provider).use()]));
  }

  close(): void {
    this.isClosed = true;
    for (const watcher of this.watchers.values()) watcher.close();
  }
}
