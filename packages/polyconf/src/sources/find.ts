import type * as Fs from 'node:fs';
import { ConfigError } from '@polyconf/core';
import { builtin, nodeHost, runSync } from '@polyconf/core/internal/loader';
import { availableDialects, type DialectOptions } from '../dialects';
import { probe } from '../probe';

/** The options of `findConfig`. */
export interface FindOptions extends Pick<DialectOptions, 'dialects'> {
  /** The first folder to look in. `process.cwd()` by default. */
  readonly cwd?: string;
  /** The last folder to look in. By default the nearest one that holds `.git`, or else the root. */
  readonly stopAt?: string;
}

/**
 * Walks up the folders for `name.EXT`, `name.config.EXT` or `.config/name.EXT`, and gives the first file's absolute
 * path. Two candidates in one folder are `ambiguous-config`.
 */
export function findConfig(name: string, options: FindOptions = {}): string | undefined {
  const { resolve } = nodeHost;
  const extensions = availableDialects(options).flatMap((dialect) => dialect.extensions);
  const start = resolve(options.cwd ?? '');
  const stopAt = options.stopAt === undefined ? undefined : realPathOf(resolve(start, options.stopAt));
  for (let folder = start; ; folder = resolve(folder, '..')) {
    const candidates = [
      ...filesNamed(folder, [name, `${name}.config`], extensions),
      ...filesNamed(resolve(folder, '.config'), [name], extensions),
    ];
    if (candidates.length > 1) {
      const reason = `there is more than one config for ${name}: ${candidates.map(nodeHost.displayName).join(', ')}`;
      throw new ConfigError({ code: 'ambiguous-config', reason, hint: 'remove all but one', file: candidates[0] });
    }
    const isLast = stopAt ? realPathOf(folder) === stopAt : typeof runSync(probe(resolve(folder, '.git'))) === 'string';
    if (candidates.length === 1 || isLast || folder === resolve(folder, '..')) return candidates[0];
  }
}

function filesNamed(folder: string, stems: readonly string[], extensions: readonly string[]): string[] {
  const isCandidate = (name: string): boolean =>
    stems.some((stem) => name.startsWith(stem) && extensions.includes(name.slice(stem.length).toLowerCase()));
  // A broken link stays a candidate: loading it tells the user more than passing it by would.
  return namesIn(folder)
    .filter(isCandidate)
    .sort()
    .map((name) => nodeHost.resolve(folder, name))
    .filter((path) => runSync(probe(path)) !== 'folder');
}

/** One folder may have two names: `process.cwd()` has its links resolved, and `os.homedir()` has not. */
function realPathOf(folder: string): string {
  try {
    return runSync(nodeHost.realPath(folder));
  } catch {
    return folder;
  }
}

function namesIn(folder: string): string[] {
  try {
    return builtin<typeof Fs>('node:fs').readdirSync(folder);
  } catch {
    return [];
  }
}
