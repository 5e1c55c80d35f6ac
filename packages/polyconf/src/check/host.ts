import type { Task } from '@polyconf/core';
import { type Decoded, type Host, nodeHost, ReadFailure } from '@polyconf/core/internal';

/** Creates a host on which a file has another text, under any path that leads to it. */
export function hostWithText(path: string, text: string, host: Host = nodeHost): Host {
  return {
    ...host,
    *readText(...request: Parameters<Host['readText']>): Task<Decoded> {
      const decoded = yield* host.readText(...request);
      return (yield* isSameFile(host, request[0], path)) ? { ...decoded, text } : decoded;
    },
  };
}

export function* isSameFile(host: Host, left: string, right: string): Task<boolean> {
  try {
    return left === right || (yield* host.realPath(left)) === (yield* host.realPath(right));
  } catch (error) {
    if (error instanceof ReadFailure) return false;
    throw error;
  }
}
