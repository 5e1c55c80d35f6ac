// Standard input, read as if it were a file.
import { resolve } from 'node:path';
import { ConfigError, type Task } from '@polyconf/core';
import { type Decoded, decode, type Host, nodeHost, perform, ReadFailure } from '@polyconf/core/internal';
import { STDIN } from './inputs';
import { statsOfStream, systemReason } from './system';

/**
 * Creates a host on which standard input is the file `STDIN`, so that decoding, limits and errors work as for any file.
 * The host remembers what it has read. Use the same one for everything that reads the same input.
 */
export function hostWithStdin(): Host {
  let content: Promise<Uint8Array> | undefined;
  return {
    ...nodeHost,
    *readText(...request: Parameters<Host['readText']>): Task<Decoded> {
      const [file, maxBytes, encoding] = request;
      if (file !== resolve(STDIN)) return yield* nodeHost.readText(...request);
      content ??= readStdin(maxBytes);
      const pending = content;
      return decode(yield* perform({ async: () => pending, sync: cannotWait }), encoding);
    },
  };
}

async function readStdin(maxBytes: number): Promise<Uint8Array> {
  // Node would read a folder as an empty stream, which is a valid config.
  if (statsOfStream(0)?.isDirectory()) throw cannotRead('it is a folder, not a file');
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for await (const chunk of process.stdin as AsyncIterable<Uint8Array>) {
      length += chunk.length;
      if (length > maxBytes) break;
      chunks.push(chunk);
    }
  } catch (error) {
    throw cannotRead(systemReason(error));
  }
  if (length > maxBytes) throw new ReadFailure('limit', `it is larger than ${maxBytes} bytes`);
  return Buffer.concat(chunks);
}

function cannotRead(cause: string): ConfigError {
  return new ConfigError({ code: 'io', reason: `cannot read ${STDIN}: ${cause}`, file: resolve(STDIN) });
}

function cannotWait(): never {
  throw new ReadFailure('io', 'a stream cannot be read at this point');
}
