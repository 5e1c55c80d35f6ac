import type { Task } from '@polyconf/core';
import { type Decoded, type LoadHooks, nodeHost, resolveLocation } from '@polyconf/core/internal';
import type { Texts } from './debounce';
import type { PathWatcher } from './path-watcher';

/** The hooks of a load that has `watcher` watch all that it looks at, and that notes in `texts` what it reads. */
export function watchingHooks(watcher: PathWatcher, texts: Texts): LoadHooks {
  const onPathAccess = (path: string): void => watcher.add(path);
  function* readText(path: string, maxBytes: number, encoding: string | undefined, location?: string): Task<Decoded> {
    onPathAccess(path);
    texts.set(path, undefined);
    const decoded = yield* nodeHost.readText(path, maxBytes, encoding, location);
    texts.set(path, decoded.text);
    return decoded;
  }
  return { onPathAccess, host: { ...nodeHost, readText, resolve: (...parts) => resolveLocation(parts, onPathAccess) } };
}
