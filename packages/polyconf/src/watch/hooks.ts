import type * as Fs from 'node:fs';
import type { Task } from '@polyconf/core';
import { builtin, type Decoded, type LoadHooks, nodeHost, resolveLocation } from '@polyconf/core/internal';
import type { FileTexts } from './partial-writes';
import type { PathWatcher } from './path-watcher';

/**
 * The hooks for one load of a watcher. They add every path that the load looks at to `watcher`, and record what it
 * reads in `texts`. A named pipe is read only once, and kept in `pipes`: reading it again would either block or cause
 * another change event.
 */
export function watchingHooks(watcher: PathWatcher, texts: FileTexts, pipes: Map<string, Decoded>): LoadHooks {
  const onPathAccess = (path: string): void => watcher.add(path);
  function* readText(path: string, maxBytes: number, encoding: string | undefined, location?: string): Task<Decoded> {
    onPathAccess(path);
    texts.set(path, undefined);
    const isPipe = isNamedPipe(location ?? path);
    if (!isPipe) pipes.delete(path);
    const decoded = pipes.get(path) ?? (yield* nodeHost.readText(path, maxBytes, encoding, location));
    if (isPipe) pipes.set(path, decoded);
    texts.set(path, decoded.text);
    return decoded;
  }
  return { onPathAccess, host: { ...nodeHost, readText, resolve: (...parts) => resolveLocation(parts, onPathAccess) } };
}

function isNamedPipe(path: string): boolean {
  try {
    return builtin<typeof Fs>('node:fs').statSync(path).isFIFO();
  } catch {
    // The read that follows reports the failure.
    return false;
  }
}
