import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

/**
 * The path of a file in a GitHub annotation. It is relative to the repository's root, whatever the working directory.
 */
export function workspacePath(file: string): string {
  const workspace = process.env.GITHUB_WORKSPACE || '.';
  const written = relative(workspace, file);
  // Either path may lead through a symbolic link. A file that is itself a link keeps its own name.
  const real = (): string => relative(realPath(workspace), join(realPath(dirname(file)), basename(file)));
  return (isInside(written) || !isInside(real()) ? written : real()).replaceAll(sep, '/');
}

function isInside(path: string): boolean {
  return !isAbsolute(path) && path.split(sep)[0] !== '..';
}

/** Resolves the symbolic links in as much of a path as exists. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}
