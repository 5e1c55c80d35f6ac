import { type WatchOptions, watchConfig } from 'polyconf';
import { expect, onTestFinished, vi } from 'vitest';

export const until = (check: () => unknown) => vi.waitFor(check, { timeout: 45_000, interval: 10 });

/** A watcher for the current test, with spies for its callbacks. */
export async function watching(sources: Parameters<typeof watchConfig>[0], options: WatchOptions = {}) {
  const [onChange, onError] = [vi.fn(), vi.fn()];
  const watcher = await watchConfig(sources, { onChange, onError, ...options });
  onTestFinished(() => watcher.close());
  return {
    watcher,
    onChange,
    onError,
    becomes: (value: unknown) => until(() => expect(watcher.current).toStrictEqual(value)),
    fails: (code: string) => until(() => expect(onError.mock.lastCall?.[0]).toMatchObject({ code })),
  };
}
