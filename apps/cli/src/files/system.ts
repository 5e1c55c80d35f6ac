// Helpers for failed system calls and standard streams.
import { type BigIntStats, fstatSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The reason of a failed system call, such as "permission denied". Any other error is thrown again. */
export function systemReason(error: unknown): string {
  const { errno, code } = error as NodeJS.ErrnoException;
  if (errno === undefined) throw error;
  return getSystemErrorMap().get(errno)?.[1] ?? `the system reports ${code}`;
}

/** Returns `undefined` on failure, because Windows cannot stat every standard stream that it can read or write. */
export function statsOfStream(descriptor: number): BigIntStats | undefined {
  try {
    // After an `fstat` of a pipe without `bigint`, Node's `require` stops following links, and misses pnpm's packages.
    return fstatSync(descriptor, { bigint: true });
  } catch {
    return undefined;
  }
}
