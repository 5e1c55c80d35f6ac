// Creates text encoders and decoders. Jest's jsdom environment removes the globals, so these fall back to `node:util`.

/** The part of `TextDecoder` that polyconf uses. */
export interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

/** The part of `TextEncoder` that polyconf uses. */
export interface Encoder {
  encode(text: string): Uint8Array;
  encodeInto(text: string, bytes: Uint8Array): { read: number; written: number };
}

/** Makes a decoder that keeps a BOM, and throws on bytes that are not valid. */
export function newDecoder(label: string): Decoder {
  return new (codecs().TextDecoder)(label, { fatal: true, ignoreBOM: true });
}

export function newEncoder(): Encoder {
  return new (codecs().TextEncoder)();
}

function codecs(): Pick<typeof globalThis, 'TextDecoder' | 'TextEncoder'> {
  const hasBoth = typeof TextDecoder === 'function' && typeof TextEncoder === 'function';
  return hasBoth ? globalThis : (globalThis.process.getBuiltinModule('node:util') as never);
}
