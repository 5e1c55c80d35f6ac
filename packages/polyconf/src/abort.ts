/** Starts some work and waits for it, but rejects with the signal's reason as soon as the signal aborts. */
export async function unlessAborted<Result>(
  signal: AbortSignal | undefined,
  start: () => Result | PromiseLike<Result>,
): Promise<Result> {
  if (!signal) return start();
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal.reason);
    signal.addEventListener('abort', onAbort, { once: true });
    (async () => start())()
      .finally(() => signal.removeEventListener('abort', onAbort))
      .then(resolve, reject);
  });
}
