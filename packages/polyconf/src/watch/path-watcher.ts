import type * as Fs from 'node:fs';
import type * as Path from 'node:path';
import { ConfigError } from '@polyconf/core';
import { builtin } from '@polyconf/core/internal';

/** As many links as Linux follows in one path. */
const MAX_LINKS = 40;

/** These errors mean that a path is missing or not readable. The watch on its parent folder covers it. */
const IGNORED_ERRORS = ['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM', 'ERR_ACCESS_DENIED'];

/** Kubernetes changes all the files of a mounted folder at once, by swapping this hidden link. */
const MOUNT_LINK = '..data';

interface Watched {
  readonly watcher: Fs.FSWatcher | undefined;
  /** The names in this folder whose events count. */
  readonly names: Set<string>;
  /** The load listed this folder, so any name that appears or disappears counts, unless it is hidden. */
  isListed?: true;
  /** This is the file itself, so every event counts. */
  isFile?: true;
}

/**
 * Reports when the content behind a path may have changed. `fs.watch` on a file follows its inode, so it misses a save
 * by renaming and a swapped link. This class therefore also watches each folder on the way to the file, following
 * links: for `/etc/app.ura`, it watches `/` for the name `etc`, and `/etc` for the name `app.ura`.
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
      // The folder is watched before it is inspected, so that no change can fall between the two.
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
        // A write through another name, as to a file mounted into a container, causes no event in the folder.
        // A named pipe is read only once, so its writes do not count.
        if (!attempt(() => fs.statSync(next).isFIFO())) this.watch(next).isFile = true;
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

  /** Whether Node's or Deno's permissions deny a path. They may allow a folder but deny the folders above it. */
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
      if (IGNORED_ERRORS.includes(code)) return undefined;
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
