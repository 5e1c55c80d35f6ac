// Rotates the admin password of the running service, and shows which password it accepts after each change.
import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Provider } from 'polyconf';
import { startService } from './service';

export async function showRotation(cwd: string): Promise<void> {
  // These two stand in for a secret store, so that the demo needs no server.
  let stored = 'first-password';
  const events = new EventEmitter();

  const provider: Provider = {
    name: 'demo-store',
    load: () => ({ keys: { admin_password: stored } }),
    watch(changed, { signal }) {
      events.on('change', changed);
      signal.addEventListener('abort', () => events.off('change', changed));
    },
  };

  const service = await startService(cwd, [provider], { server: { host: '127.0.0.1', port: 0 } });
  try {
    await logIn(service.origin, stored);
    for (const next of ['second-password', 'short']) {
      const previous = stored;
      console.log(`\nthe store changes the password to ${next}`);
      stored = next;
      events.emit('change');
      await sleep(1000);
      for (const password of [previous, next]) await logIn(service.origin, password);
    }
  } finally {
    await service.close();
  }
}

async function logIn(origin: string, password: string): Promise<void> {
  const { ok } = await fetch(`${origin}/admin`, { method: 'HEAD', headers: { authorization: `Bearer ${password}` } });
  console.log(`/admin ${ok ? 'accepts' : 'rejects'} ${password}`);
}
