import { writeFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { type ConfigSource, type Provider, type ProviderContext, type WatchOptions, watchConfig } from 'polyconf';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { rejectionOf } from '#test/errors';
import { folderWith } from '#test/folder';
import { until, watching } from '../support/watching';

/** A provider whose data, outage and pushes the test controls. */
function storeWith(keys: object, settings: Partial<Provider> = {}) {
  const store = {
    name: 'store',
    keys,
    isDown: false,
    push: (): void => undefined,
    load: vi.fn(async (_: ProviderContext) => {
      if (store.isDown) throw new Error('down');
      return { keys: store.keys };
    }),
    watch: vi.fn((changed: () => void, _: ProviderContext): unknown => (store.push = changed)),
    ...settings,
  };
  return store;
}

function useFakeClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  return vi.advanceTimersByTimeAsync;
}

const schema = z.object({ n: z.int() });
const watchingN = (source: ConfigSource, options?: WatchOptions) => watching(source, { schema, ...options });

describe('updates', () => {
  it('fetches again at about the refresh interval, and reports only a change', async () => {
    const pass = useFakeClock();
    const store = storeWith({ n: '1' }, { refresh: '5m' });
    const { watcher, onChange } = await watchingN(store);
    await pass(4 * 60_000);
    expect(store.load).toHaveBeenCalledTimes(1);
    await pass(2 * 60_000);
    expect(store.load).toHaveBeenCalledTimes(2);
    store.keys = { n: '2' };
    await pass(6 * 60_000);
    expect(onChange.mock.calls).toEqual([[{ n: 2 }, { n: 1 }]]);
    expect(watcher.config.value).toBe(watcher.current);
    expect(watcher.config.origin('n')).toEqual({ kind: 'provider', name: 'store' });
  });

  it('joins a burst of pushes, and ends at the last value', async () => {
    const pass = useFakeClock();
    const store = storeWith({ n: 0 });
    const { watcher } = await watchingN(store);
    for (let n = 1; n <= 100; n++) {
      store.keys = { n };
      store.push();
      await pass(1);
    }
    await pass(100);
    expect(watcher.current).toEqual({ n: 100 });
    expect(store.load.mock.calls.length).toBeLessThan(6);
  });

  it('sees a change that was pushed during a fetch', async () => {
    const store = storeWith({ n: 2 });
    store.load.mockImplementationOnce(async () => {
      await Promise.resolve();
      store.push();
      return { keys: { n: 1 } };
    });
    await (await watchingN(store)).becomes({ n: 2 });
  });

  it('reuses what the other sources last gave, even if they are down', async () => {
    const at = folderWith({ 'app.ura': 'file: 1' });
    const [a, b] = [storeWith({ a: 1 }), storeWith({ b: 1 })];
    const { becomes, onError } = await watching([at('app.ura'), a, b]);
    b.isDown = true;
    a.keys = { a: 2 };
    a.push();
    await becomes({ file: 1, a: 2, b: 1 });
    writeFileSync(at('app.ura'), 'file: 2');
    await becomes({ file: 2, a: 2, b: 1 });
    expect([a.load.mock.calls.length, b.load.mock.calls.length, onError.mock.calls.length]).toEqual([2, 1, 0]);
  });
});

describe('failures', () => {
  it('keeps the last good value through an outage, backs off, and catches up', async () => {
    const pass = useFakeClock();
    const store = storeWith({ n: 1 }, { refresh: 100 });
    const { watcher, onError } = await watchingN(store);
    Object.assign(store, { isDown: true, keys: { n: 2 } });
    await pass(120_000);
    expect(watcher.current).toEqual({ n: 1 });
    expect(onError.mock.lastCall).toMatchObject([{ code: 'provider', reason: 'cannot load store: down' }]);
    expect(store.load.mock.calls.length).toBeLessThan(16);
    store.isDown = false;
    await pass(30_000);
    expect(watcher.current).toEqual({ n: 2 });
  });

  it('reports an invalid update once, and applies the next valid one', async () => {
    const pass = useFakeClock();
    const store = storeWith({ n: 1 }, { refresh: 100 });
    const { watcher, onError } = await watchingN(store);
    store.keys = { n: 'many' };
    await pass(1000);
    expect([watcher.current, onError.mock.calls]).toMatchObject([{ n: 1 }, [[{ code: 'schema' }]]]);
    store.keys = { n: 3 };
    await pass(1000);
    expect(watcher.current).toEqual({ n: 3 });
  });

  it('subscribes again as soon as a fetch shows that an outage is over', async () => {
    const pass = useFakeClock();
    const store = storeWith({ n: 1 });
    const fail = () => new Promise((_, reject) => setTimeout(reject, 10, new Error('down')));
    store.watch.mockImplementationOnce(fail).mockImplementation((changed) => {
      if (store.isDown) return fail();
      store.push = changed;
    });
    const { watcher } = await watchingN(store);
    store.isDown = true;
    await pass(120_000);
    store.isDown = false;
    await watcher.reload();
    await pass(1);
    store.keys = { n: 2 };
    store.push();
    await pass(200);
    expect(watcher.current).toEqual({ n: 2 });
  });

  it('subscribes again after a subscription fails, and fetches what it missed', async () => {
    const pass = useFakeClock();
    const store = storeWith({ n: 1 });
    store.watch.mockImplementationOnce(() => new Promise((_, reject) => setTimeout(reject, 100, new Error('lost'))));
    const { watcher, onError } = await watchingN(store);
    store.keys = { n: 2 };
    await pass(1000);
    expect(onError.mock.calls).toMatchObject([[{ reason: 'cannot load store: lost' }]]);
    expect(store.watch.mock.calls.map(([, { signal }]) => signal.aborted)).toEqual([true, false]);
    expect(watcher.current).toEqual({ n: 2 });
  });

  it('leaves nothing running after a failed first load', async () => {
    useFakeClock();
    const [good, bad] = [storeWith({ n: 1 }, { refresh: 100 }), Object.assign(storeWith({}), { isDown: true })];
    const onError = vi.fn();
    expect((await rejectionOf(watchConfig([good, bad], { onError }))).code).toBe('provider');
    expect([vi.getTimerCount(), good.watch.mock.lastCall?.[1].signal.aborted]).toEqual([0, true]);
    expect(onError).not.toHaveBeenCalled();
  });
});

describe('reload', () => {
  it('resolves when every source has been read again', async () => {
    const at = folderWith({ 'app.ura': 'file: 1' });
    const store = storeWith({ n: 1 });
    const { watcher, onChange } = await watching([at('app.ura'), store]);
    store.keys = { n: 2 };
    writeFileSync(at('app.ura'), 'file: 2');
    await Promise.all([watcher.reload(), watcher.reload()]);
    expect(watcher.current).toEqual({ file: 2, n: 2 });
    expect([store.load.mock.calls.length, onChange.mock.calls.length]).toEqual([2, 1]);
  });

  it('rejects with the error, keeps the value, and catches up by itself', async () => {
    const store = storeWith({ n: 1 });
    const { watcher, becomes } = await watchingN(store);
    store.keys = { n: 'many' };
    expect((await rejectionOf(watcher.reload())).code).toBe('schema');
    Object.assign(store, { isDown: true, keys: { n: 2 } });
    expect((await rejectionOf(watcher.reload())).code).toBe('provider');
    expect(watcher.current).toEqual({ n: 1 });
    store.isDown = false;
    await becomes({ n: 2 });
  });
});

describe('closing', () => {
  it.each(['close', 'signal'])('by %s aborts the fetch and the subscription, and leaves no timer', async (way) => {
    useFakeClock();
    const controller = new AbortController();
    const store = storeWith({ n: 1 }, { refresh: '1m' });
    const { watcher, onError } = await watchingN(store, { signal: controller.signal });
    store.load.mockImplementation(() => new Promise(() => undefined));
    const reload = expect(watcher.reload()).rejects.toThrow(/closed|aborted/);
    await until(() => expect(store.load).toHaveBeenCalledTimes(2));
    if (way === 'close') await watcher.close();
    else controller.abort();
    await reload;
    await until(() => expect(vi.getTimerCount()).toBe(0));
    expect(store.load.mock.lastCall?.[0].signal.aborted).toBe(true);
    expect(store.watch.mock.lastCall?.[1].signal.aborted).toBe(true);
    expect(onError).not.toHaveBeenCalled();
    await expect(watcher.reload()).rejects.toThrow(/closed|aborted/);
  });
});

it('is safe to log', async () => {
  const { watcher } = await watching(storeWith({ word: 'Zq8xKv31mW' }));
  for (const text of [inspect(watcher), JSON.stringify(watcher), inspect({ ...watcher }), inspect(watcher.config)]) {
    expect(text).not.toContain('Zq8xKv31mW');
  }
  expect(JSON.stringify(watcher)).toBe('{"word":"[hidden]"}');
});
