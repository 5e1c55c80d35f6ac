// Writes files atomically: the content goes into a temporary file, which is then renamed.
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { ConfigError } from 'polyconf';
import { note } from '../output/terminal';
import { displayName } from './inputs';
import { errorCode, statsOfStream, systemReason } from './system';

/** Another process was writing the same file. Nothing was written, and reading it and trying again may succeed. */
export class WriteConflict extends ConfigError {}

/** Leaves room for the temporary file's suffix within the usual limit of 255 bytes for a name. */
const MAX_STEM_LENGTH = 60;

const IN_USE = ['EPERM', 'EACCES', 'EBUSY'];
const RENAME_ATTEMPTS = 40;
const RENAME_PAUSE_MS = 50;

let areSignalsDeferred = false;

/**
 * Replaces a file's content, and keeps its mode, its owner and any symbolic link to it. With `expected`, it does so
 * only if the file still holds those bytes.
 */
export function replaceFile(path: string, bytes: Uint8Array, expected?: Uint8Array): void {
  explainFailure(path, () => {
    const stats = statsToReplace(path);
    const target = fs.realpathSync.native(path);
    // A rename only needs permission on the folder, so it would replace a read-only file.
    fs.accessSync(target, fs.constants.W_OK);
    withTemporaryFile(path, target, 0o600, (descriptor, temporary) => {
      fs.writeFileSync(descriptor, bytes);
      copyPermissions(path, descriptor, stats);
      fs.fsyncSync(descriptor);
      retryWhileInUse(path, () => {
        if (expected && !fs.readFileSync(target).equals(expected)) {
          throw new WriteConflict(problem(path, 'it changed while it was being edited'));
        }
        fs.renameSync(temporary, target);
      });
    });
    if (stats.nlink > 1) note(`other hard links to ${displayName(path)} keep the old text`);
  });
}

/** Returns a file's stats, or throws if a rename cannot safely replace it. */
export function statsToReplace(path: string): fs.Stats {
  const stats = explainFailure(path, () => fs.statSync(path));
  const output = statsOfStream(process.stdout.fd);
  // With a name such as /dev/stdout, the rename would remove the file that the shell is writing to.
  if (output?.ino && Number(output.ino) === stats.ino && Number(output.dev) === stats.dev) {
    throw cannotWrite(path, 'standard output goes there', 'the name of standard output is -');
  }
  if (!stats.isFile()) throw cannotWrite(path, 'it is not a regular file');
  return stats;
}

/** Creates a file that appears complete or not at all. The umask applies to `mode`. */
export function createFile(path: string, bytes: Uint8Array, mode: number): void {
  explainFailure(path, () => {
    withTemporaryFile(path, path, mode, (descriptor, temporary) => {
      fs.writeFileSync(descriptor, bytes);
      fs.fsyncSync(descriptor);
      retryWhileInUse(path, () => {
        if (exists(path)) throw new WriteConflict(problem(path, 'another program has just created it'));
        fs.renameSync(temporary, path);
      });
    });
  });
}

/** Whether anything has this name, a dangling link included. */
export function exists(path: string): boolean {
  return explainFailure(path, () => fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined);
}

export function cannotWrite(path: string, cause: string, hint?: string): ConfigError {
  return new ConfigError(problem(path, cause, hint));
}

function problem(path: string, cause: string, hint?: string): ConstructorParameters<typeof ConfigError>[0] {
  return { code: 'io', reason: `cannot write ${displayName(path)}: ${cause}`, hint, file: resolve(path) };
}

/** The temporary file has a fixed name, so it is also a lock: two processes cannot undo each other's change. */
function withTemporaryFile(
  path: string,
  target: string,
  mode: number,
  publish: (descriptor: number, temporary: string) => void,
): void {
  deferSignals();
  const temporary = join(dirname(target), `.${basename(target).slice(0, MAX_STEM_LENGTH)}.polyconf-lock`);
  let descriptor: number;
  try {
    descriptor = fs.openSync(temporary, 'wx', mode);
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
    const hint = `if none is running, delete ${displayName(temporary)}`;
    throw new WriteConflict(problem(path, 'another polyconf is writing it', hint));
  }
  try {
    publish(descriptor, temporary);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Retries on Windows, where a rename fails while another program, such as a virus scanner, has either file open. */
function retryWhileInUse(path: string, rename: () => void): void {
  for (let attempt = 1; ; attempt++) {
    try {
      rename();
      return;
    } catch (error) {
      if (process.platform !== 'win32' || !IN_USE.includes(errorCode(error) ?? '')) throw error;
      if (attempt === RENAME_ATTEMPTS) throw cannotWrite(path, systemReason(error), 'another program may have it open');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RENAME_PAUSE_MS);
    }
  }
}

function copyPermissions(path: string, descriptor: number, { uid, gid, mode }: fs.Stats): void {
  const own = fs.fstatSync(descriptor);
  try {
    if (own.uid !== uid || own.gid !== gid) fs.fchownSync(descriptor, uid, gid);
  } catch {
    throw cannotWrite(path, 'its owner and group could not be kept', 'run the command as its owner');
  }
  // The mode is set last, because changing the owner clears the set-id bits.
  fs.fchmodSync(descriptor, mode & 0o7777);
}

/**
 * Node runs a signal listener only between synchronous steps. So with one, Ctrl-C cannot leave a temporary file behind.
 */
function deferSignals(): void {
  if (areSignalsDeferred) return;
  areSignalsDeferred = true;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.kill(process.pid, signal));
}

function explainFailure<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof ConfigError ? error : cannotWrite(path, systemReason(error));
  }
}
