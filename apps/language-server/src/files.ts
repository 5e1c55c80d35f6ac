import { type Dirent, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A workspace may be a whole disk. */
const MAX_FOLDERS = 10_000;

/** Reading the file will say what is wrong with it. */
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

/** The regular files below some folders, the nearest first. Links, hidden folders and `node_modules` are passed over. */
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

/** As an editor would show it, without a BOM. What cannot be read is empty. */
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

/** One name for a file however it is reached, even before it is first saved. */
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

/** An untitled document has no path, and nor has one from version control. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
