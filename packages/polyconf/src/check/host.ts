import type { Task } from '@polyconf/core';
import { type Decoded, decode, type Host, nodeHost, perform, ReadFailure } from '@polyconf/core/internal';

/** Gives a host on which a stream is the file at `path`, so that it is decoded, limited and blamed as files are. */
export function hostWithStream(path: string, open: () => AsyncIterable<Uint8Array>): Host {
  let content: Promise<Uint8Array> | undefined;
  return {
    ...nodeHost,
    *readText(file: string, maxBytes: number, encoding: string | undefined): Task<Decoded> {
      if (file !== path) return yield* nodeHost.readText(file, maxBytes, encoding);
      content ??= readAll(open(), maxBytes);
      const pending = content;
      return decode(yield* perform({ async: () => pending, sync: cannotWait }), encoding);
    },
  };
}

/** Gives a host on which a file has another text, under whatever name it is reached. */
export function hostWithText(path: string, text: string, host: Host = nodeHost): Host {
  return {
    ...host,
    *readText(file: string, maxBytes: number, encoding: string | undefined): Task<Decoded> {
      const decoded = yield* host.readText(file, maxBytes, encoding);
      return (yield* isSameFile(host, file, path)) ? { ...decoded, text } : decoded;
    },
  };
}

export function* isSameFile(host: Host, left: string, right: string): Task<boolean> {
  try {
    return left === right || (yield* host.realPath(left)) === (yield* host.realPath(right));
  } catch (error) {
    if (error instanceof ReadFailure) return false;
    throw error;
  }
}

async function readAll(stream: AsyncIterable<Uint8Array>, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of stream) {
    length += chunk.length;
    if (length > maxBytes) throw new ReadFailure('limit', `it is larger than ${maxBytes} bytes`);
    chunks.push(chunk);
  }
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

function cannotWait(): never {
  throw new ReadFailure('io', 'a stream cannot be read at this point');
}
