// File access for sources, with failures as located errors.
import { ConfigError, type Task } from '@polyconf/core';
import { type LoadContext, type ReadFailure, resolveSettings, withCause } from '@polyconf/core/internal';

/** The names in a folder, sorted. */
export function listFolder(load: LoadContext, folder: string): Task<string[]> {
  return load.access(load.host.list(folder), resolveSettings(load.options), folder);
}

export function cannotRead(load: LoadContext, file: string, failure: ReadFailure, hint?: string): ConfigError {
  const { code, isAbsent, cause } = failure;
  const reason = `cannot read ${load.host.displayName(file)}: ${failure.reason}`;
  return withCause(new ConfigError({ code, reason, hint: isAbsent ? load.searchedFolder(file) : hint, file }), cause);
}
