// Lists and reads files on disk, and converts between URIs and paths.
import { type Dirent, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Limits the search for files, because a workspace may be a whole disk. */
const MAX_FOLDERS = 10_000;

/** Ignores errors. The attempt to read the file reports them. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function list(folder: string): { name: string; isFolder: boolean }[] {
  return entriesOf(folder).map((entry) => ({
    name: entry.name,
    isFolder: (entry.isSymbolicLink() ? statsOf(join(folder, entry.name)) : entry)?.isDirectory() ?? false,
  }));
}

/** Lists the regular files under `roots`, breadth first. It skips symbolic links, hidden folders and `node_modules`. */
export function filesIn(roots: readonly string[]): string[] {
  const folders = new Set(roots);
  const files: string[] = [];
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name);
      const isSearched = entry.isDirectory() && !entry.name.startsWith('.') && entry.name !== 'node_modules';
      if (entry.isFile()) files.push(path);
      else if (isSearched && folders.size < MAX_FOLDERS) folders.add(path);
    }
  }
  return files;
}

/** Reads a file without its byte order mark, as an editor does. Returns an empty string if it cannot be read. */
export function textOf(path: string): string {
  try {
    return new TextDecoder().decode(readFileSync(path));
  } catch {
    return '';
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The real path of a file, with symbolic links resolved. It also works for a file that does not exist yet. */
export function canonical(path: string): string {
  const folder = (): string => realPathOf(dirname(path)) ?? dirname(path);
  return realPathOf(path) ?? join(folder(), basename(path));
}

function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** Returns `undefined` for a URI that is not a file, such as an untitled document or a version from Git. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
