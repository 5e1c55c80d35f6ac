import { ConfigError } from '@polyconf/core';
import { deliverWarnings, nodeHost, runSync, toPath, type WarningInput } from '@polyconf/core/internal';
import { availableDialects } from '../dialects';
import type { LoadOptions } from '../options';
import { isConfigExtension, skippedFile } from './skipped';

/** The options of `findConfig`. */
export interface FindOptions extends Pick<LoadOptions, 'dialects' | 'onWarning'> {
  /** The first folder to look in. `process.cwd()` by default. */
  readonly cwd?: string | URL;
  /** The last folder to look in. By default the nearest one that holds `.git`, or else the root. */
  readonly stopAt?: string;
}

interface Candidate {
  readonly file: string;
  /** What follows the stem, in lower case. */
  readonly ending: string;
}

/**
 * Searches `cwd` and its parent folders for `name.EXT`, `name.config.EXT` or `.config/name.EXT`. It returns the
 * absolute path of the first match. Two matches in one folder are an `ambiguous-config` error.
 */
export function findConfig(name: string, options: FindOptions = {}): string | undefined {
  const { resolve } = nodeHost;
  const extensions = availableDialects(options).flatMap((dialect) => dialect.extensions);
  const start = resolve(toPath(options.cwd ?? ''));
  const stopAt = options.stopAt === undefined ? undefined : realPathOf(resolve(start, options.stopAt));
  const warnings: WarningInput[] = [];
  for (let folder = start; ; folder = resolve(folder, '..')) {
    const files = [...filesNamed(folder, [name, `${name}.config`]), ...filesNamed(resolve(folder, '.config'), [name])];
    const isReadable = ({ ending }: Candidate): boolean => extensions.includes(ending);
    const candidates = files.filter(isReadable).map(({ file }) => file);
    for (const { file } of files.filter((each) => !isReadable(each) && isConfigExtension(each.ending, options))) {
      warnings.push(skippedFile(file, nodeHost.displayName(file)));
    }
    if (candidates.length > 1) {
      const reason = `there is more than one config for ${name}: ${candidates.map(nodeHost.displayName).join(', ')}`;
      throw new ConfigError({ code: 'ambiguous-config', reason, hint: 'remove all but one', file: candidates[0] });
    }
    const isLast = stopAt
      ? realPathOf(folder) === stopAt
      : typeof runSync(nodeHost.kindOf(resolve(folder, '.git'))) === 'string';
    if (candidates.length === 0 && !isLast && folder !== resolve(folder, '..')) continue;
    deliverWarnings(warnings, options, 'files');
    return candidates[0];
  }
}

function filesNamed(folder: string, stems: readonly string[]): Candidate[] {
  const candidates = namesIn(folder).flatMap((name) => {
    const stem = stems.findLast((each) => name.startsWith(`${each}.`));
    return stem === undefined
      ? []
      : { file: nodeHost.resolve(folder, name), ending: name.slice(stem.length).toLowerCase() };
  });
  // A broken link stays a candidate, because the error from loading it is more helpful than skipping it.
  return candidates.filter(({ file }) => runSync(nodeHost.kindOf(file)) !== 'folder');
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
    return runSync(nodeHost.list(folder));
  } catch {
    return [];
  }
}
