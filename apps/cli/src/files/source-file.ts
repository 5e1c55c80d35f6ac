import type { Task } from '@polyconf/core';
import {
  createLoadContext,
  type Decoded,
  type Encoding,
  type Host,
  resolveSettings,
  runAsync,
} from '@polyconf/core/internal';
import type { FileText } from '@polyconf/edit';
import type { LoadOptions } from 'polyconf';
import { dialectOfFile } from 'polyconf/internal';

/** A file's text, and the encoding to write it back in. */
export interface SourceFile extends Required<Pick<FileText, 'text' | 'path'>> {
  readonly encoding: Encoding;
}

/** Reads a file that is to be rewritten. The limits and errors are those of a load. */
export async function readSourceFile(path: string, options: LoadOptions, host: Host): Promise<SourceFile> {
  let encoding: Encoding = { label: 'utf-8', bom: false };
  function* readText(...request: Parameters<Host['readText']>): Task<Decoded> {
    const decoded = yield* host.readText(...request);
    encoding = decoded.encoding;
    return decoded;
  }
  const load = createLoadContext('files', options, { host: { ...host, readText } });
  const file = load.absolute(path);
  const { grammar } = dialectOfFile(file, options);
  const { text } = await runAsync(load.read(grammar, resolveSettings(options, grammar), file, {}));
  return { text, path: file, encoding };
}
