import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

/** GitHub finds a file from the root of the repository, whatever the step's working directory. */
export function workspacePath(file: string): string {
  const workspace = process.env.GITHUB_WORKSPACE || '.';
  const written = relative(workspace, file);
  // Either path may lead through a link. A file that is itself one keeps its own name.
  const real = (): string => relative(realPath(workspace), join(realPath(dirname(file)), basename(file)));
  return (isInside(written) || !isInside(real()) ? written : real()).replaceAll(sep, '/');
}

function isInside(path: string): boolean {
  return !isAbsolute(path) && path.split(sep)[0] !== '..';
}

/** Of a path that does not exist, the part that does is followed. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}
