// HTTP requests for the built-in providers: limited in size, careful with redirects, and with errors that are safe to log.
import type { ProviderContext } from '../index';
import { failure } from './common';

const MAX_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];

export interface RequestOptions {
  /** A header whose value is `undefined` is left out. */
  readonly headers?: Readonly<Record<string, string | undefined>>;
  /** With a body, the request is a POST. */
  readonly body?: string;
  /** Whether to follow a redirect to another origin. No header is sent there. */
  readonly allowOtherOrigins?: boolean;
}

export interface Reply {
  readonly status: number;
  readonly headers: Headers;
  readonly body: Uint8Array;
}

/** Parses an HTTP or HTTPS URL. */
export function toHttpUrl(address: string | URL, base?: URL): URL | undefined {
  const url = URL.canParse(`${address}`, base?.href) ? new URL(address, base) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

/** The URL of a path on a server. `variable` is the environment variable that can give the address. */
export function endpoint(address: string | URL | undefined, variable: string, path: string): URL {
  if (!address) throw failure(`neither the address option nor ${variable} is set`, "set one to the server's URL");
  const url = toHttpUrl(address);
  if (!url) throw failure('its address is not an HTTP or HTTPS URL', `check the address option or ${variable}`);
  const names = path.split('/').filter((name, index, all) => name !== '' || index === all.length - 1);
  // A URL cannot express these two names, even when they are encoded.
  if (names.includes('.') || names.includes('..')) throw failure('its path has a . or .. part', 'write the full path');
  url.pathname = `${url.pathname.replace(/\/$/, '')}/${names.map(encodeURIComponent).join('/')}`;
  return url;
}

/** Sends a request and reads the whole reply, whatever its status. */
export async function request(
  target: URL,
  { headers: given = {}, body, allowOtherOrigins }: RequestOptions,
  { signal, limits }: ProviderContext,
): Promise<Reply> {
  let url = target;
  let headers = headersFor(target, given);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const { origin, pathname, search, protocol } = url;
    const explain = (error: unknown): never => {
      throw networkFailure(error, origin);
    };
    const init: RequestInit = { method: body ? 'POST' : 'GET', headers, body, signal, redirect: 'manual' };
    const response = await fetch(origin + pathname + search, init).catch(explain);
    const location = REDIRECTS.includes(response.status) ? response.headers.get('location') : null;
    if (location === null) {
      const bytes = await readBody(response, limits.maxBytes).catch(explain);
      if (bytes) return { status: response.status, headers: response.headers, body: bytes };
      throw failure(`the reply is larger than ${limits.maxBytes} bytes`, 'if that is intended, raise limits.maxBytes');
    }
    await response.body?.cancel().catch(explain);
    const next = toHttpUrl(location, url);
    if (!next || (protocol === 'https:' && next.protocol !== protocol)) {
      throw failure(`${origin} redirects to an invalid or insecure URL`, 'use the final address');
    }
    if (next.origin !== origin) {
      if (!allowOtherOrigins)
        throw failure(`${origin} redirects to ${next.origin}`, 'use that address if you trust it');
      headers = new Headers();
    }
    url = next;
  }
  throw failure(`there are more than ${MAX_REDIRECTS} redirects`, 'use the final address');
}

/** The error for a status that the provider has no better explanation for. */
export function statusFailure(status: number): Error {
  const hint = status >= 500 || status === 429 ? "check the server's health and its log" : 'check the address';
  return failure(`the server answered with status ${status}`, hint);
}

function headersFor({ username, password }: URL, given: NonNullable<RequestOptions['headers']>): Headers {
  const headers = new Headers();
  try {
    // `fetch` rejects a URL that has credentials.
    if (username || password) {
      const credentials = Buffer.from(decodeURIComponent(`${username}:${password}`));
      headers.set('authorization', `Basic ${credentials.toString('base64')}`);
    }
    for (const [name, value] of Object.entries(given)) if (value !== undefined) headers.set(name, value);
  } catch {
    throw failure('a token or header has a character that HTTP does not allow', 'look for a line break in it');
  }
  return headers;
}

/** Gives `undefined`, and stops the download, as soon as the body is too large. */
async function readBody({ body }: Response, maxBytes: number): Promise<Uint8Array | undefined> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    length += chunk.length;
    if (length > maxBytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function networkFailure(error: unknown, origin: string): Error {
  const { code } = Object((error as Error | undefined)?.cause ?? error) as { code?: unknown };
  const detail = typeof code === 'string' ? ` (${code})` : '';
  const hint = /CERT|SIGNATURE/.test(detail)
    ? "check the server's certificate, and name a private authority's file in NODE_EXTRA_CA_CERTS"
    : 'check the address, and that the server is running';
  return failure(`the connection to ${origin} failed${detail}`, hint);
}
