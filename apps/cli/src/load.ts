import { resolve } from 'node:path';
import { ConfigError, type ErrorCode, type Schema } from 'polyconf';
import {
  type Assembled,
  assemble,
  type Decoded,
  decode,
  type Host,
  type LoadHooks,
  nodeHost,
  resolveSettings,
  runAsync,
  type Task,
} from 'polyconf/internal';
import { type LoadFlags, loadOptions } from './flags';
import { type Input, STDIN } from './inputs';
import { statsOfStream, systemReason } from './system';

/** Loads inputs as the layers of one config. */
export async function load(
  inputs: readonly Input[],
  flags: LoadFlags,
  { schema, ...hooks }: LoadHooks & { readonly schema?: Schema } = {},
): Promise<Assembled> {
  const host = await hostFor(inputs, flags);
  return runAsync(assemble(inputs, { ...loadOptions(flags), schema }, { ...hooks, host }));
}

/** Gives a host on which standard input is a file, so that it is decoded, limited and blamed as files are. */
export async function hostFor(inputs: readonly Input[], flags: LoadFlags): Promise<Host> {
  if (!inputs.some(({ path }) => path === STDIN)) return nodeHost;
  const bytes = await readStdin(resolveSettings(loadOptions(flags)).limits.maxBytes);
  return {
    ...nodeHost,
    *readText(path: string, maxBytes: number, encoding: string | undefined): Task<Decoded> {
      return path === resolve(STDIN) ? decode(bytes, encoding) : yield* nodeHost.readText(path, maxBytes, encoding);
    },
  };
}

async function readStdin(maxBytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  const file = resolve(STDIN);
  const refuse = (code: ErrorCode, cause: string, hint?: string): ConfigError =>
    new ConfigError({ code, reason: `cannot read ${STDIN}: ${cause}`, hint, file });
  // Node would give a folder as an empty stream, and that is a valid config.
  if (statsOfStream(0)?.isDirectory()) throw refuse('io', 'it is a folder, not a file');
  let length = 0;
  try {
    for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
      length += chunk.length;
      if (length > maxBytes) break;
      chunks.push(chunk);
    }
  } catch (error) {
    throw refuse('io', systemReason(error));
  }
  if (length <= maxBytes) return Buffer.concat(chunks);
  throw refuse('limit', `it is larger than ${maxBytes} bytes`, 'if that is intended, raise --max-bytes');
}
