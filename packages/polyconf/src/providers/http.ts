import type { Dialect, Provider, ProviderContext, ProviderOptions, ProviderResult } from '../index';
import { decodeText, failure, settingsOf } from './common';
import { request, statusFailure, toHttpUrl } from './request';

/** The options of `http`. */
export interface HttpOptions extends ProviderOptions {
  /** Request headers, such as `authorization`. They are never sent to another origin after a redirect. */
  readonly headers?: Readonly<Record<string, string | undefined>> | Headers;
  /** The document's dialect. By default the URL's extension chooses it, or else the content type. */
  readonly dialect?: string | Dialect;
}

/** A provider that downloads a document. Its values are not secret unless `secret` is `true`. */
export function http(address: string | URL | undefined, options: HttpOptions = {}): Provider {
  const url = address ? toHttpUrl(address) : undefined;
  let cached: { readonly etag: string; readonly result: ProviderResult } | undefined;

  async function load(context: ProviderContext): Promise<ProviderResult | undefined> {
    if (!url) throw failure('its address is missing, or is not an HTTP or HTTPS URL', 'pass a full URL to http()');
    const known = cached;
    const given = options.headers instanceof Headers ? Object.fromEntries(options.headers) : options.headers;
    const headers = { ...given, 'if-none-match': known?.etag };
    const { status, body, headers: received } = await request(url, { headers, allowOtherOrigins: true }, context);
    if (status === 304 && known) return known.result;
    if (status === 404 || status === 410) {
      if (options.optional) return undefined;
      throw failure(`there is no such document (status ${status})`, 'check the URL, or set optional: true');
    }
    if (status === 401 || status === 403) {
      throw failure(`access is denied (status ${status})`, 'check the credentials in the headers option');
    }
    if (status !== 200 && status !== 203) throw statusFailure(status);

    const contentType = received.get('content-type') ?? undefined;
    const text = decodeText(body, /charset="?([\w-]+)/i.exec(contentType ?? '')?.[1]);
    if (text === undefined) throw failure('the reply is not valid text', 'serve the document as UTF-8');
    // A half-finished upload or a broken proxy gives this, and it would reset every key to its default.
    if (text.trim() === '' && !options.optional)
      throw failure('the reply is empty', 'check the document, or set optional: true');
    if (/^\s*<(!doctype|html)\b/i.test(text)) {
      throw failure('the reply is a web page', 'use the URL of the raw file, and check whether it needs a login');
    }
    const result = { text, dialect: options.dialect, fileName: url.pathname, contentType };
    const etag = received.get('etag');
    cached = etag ? { etag, result } : undefined;
    return result;
  }

  // The name leaves out the URL's credentials and query.
  return { ...settingsOf(options, { name: url ? url.origin + url.pathname : 'http', secret: false }), load };
}
