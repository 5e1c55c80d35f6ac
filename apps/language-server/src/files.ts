import { readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Reading the file will say what is wrong with it. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function list(folder: string): { name: string; isFolder: boolean }[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).map((entry) => ({
      name: entry.name,
      isFolder: (entry.isSymbolicLink() ? statsOf(join(folder, entry.name)) : entry)?.isDirectory() ?? false,
    }));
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
