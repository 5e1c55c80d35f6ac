import { setTimeout as sleep } from 'node:timers/promises';
import type { Dialect, Provider, ProviderContext, ProviderOptions, ProviderResult } from '../index';
import { decodeText, failure, parseJson, settingsOf } from './common';
import { endpoint, request, statusFailure } from './request';

/** How long Consul holds a blocking query. It adds up to a sixteenth, and many proxies give up after a minute. */
const WAIT = '55s';
/** After this long without an answer, the connection counts as lost. */
const LOST_AFTER_MS = 70_000;
/**
 * The pause after each answer is between one and two times this long. It limits the rate for a key that changes
 * constantly, and spreads out a fleet's next queries, so that they do not compete with the answers still being sent.
 */
const PAUSE_MS = 200;

interface ConnectionOptions extends ProviderOptions {
  /** The agent's URL, or its `host:port`. The default is the variable `CONSUL_HTTP_ADDR`. */
  readonly address?: string | URL | undefined;
  /** The default is the variable `CONSUL_HTTP_TOKEN`. */
  readonly token?: string | undefined;
}

interface PrefixOptions extends ConnectionOptions {
  /** A folder of keys. With `shop/`, the entry `shop/db/port` sets `db.port`. */
  readonly prefix: string;
  readonly key?: undefined;
}

interface KeyOptions extends ConnectionOptions {
  /** One key that holds a whole document. */
  readonly key: string;
  /** The document's dialect. By default the key's extension chooses it. */
  readonly dialect?: string | Dialect;
  readonly prefix?: undefined;
}

/** The options of `consul`: either a `prefix` or a `key`. */
export type ConsulOptions = PrefixOptions | KeyOptions;

interface Entry {
  readonly Key: string;
  /** Base64, or `null` for an empty value. */
  readonly Value: string | null;
}

interface Listing {
  readonly index: string;
  readonly entries: readonly Entry[];
}

/** A provider that reads Consul's key/value store and follows its changes. It is not secret unless `secret` is `true`. */
export function consul(options: ConsulOptions): Provider {
  const { prefix, key } = options;
  if ((typeof prefix === 'string') === (typeof key === 'string') || key === '') {
    throw new TypeError("consul needs either a prefix or a key, as in consul({ prefix: 'shop/' })");
  }
  // Without the final slash, the prefix `shop` would also match `shopping/port`.
  const path = (key ?? `${prefix}/`).replace(/\/+/g, '/').replace(/^\//, '');
  /** What a blocking query returned. It is set only during `changed()`, and saves a load made then a second request. */
  let received: Listing | undefined;
  let failedLoads = 0;

  async function load(context: ProviderContext): Promise<ProviderResult | undefined> {
    const countFailure = (error: unknown): never => {
      failedLoads++;
      throw error;
    };
    const { entries } = received ?? (await query(options, path, context).catch(countFailure));
    const [first] = entries;
    if (!first) return undefined;
    if (options.key === undefined) {
      const values = entries.filter(({ Key }) => !Key.endsWith('/'));
      return { keys: Object.fromEntries(values.map((entry) => [entry.Key.slice(path.length), contentOf(entry)])) };
    }
    const text = contentOf(first);
    if (typeof text !== 'string') throw failure('its value is not valid text', 'store the document as UTF-8');
    return { text, dialect: options.dialect, fileName: path };
  }

  async function watch(changed: () => void, context: ProviderContext): Promise<void> {
    let index: string | undefined;
    while (!context.signal.aborted) {
      const listing = await blockingQuery(options, path, context, index);
      const failedBefore = failedLoads;
      if (listing.index !== index) {
        received = listing;
        changed();
        received = undefined;
      }
      // The index goes backwards when Consul is restored or restarted, and the client must then start again.
      index = index && BigInt(listing.index) < BigInt(index) ? undefined : listing.index;
      await sleep(PAUSE_MS * (1 + Math.random()), undefined, { signal: context.signal });
      // Consul may have restarted during the pause, and a query for an index that it has not reached would block.
      if (failedLoads > failedBefore) index = undefined;
    }
  }

  return { ...settingsOf(options, { name: `consul:${path}`, secret: false }), load, watch };
}

/** Waits until the data is newer than `index`, or until Consul's wait is over. */
async function blockingQuery(
  options: ConsulOptions,
  path: string,
  context: ProviderContext,
  index: string | undefined,
): Promise<Listing> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, LOST_AFTER_MS);
  context.signal.addEventListener('abort', abort);
  try {
    return await query(options, path, { ...context, signal: controller.signal }, index);
  } finally {
    clearTimeout(timer);
    context.signal.removeEventListener('abort', abort);
  }
}

async function query(options: ConsulOptions, path: string, context: ProviderContext, after?: string): Promise<Listing> {
  const { env } = context;
  const url = endpoint(withScheme(options.address || env.CONSUL_HTTP_ADDR, env), 'CONSUL_HTTP_ADDR', `v1/kv/${path}`);
  if (options.key === undefined) url.searchParams.set('recurse', 'true');
  if (after !== undefined) {
    // A query for the index 0 never blocks.
    url.searchParams.set('index', after === '0' ? '1' : after);
    url.searchParams.set('wait', WAIT);
  }
  const token = options.token || env.CONSUL_HTTP_TOKEN || undefined;
  const { status, headers, body } = await request(url, { headers: { 'x-consul-token': token } }, context);
  // Consul leaves out the keys that a token may not read. Newer versions say so in a header.
  const isAllHidden = status === 404 && headers.get('x-consul-results-filtered-by-acls') === 'true';
  if (status === 401 || status === 403 || isAllHidden) {
    throw failure('permission is denied', `check that the token option or CONSUL_HTTP_TOKEN may read ${path}`);
  }
  if (status === 500) throw failure('Consul answered with status 500', 'check that the cluster has a leader');
  if (status !== 200 && status !== 404) throw statusFailure(status);
  const index = headers.get('x-consul-index') ?? '';
  const entries = status === 404 ? [] : parseJson(body);
  if (/^\d+$/.test(index) && Array.isArray(entries) && entries.every(isEntry)) return { index, entries };
  throw failure("the reply is not from Consul's key/value store", 'check the address');
}

/** Consul's own tools accept `host:port`, and take the scheme from `CONSUL_HTTP_SSL`. */
function withScheme(address: string | URL | undefined, env: ProviderContext['env']): string | URL | undefined {
  if (typeof address !== 'string' || address === '' || address.includes('://')) return address;
  return `${/^(1|t|true)$/i.test(env.CONSUL_HTTP_SSL ?? '') ? 'https' : 'http'}://${address}`;
}

function isEntry(entry: Partial<Entry> | null): entry is Entry {
  return typeof entry?.Key === 'string' && (entry.Value === null || typeof entry.Value === 'string');
}

/** An entry's text, or its bytes if they are not UTF-8. */
function contentOf({ Value }: Entry): string | Uint8Array {
  const bytes = Buffer.from(Value ?? '', 'base64');
  return decodeText(bytes) ?? new Uint8Array(bytes);
}
