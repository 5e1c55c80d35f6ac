// What all built-in providers share. Like a user's own provider, they import only polyconf's public types.
import type { Provider, ProviderOptions } from '../index';

/** An error for `load` or `watch` to throw. Neither text may hold a token or anything that the store sent. */
export function failure(message: string, hint: string): Error {
  return Object.assign(new Error(message), { hint });
}

/** Picks the settings that every provider has. A token stays out of the provider object, which may be logged. */
export function settingsOf(
  { name, secret, optional, timeout, refresh }: ProviderOptions,
  defaults: { readonly name: string; readonly secret: boolean },
): Omit<Provider, 'load'> {
  return { name: name ?? defaults.name, secret: secret ?? defaults.secret, optional, timeout, refresh };
}

/** Decodes bytes, or gives `undefined` if they are not valid in that encoding. */
export function decodeText(bytes: Uint8Array, encoding = 'utf-8'): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Without `stream`, Node 20 reads windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Parses JSON, or gives `undefined` if it is invalid. The parser's own error would quote the text. */
export function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(decodeText(bytes) ?? '');
  } catch {
    return undefined;
  }
}
