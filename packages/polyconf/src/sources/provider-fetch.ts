// Calls providers: all at the same time, each within its timeout, and checks what they return.
import { ConfigError } from '@polyconf/core';
import { isPlainObject, readAmount, rootFromPlain, SourceText, toPlain } from '@polyconf/core/internal';
import { unlessAborted } from '../abort';
import { pruneUndefined } from '../merge/prune-undefined';
import type { Provider, ProviderContext, ProviderResult } from '../provider';
import { joinErrors, providerError } from './provider-errors';

const DEFAULT_TIMEOUT_MS = 10_000;
/** A timer with a longer delay fires at once. */
export const MAX_DELAY_MS = 2 ** 31 - 1;

/** The part of a provider's context that is the same for all providers of a load. */
export type SharedContext = Omit<ProviderContext, 'signal'>;

/** What each provider gave. An optional provider may have given nothing. */
export type ProviderResults = ReadonlyMap<Provider, ProviderResult | undefined>;

/** Gets the results for a load. A watcher has its own, which reuses earlier results. */
export type ProviderFetcher = (providers: readonly Provider[], context: SharedContext) => Promise<ProviderResults>;

/** Throws a `TypeError` for a mistake in a provider's settings, before any provider is called. */
export function checkProvider(provider: Provider): void {
  if (typeof provider.name !== 'string' || !provider.name) throw new TypeError('a provider needs a name');
  millisecondsOf(provider, 'timeout');
  millisecondsOf(provider, 'refresh');
}

export function millisecondsOf(provider: Provider, setting: 'timeout' | 'refresh'): number | undefined {
  const given = provider[setting];
  if (given === undefined) return undefined;
  const amount = typeof given === 'string' && !/^\d+$/.test(given) ? readAmount(given, 'ms') : given;
  if (/string|number|bigint/.test(typeof amount) && Number(amount) > 0) return Math.min(Number(amount), MAX_DELAY_MS);
  throw new TypeError(
    `the ${setting} of ${provider.name} must be a positive number of milliseconds, or a duration such as '30s'`,
  );
}

/** Fetches for a single load. */
export async function fetchProviders(
  providers: readonly Provider[],
  context: SharedContext,
  signal: AbortSignal | undefined,
): Promise<ProviderResults> {
  const controllers: AbortController[] = [];
  const start = (provider: Provider): Promise<ProviderResult | undefined> => {
    const controller = new AbortController();
    controllers.push(controller);
    return fetchProvider(provider, context, controller);
  };
  try {
    return await unlessAborted(signal, () => collectResults(providers, start));
  } finally {
    if (signal?.aborted) for (const controller of controllers) controller.abort(signal.reason);
  }
}

/** Waits for every provider, and throws one error that names all those that failed. */
export async function collectResults(
  providers: readonly Provider[],
  fetchOne: (provider: Provider) => Promise<ProviderResult | undefined>,
): Promise<ProviderResults> {
  const outcomes = await Promise.allSettled(providers.map(async (each) => [each, await fetchOne(each)] as const));
  const errors = outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason] : []));
  if (errors.length > 0) throw joinErrors(errors);
  return new Map(outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : [])));
}

/** Calls one provider. Every failure is a `ConfigError`. The caller may use `controller` to cancel the call. */
export async function fetchProvider(
  provider: Provider,
  context: SharedContext,
  controller: AbortController,
): Promise<ProviderResult | undefined> {
  const timeout = millisecondsOf(provider, 'timeout') ?? DEFAULT_TIMEOUT_MS;
  const timer = setTimeout(() => {
    const reason = `it timed out after ${timeout < 1000 ? `${timeout} ms` : `${timeout / 1000} s`}`;
    controller.abort(failure(reason, "check that the store can be reached, or raise the provider's timeout"));
  }, timeout);
  const { signal } = controller;
  try {
    const result = await unlessAborted(signal, () => provider.load({ ...context, signal }));
    if (result !== undefined) return checkedCopy(result, context);
    if (provider.optional) return undefined;
    throw failure('nothing is stored there', 'check its location and its permissions, or set optional: true');
  } catch (error) {
    throw providerError(provider, error, context.env);
  } finally {
    clearTimeout(timer);
  }
}

/** The result is copied because a watcher keeps it, and the provider may change its own object later. */
function checkedCopy(result: ProviderResult, { limits }: SharedContext): ProviderResult {
  const { values, keys, text } = Object(result) as Record<string, unknown>;
  const forms = [values, keys, text].filter((form) => form !== undefined);
  if (forms.length === 1 && typeof text === 'string') return { ...result };
  const [data] = forms;
  if (forms.length !== 1 || text !== undefined || !isPlainObject(data)) {
    const hint = 'load must return one of { values: object }, { keys: object } and { text: string, dialect }';
    throw failure('it returned an invalid result', hint);
  }
  const tree = pruneUndefined(rootFromPlain(data, new SourceText('', { kind: 'values' }), limits), data);
  const copy = tree ? (toPlain(tree) as object) : {};
  return values ? { values: copy } : { keys: copy };
}

function failure(reason: string, hint: string): ConfigError {
  return new ConfigError({ code: 'provider', reason, hint });
}
