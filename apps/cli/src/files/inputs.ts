// Turns the file operands of a subcommand into inputs: files, folders and standard input.
import { type Dirent, existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ConfigError, type Dialect, type ErrorCode } from 'polyconf';
import { nodeHost } from 'polyconf/internal';
import { ALL_DIALECTS, DIALECT_NAMES } from '../arguments/dialects';
import { UsageError } from '../output/status';
import { systemReason } from './system';
import { expandWildcards } from './wildcards';

/** Standard input is read as a file of this name in the working directory, so its imports are relative to that. */
export const STDIN = '<stdin>';

/** A file, a folder or `STDIN`. Without a `dialect`, the extension decides. */
export interface Input {
  readonly path: string;
  readonly dialect?: Dialect;
}

export function displayName(path: string): string {
  return nodeHost.displayName(nodeHost.resolve(path));
}

/** On Windows it also expands wildcards, because the shells there do not, and no file name can contain one. */
export function toInputs(paths: readonly string[], dialect: Dialect | undefined): Input[] {
  return withDialects(process.platform === 'win32' ? paths.flatMap(expandWildcards) : paths, dialect);
}

/**
 * If one input is `-`, `--dialect` applies only to it, and files keep their extensions. So a pipe can override a file.
 */
function withDialects(paths: readonly string[], dialect: Dialect | undefined): Input[] {
  const pipes = paths.filter((path) => path === '-').length;
  if (paths.includes('')) throw new UsageError('the name of a file is empty');
  if (pipes > 1) throw new UsageError('standard input can be read only once');
  if (pipes > 0 && !dialect) throw new UsageError('standard input needs --dialect', `choose one of ${DIALECT_NAMES}`);
  return paths.map(withoutLinkedParents).map((path) => {
    if (path === '-') return { path: STDIN, dialect };
    return pipes > 0 && (hasExtension(path, ALL_DIALECTS) || isFolder(path)) ? { path } : { path, dialect };
  });
}

/** `path.resolve` and `path.join` treat `link/..` as the folder that holds the link, which names the wrong file. */
function withoutLinkedParents(path: string): string {
  const resolved = nodeHost.resolve(path);
  return resolved === resolve(path) ? path : resolved;
}

export function toInput(path: string, dialect: Dialect | undefined): Input {
  return withDialects([path], dialect)[0] as Input;
}

/** Throws unless the input is a single file. */
export function requireFile({ path, dialect }: Input): void {
  const file = resolve(path);
  const errorFor = (code: ErrorCode, cause: string): ConfigError =>
    new ConfigError({ code, reason: `cannot read ${displayName(path)}: ${cause}`, file });
  if (isFolder(path)) throw errorFor('io', 'it is a folder, not a file');
  // A mistyped folder name has no extension either. Say that it is missing, not that its dialect is unknown.
  if (!dialect && !hasExtension(path, ALL_DIALECTS) && !existsSync(path)) {
    throw errorFor('file-not-found', 'there is no such file');
  }
}

export function isConfigFile(path: string): boolean {
  return hasExtension(path, ALL_DIALECTS) && existsSync(path) && !isFolder(path);
}

/** The dialect that an output file's extension selects. `own` are a definition's dialects. */
export function outputDialectOf(path: string, own: readonly Dialect[]): Dialect {
  const dialect = [...own, ...ALL_DIALECTS].find((each) => hasExtension(path, [each]));
  if (dialect) return dialect;
  const reason = path === '-' ? 'standard output needs --to' : `no dialect has the extension of "${path}"`;
  throw new UsageError(reason, `pass --to with one of ${DIALECT_NAMES}`);
}

/**
 * Replaces each folder with the files of `dialects` below it, in name order and without duplicates. A folder that
 * cannot be listed or has no such file gives an error, so that a check of nothing does not pass. `onOther` is called
 * for each file that has another extension.
 */
export function expandFolders(
  inputs: readonly Input[],
  dialects: readonly Dialect[],
  onOther?: (path: string) => void,
): (Input | ConfigError)[] {
  const seen = new Set<string>();
  return inputs
    .flatMap(({ path, dialect }): (Input | ConfigError)[] => {
      if (!isFolder(path)) return [{ path, dialect }];
      const found = filesBelow(path, dialects, onOther);
      if (found.length > 0) return found.map((each) => (typeof each === 'string' ? { path: each, dialect } : each));
      return [noConfigFiles(path, dialects)];
    })
    .filter((each) => each instanceof ConfigError || (!seen.has(resolve(each.path)) && seen.add(resolve(each.path))));
}

export function noConfigFiles(folder: string, dialects: readonly Dialect[]): ConfigError {
  const reason = `there are no config files in ${displayName(folder)}`;
  const hint = `the extensions looked for are ${dialects.flatMap(({ extensions }) => extensions).join(' ')}`;
  return new ConfigError({ code: 'file-not-found', reason, hint, file: resolve(folder) });
}

function filesBelow(
  folder: string,
  dialects: readonly Dialect[],
  onOther?: (path: string) => void,
): (string | ConfigError)[] {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    const reason = `cannot read ${displayName(folder)}: ${systemReason(error)}`;
    return [new ConfigError({ code: 'io', reason, file: resolve(folder) })];
  }
  return entries
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((left, right) => (left.name < right.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesBelow(path, dialects, onOther);
      // Skip links to folders, which may form a loop, and named pipes, which would block for ever.
      const isFile = entry.isFile() || (entry.isSymbolicLink() && !isFolder(path));
      if (isFile && hasExtension(path, dialects)) return [path];
      if (isFile) onOther?.(path);
      return [];
    });
}

function hasExtension(path: string, dialects: readonly Dialect[]): boolean {
  return dialects.some(({ extensions }) => extensions.some((extension) => path.toLowerCase().endsWith(extension)));
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
