import type * as Fs from 'node:fs';
import type * as Path from 'node:path';
import { ConfigError } from '@polyconf/core';
import { builtin } from '@polyconf/core/internal';

/** As many links as Linux follows in one path. */
const MAX_LINKS = 40;

/** A path that is gone, or closed to us, is covered by the watch on its parent. */
const HARMLESS = ['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM', 'ERR_ACCESS_DENIED'];

/** Kubernetes changes all the files of a mounted folder at once, by swapping this hidden link. */
const MOUNT_LINK = '..data';

interface Watched {
  readonly watcher: Fs.FSWatcher | undefined;
  readonly names: Set<string>;
  /** It was consulted itself, so any name that comes or goes in it counts, unless that is hidden. */
  isListed?: true;
  /** It is the file at the end of the way, so every event counts. */
  isFile?: true;
}

/**
 * Reports when a path may have come to mean something else. A watch on a file follows its inode, and so misses a
 * save by renaming and a swapped link. This watches each folder on the way to it, through links, for the next name.
 */
export class PathWatcher {
  private readonly fs = builtin<typeof Fs>('node:fs');
  private readonly paths = builtin<typeof Path>('node:path');
  private readonly watched = new Map<string, Watched>();
  private readonly onEvent: () => void;
  private readonly added = new Set<string>();
  private isClosed = false;

  constructor(onEvent: () => void) {
    this.onEvent = onEvent;
  }

  add(path: string): void {
    if (this.isClosed || this.added.has(path)) return;
    this.added.add(path);
    const { fs, paths } = this;
    let folder = paths.parse(path).root;
    const remaining = this.namesOf(path);
    for (let links = 0; links <= MAX_LINKS; ) {
      const name = remaining.shift();
      if (name === undefined) {
        this.watch(folder).isListed = true;
        return;
      }
      // The watch comes before the look, so that nothing can change unseen between them.
      this.watch(folder).names.add(name);
      const next = paths.join(folder, name);
      const target = attempt(() => fs.readlinkSync(next));
      if (target !== undefined) {
        links++;
        remaining.unshift(...this.namesOf(target));
        folder = paths.parse(target).root || folder;
      } else if (attempt(() => fs.statSync(next).isDirectory()) ?? (remaining.length > 0 && this.isForbidden(next))) {
        folder = next;
      } else {
        // A write through another name, as to a file mounted into a container, tells the folder nothing.
        this.watch(next).isFile = true;
        return;
      }
    }
  }

  close(): void {
    this.isClosed = true;
    for (const { watcher } of this.watched.values()) watcher?.close();
  }

  private namesOf(path: string): string[] {
    return path.slice(this.paths.parse(path).root.length).split(this.paths.sep).filter(Boolean);
  }

  /** Whether the runtime's own permissions close a path. They may allow a folder, and none of those above it. */
  private isForbidden(path: string): boolean {
    try {
      this.fs.lstatSync(path, { throwIfNoEntry: false });
      return false;
    } catch (error) {
      const { code, name } = error as NodeJS.ErrnoException;
      return code === 'ERR_ACCESS_DENIED' || name === 'NotCapable' || name === 'PermissionDenied';
    }
  }

  private watch(path: string): Watched {
    let watched = this.watched.get(path);
    if (!watched) {
      watched = { watcher: this.open(path), names: new Set() };
      this.watched.set(path, watched);
    }
    return watched;
  }

  private open(path: string): Fs.FSWatcher | undefined {
    if (this.isForbidden(path)) return undefined;
    const listener = (event: string, name: string | null): void => {
      const { names, isListed, isFile } = this.watched.get(path) ?? {};
      // Each file that was read is watched by name, so a write to any other, such as a log, does not count.
      const isListChanged = isListed && event === 'rename' && (name === MOUNT_LINK || !name?.startsWith('.'));
      if (isFile || name === null || names?.has(name) || isListChanged) this.onEvent();
    };
    try {
      return this.fs.watch(path, listener).on('error', this.onEvent);
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (HARMLESS.includes(code)) return undefined;
      throw new ConfigError({ code: 'io', reason: `cannot watch ${path}: the system reports ${code}`, file: path });
    }
  }
}

function attempt<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}
