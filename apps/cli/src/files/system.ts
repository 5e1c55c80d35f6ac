import { type BigIntStats, fstatSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The system's words for a failed call, without Node's prefix and paths. Any other error is thrown again. */
export function systemReason(error: unknown): string {
  const { errno, code } = error as NodeJS.ErrnoException;
  if (errno === undefined) throw error;
  return getSystemErrorMap().get(errno)?.[1] ?? `the system reports ${code}`;
}

/** Windows cannot describe every standard stream that it can read or write. */
export function statsOfStream(descriptor: number): BigIntStats | undefined {
  try {
    // After a plain `fstat` of a pipe, Node's `require` stops following links, and misses what pnpm installed.
    return fstatSync(descriptor, { bigint: true });
  } catch {
    return undefined;
  }
}
