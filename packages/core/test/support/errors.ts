import { ConfigError } from '@polyconf/core';

/** The `ConfigError` that a call throws. Any other outcome fails the test. */
export function errorOf(call: () => unknown): ConfigError {
  try {
    call();
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
  throw new Error('expected a ConfigError, but the call succeeded');
}

/** The `ConfigError` that a promise rejects with. Any other outcome fails the test. */
export async function rejectionOf(promise: Promise<unknown>): Promise<ConfigError> {
  try {
    await promise;
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
  throw new Error('expected a ConfigError, but the promise was fulfilled');
}

export const lines = (...parts: string[]): string => parts.join('\n');
