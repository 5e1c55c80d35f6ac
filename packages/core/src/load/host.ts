import type { Problem } from '../errors/problem';
import type { Env } from '../options/settings';
import type { Task } from '../resolve/task';
import type { Decoded } from './decode';

/** Why a path could not be read. The reason does not name it: the caller knows what to call it. */
export class ReadFailure {
  readonly code: Problem['code'];
  readonly reason: string;
  /** Nothing at all is there, not even a broken link. */
  readonly isAbsent: boolean;
  /** The exception, if it has no `code` to tell of it. */
  readonly cause: unknown;

  constructor(code: Problem['code'], reason: string, isAbsent = false, cause?: unknown) {
    this.cause = cause;
    this.code = code;
    this.reason = reason;
    this.isAbsent = isAbsent;
  }
}

/** The one seam through which files and the environment come in. Its tasks throw `Unreadable`. */
export interface Host {
  env(): Env;
  /**
   * Joins paths into an absolute one, from the working directory if none of them is absolute. Within one of them,
   * `link/..` is the folder above the link's target, as it is to the system. A `..` that begins one drops the last name
   * before it, so `resolve(file, '..')` is the folder of a file as it was named.
   */
  resolve(...paths: string[]): string;
  /** Whether `path` is `folder` or lies below it. Both are absolute. */
  contains(folder: string, path: string): boolean;
  /** What a message calls a file: its path from the working directory, if it lies below that. */
  displayName(path: string): string;
  realPath(path: string): Task<string>;
  /** What is at a path, after any symbolic links. It returns a failure instead of throwing it. */
  kindOf(path: string): Task<'file' | 'folder' | ReadFailure>;
  /** The names in a folder, sorted. */
  list(folder: string): Task<string[]>;
  /** Reads the file `path`. If `location` is given, the bytes come from there, and `path` only names them. */
  readText(path: string, maxBytes: number, encoding: string | undefined, location?: string): Task<Decoded>;
}
