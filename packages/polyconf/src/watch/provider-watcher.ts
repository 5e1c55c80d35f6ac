import type { Provider, ProviderResult } from '../provider';
import { providerError } from '../sources/provider-errors';
import { fetchProvider, MAX_DELAY_MS, millisecondsOf, type SharedContext } from '../sources/provider-fetch';
import { Backoff } from './backoff';
import { areEqual, fingerprintOf } from './fingerprint';

/** However often a store pushes, and however short `refresh` is, background fetches start at least this far apart. */
const MIN_FETCH_INTERVAL_MS = 50;
/** A subscription that lasted this long was healthy, so its failure starts the back-off afresh. */
const HEALTHY_AFTER_MS = 30_000;

export interface ProviderEvents {
  /** A background fetch has brought something that the config does not have yet. */
  onUpdate(): void;
  onError(error: Error): void;
}

/** Keeps one provider's last result, and fetches it again on a timer, after a push, and after a failure. */
export class ProviderWatcher {
  /** The context of the latest load. Its variables change when a `.env` file does. */
  context: SharedContext;
  private readonly provider: Provider;
  private readonly events: ProviderEvents;
  private readonly fetchBackoff = new Backoff();
  private readonly subscriptionBackoff = new Backoff();
  private latest: ProviderResult | undefined;
  /** The result that the latest load used. */
  private used: ProviderResult | undefined;
  private fetching: { readonly controller: AbortController; readonly done: Promise<void> } | undefined;
  private subscription: AbortController | undefined;
  private fetchTimer: NodeJS.Timeout | undefined;
  private subscriptionTimer: NodeJS.Timeout | undefined;
  private lastFetchAt = -Infinity;
  /** Whether the store has announced a change since the last fetch started. */
  private isStale = false;
  private isClosed = false;

  constructor(provider: Provider, context: SharedContext, events: ProviderEvents) {
    this.provider = provider;
    this.context = context;
    this.events = events;
  }

  /** Gives the last result to a load. */
  use(): ProviderResult | undefined {
    this.used = this.latest;
    return this.latest;
  }

  /** Fetches for the first load or for `reload()`. A failure goes to the caller, and is retried in the background. */
  async fetchNow(): Promise<ProviderResult | undefined> {
    // A fetch that is under way may have been answered before the change that the caller expects to see.
    while (this.fetching) await this.fetching.done.catch(() => undefined);
    if (this.isClosed) return undefined;
    const done = this.fetch();
    // The subscription does not wait for the first result, so that no change falls between the two.
    if (!this.subscription) this.subscribe();
    await done;
    return this.latest;
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.fetchTimer);
    clearTimeout(this.subscriptionTimer);
    this.fetching?.controller.abort();
    this.subscription?.abort();
  }

  private fetch(): Promise<void> {
    clearTimeout(this.fetchTimer);
    this.isStale = false;
    this.lastFetchAt = performance.now();
    const controller = new AbortController();
    const done = fetchProvider(this.provider, this.context, controller).then(
      (result) => {
        this.fetching = undefined;
        this.latest = result;
        // The store is back, so a subscription that failed with it need not wait out its back-off.
        if (this.fetchBackoff.isFailing && this.subscription?.signal.aborted) this.resubscribeAfter(0);
        this.fetchBackoff.reset();
        this.fetchAfter(this.isStale ? 0 : this.refreshDelay());
      },
      (error: unknown) => {
        this.fetching = undefined;
        this.fetchAfter(this.fetchBackoff.next());
        throw error;
      },
    );
    this.fetching = { controller, done };
    return done;
  }

  private fetchInBackground(): void {
    // A `reload()` that this provider failed may have left the other providers' new results unused.
    const wasFailing = this.fetchBackoff.isFailing;
    this.fetch().then(() => {
      if (wasFailing || !isSameResult(this.latest, this.used)) this.events.onUpdate();
    }, this.events.onError);
  }

  private fetchAfter(delay: number | undefined): void {
    clearTimeout(this.fetchTimer);
    if (this.isClosed || delay === undefined) return;
    this.fetchTimer = setTimeout(() => this.fetchInBackground(), Math.max(delay, this.timeUntilAllowed()));
  }

  /** The `refresh` interval, give or take a tenth, so that a fleet does not fetch in step. */
  private refreshDelay(): number | undefined {
    const refresh = millisecondsOf(this.provider, 'refresh');
    return refresh && Math.min(refresh * (0.9 + Math.random() / 5), MAX_DELAY_MS);
  }

  private timeUntilAllowed(): number {
    return this.lastFetchAt + MIN_FETCH_INTERVAL_MS - performance.now();
  }

  private onPush(): void {
    if (this.isStale) return;
    this.isStale = true;
    if (this.fetching) return;
    if (this.timeUntilAllowed() > 0) this.fetchAfter(0);
    else this.fetchInBackground();
  }

  private async subscribe(): Promise<void> {
    const controller = new AbortController();
    const { signal } = controller;
    this.subscription = controller;
    const started = performance.now();
    const changed = (): void => {
      if (!signal.aborted) this.onPush();
    };
    try {
      await this.provider.watch?.(changed, { ...this.context, signal });
    } catch (error) {
      if (this.isClosed) return;
      controller.abort();
      if (performance.now() - started > HEALTHY_AFTER_MS) this.subscriptionBackoff.reset();
      this.resubscribeAfter(this.subscriptionBackoff.next());
      // While fetches fail too, their errors already report the outage.
      if (!this.fetchBackoff.isFailing) this.events.onError(providerError(this.provider, error, this.context.env));
    }
  }

  private resubscribeAfter(delay: number): void {
    clearTimeout(this.subscriptionTimer);
    if (!this.isClosed) this.subscriptionTimer = setTimeout(() => this.resubscribe(), delay);
  }

  private resubscribe(): void {
    this.subscribe();
    // The store may have changed while nobody listened. After a failed fetch, a retry is already planned.
    if (!this.isClosed && !this.fetchBackoff.isFailing) this.onPush();
  }
}

function isSameResult(left: ProviderResult | undefined, right: ProviderResult | undefined): boolean {
  if (left && right && 'text' in left && 'text' in right) {
    return left.text === right.text && left.dialect === right.dialect && left.contentType === right.contentType;
  }
  return areEqual(fingerprintOf(left), fingerprintOf(right));
}
