// The `Host` for Node, Bun and Deno.
import type * as Path from 'node:path';
import type * as Url from 'node:url';
import { ConfigError } from '../errors/config-error';
import { perform, runSync, type Task } from '../task';
import { type Decoded, decode } from './decode';
import { processEnv } from './environment';
import { type Host, MAX_PATH_LENGTH, ReadFailure } from './host';

/** Gets one of Node's modules. An import would make a browser bundle fail, so this asks the runtime instead. */
export function builtin<Module>(name: string): Module {
  const module = globalThis.process?.getBuiltinModule?.(name);
  if (module) return module as Module;
  throw new ConfigError({ code: 'io', reason: 'files can be read only in Node.js 20.16 or later' });
}

const paths = (): typeof Path => builtin('node:path');

/** The part of `fs.Stats` that is used. Naming that type in our declarations would make users install Node's types. */
interface Stats {
  size: number;
  isFile(): boolean;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
}

interface FsResults {
  open: number;
  fstat: Stats;
  lstat: Stats;
  stat: Stats;
  read: number;
  close: undefined;
  readdir: string[];
  realpath: string;
}

type FsFunction = ((...args: unknown[]) => unknown) & { native?: FsFunction };

/** Calls a function of `node:fs`: its blocking form in a sync load, and its callback form in an async one. */
function callFs<Name extends keyof FsResults>(name: Name, ...args: unknown[]): Task<FsResults[Name]> {
  const call = (form: string, ...callback: unknown[]): unknown => {
    const fsFunction = builtin<Record<string, FsFunction>>('node:fs')[form] as FsFunction;
    return (fsFunction.native ?? fsFunction)(...args, ...callback);
  };
  return perform({
    sync: () => call(`${name}Sync`) as FsResults[Name],
    async: () =>
      new Promise((resolve, reject) => {
        call(name, (error: unknown, result: FsResults[Name]) => (error ? reject(error) : resolve(result)));
      }),
  });
}

const REASONS: Record<string, string> = {
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ERR_ACCESS_DENIED: "Node's permission model denies it: allow it with --allow-fs-read",
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long',
  ERR_INVALID_ARG_VALUE: 'its name holds a NUL character',
};

/** Runs a task on `path`, and turns a system error into a `ReadFailure`. */
function* explainFailure<Result>(path: string, task: Task<Result>): Task<Result> {
  try {
    return yield* task;
  } catch (error) {
    if (error instanceof ReadFailure || error instanceof ConfigError) throw error;
    const { code } = Object(error) as NodeJS.ErrnoException;
    if (typeof code !== 'string') throw new ReadFailure('io', describeException(error, path), false, error);
    if (code !== 'ENOENT' && code !== 'ENOTDIR')
      throw new ReadFailure('io', REASONS[code] ?? `the system reports ${code}`);
    if (yield* isLink(path))
      throw new ReadFailure('file-not-found', 'it is a symbolic link to a file that does not exist');
    throw new ReadFailure('file-not-found', 'there is no such file', true);
  }
}

/** Describes an exception without the path, because the path of an import may contain the value of a variable. */
function describeException(thrown: unknown, path: string): string {
  const { name = 'an exception', message = '' } = Object(thrown) as Partial<Error>;
  const [firstLine] = `${message}`
    .replaceAll(path, '…')
    .replace(/"[^"]*"/g, '"…"')
    .split('\n');
  return `the system reports ${name}${firstLine ? `: ${firstLine}` : ''}`;
}

function* isLink(path: string): Task<boolean> {
  try {
    return (yield* callFs('lstat', path)).isSymbolicLink();
  } catch {
    return false;
  }
}

const FIRST_CHUNK = 65_536;

/** Reads to the end, or to the first byte past `maxBytes`: a pipe or a device does not tell its size. */
function* readDescriptor(descriptor: number, maxBytes: number): Task<Uint8Array> {
  const stats = yield* callFs('fstat', descriptor);
  if (stats.isDirectory()) throw new ReadFailure('io', REASONS.EISDIR as string);
  let buffer = Buffer.allocUnsafe(stats.size > maxBytes ? 0 : stats.size ? stats.size + 1 : FIRST_CHUNK);
  for (let length = 0; Math.max(length, stats.size) <= maxBytes; ) {
    if (length === buffer.length) buffer = Buffer.concat([buffer], Math.min(length * 2, maxBytes + 1));
    const count = yield* callFs('read', descriptor, buffer, length, buffer.length - length, null);
    length += count;
    if (count === 0 || (length === stats.size && stats.isFile())) return buffer.subarray(0, length);
  }
  throw new ReadFailure('limit', `it is larger than ${maxBytes} bytes`);
}

function* readText(path: string, maxBytes: number, encoding: string | undefined): Task<Decoded> {
  const descriptor = yield* callFs('open', path, 'r');
  try {
    return decode(yield* readDescriptor(descriptor, maxBytes), encoding);
  } finally {
    yield* callFs('close', descriptor);
  }
}

function* kindOf(path: string): Task<'file' | 'folder' | ReadFailure> {
  try {
    return (yield* explainFailure(path, callFs('stat', path))).isDirectory() ? 'folder' : 'file';
  } catch (error) {
    if (error instanceof ReadFailure) return error;
    throw error;
  }
}

function* list(folder: string): Task<string[]> {
  return (yield* explainFailure(folder, callFs('readdir', folder))).sort();
}

function contains(folder: string, path: string): boolean {
  const { sep } = paths();
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

function displayName(path: string): string {
  try {
    return (contains(process.cwd(), path) && paths().relative('', path)) || path;
  } catch {
    // The working directory may have been deleted, for example by a deploy.
    return path;
  }
}

/**
 * Implements `Host.resolve`. `onLink` is called for each link that a `..` leads out of, since the result no longer
 * names that link.
 */
export function resolveLocation(parts: readonly string[], onLink?: (link: string) => void): string {
  const { resolve, sep } = paths();
  const segments: string[] = [];
  for (const part of parts) {
    // Windows drops the name before `..` even if it is a link.
    if (sep !== '/' || !part.includes('/..') || part.length > MAX_PATH_LENGTH) {
      segments.push(part);
      continue;
    }
    if (part.startsWith('/')) segments.push('/');
    let isLeading = true;
    for (const name of part.split('/')) {
      if (name === '..' && !isLeading) segments.splice(0, segments.length, linkTarget(resolve(...segments), onLink));
      isLeading &&= name === '' || name === '.' || name === '..';
      segments.push(name);
    }
  }
  return resolve(...segments);
}

/** The target of a link to a folder. Any other path is returned unchanged. */
function linkTarget(path: string, onLink: ((link: string) => void) | undefined): string {
  try {
    if (!runSync(isLink(path))) return path;
    onLink?.(path);
    return runSync(callFs('realpath', `${path}/`));
  } catch {
    return path;
  }
}

export const nodeHost: Host = {
  env: processEnv,
  resolve: (...parts) => resolveLocation(parts),
  contains,
  displayName,
  realPath: (path) => explainFailure(path, callFs('realpath', path)),
  kindOf,
  list,
  readText: (path, maxBytes, encoding, location = path) => explainFailure(path, readText(location, maxBytes, encoding)),
};

/** Whether a value is a `URL`, of this realm or another: under Jest's jsdom, Node's is not the global one. */
export function isUrl(value: unknown): value is URL {
  return Object.prototype.toString.call(value) === '[object URL]';
}

const URL_START = /^[a-z][a-z\d+.-]+:\/\//i;

/** Converts a file URL, given as an object or a string, to a path. A path is returned unchanged. */
export function toPath(location: string | URL): string {
  // Other URLs are rejected here. Treated as a path, one would be quoted in the error together with its password.
  if (typeof location === 'string' && !(location.includes('://') && URL_START.test(location))) return location;
  try {
    return builtin<typeof Url>('node:url').fileURLToPath(isUrl(location) ? location.href : location);
  } catch {
    throw new ConfigError({ code: 'io', reason: 'a config is read from a path or a file URL, and this is neither' });
  }
}
