import type { Problem } from '../errors/problem';
import type { Env } from '../options/settings';
import type { Task } from '../task';
import type { Decoded } from './decode';

/** No system opens a longer path, and looking at each segment of one would take quadratic time. */
export const MAX_PATH_LENGTH = 4096;

/** Why a path could not be read. The reason leaves the path out, because the caller knows how to name it. */
export class ReadFailure {
  readonly code: Problem['code'];
  readonly reason: string;
  /** Nothing is at the path, not even a broken link. */
  readonly isAbsent: boolean;
  /** The original exception, if it has no system error code that would explain it. */
  readonly cause: unknown;

  constructor(code: Problem['code'], reason: string, isAbsent = false, cause?: unknown) {
    this.cause = cause;
    this.code = code;
    this.reason = reason;
    this.isAbsent = isAbsent;
  }
}

/**
 * All access to files and the environment goes through a host, so that the CLI can read standard input as a file, and
 * an editor can supply unsaved text. Its tasks throw `ReadFailure`.
 */
export interface Host {
  env(): Env;
  /**
   * Joins paths into an absolute path. If none of them is absolute, it starts from the working directory.
   *
   * Inside one path, `link/..` is the folder above the link's target, as it is for the operating system. A `..` at the
   * start of a path only drops the previous name, so `resolve(file, '..')` is the folder in which the file was named.
   */
  resolve(...paths: string[]): string;
  /** Whether `path` is `folder` or lies below it. Both are absolute. */
  contains(folder: string, path: string): boolean;
  /**
   * The name of a file in messages: relative to the working directory if the file is inside it, and absolute otherwise.
   */
  displayName(path: string): string;
  realPath(path: string): Task<string>;
  /** What is at a path, after any symbolic links. It returns a failure instead of throwing it. */
  kindOf(path: string): Task<'file' | 'folder' | ReadFailure>;
  /** The names in a folder, sorted. */
  list(folder: string): Task<string[]>;
  /** Reads the file `path`. If `location` is given, the bytes come from there, and `path` only names them. */
  readText(path: string, maxBytes: number, encoding: string | undefined, location?: string): Task<Decoded>;
}
