import { ConfigError, type Task } from '@polyconf/core';
import {
  callFs,
  explainFailure,
  type LoadContext,
  ReadFailure,
  resolveSettings,
  withCause,
} from '@polyconf/core/internal';

/** What is at a path, after any symbolic links. */
export function* probe(path: string): Task<'file' | 'folder' | ReadFailure> {
  try {
    return (yield* explainFailure(path, callFs('stat', path))).isDirectory() ? 'folder' : 'file';
  } catch (error) {
    if (error instanceof ReadFailure) return error;
    throw error;
  }
}

/** The names in a folder, sorted. */
export function* listFolder(load: LoadContext, folder: string): Task<string[]> {
  const listing = explainFailure(folder, callFs('readdir', folder));
  return (yield* load.access(listing, resolveSettings(load.options), folder)).sort();
}

export function cannotRead(
  load: LoadContext,
  file: string,
  { code, reason, cause }: ReadFailure,
  hint?: string,
): ConfigError {
  const problem = { code, reason: `cannot read ${load.host.displayName(file)}: ${reason}`, hint, file };
  return withCause(new ConfigError(problem), cause);
}
