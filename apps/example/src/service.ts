import { createHash, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Provider, watchConfig } from 'polyconf';
import definition, { type ServiceConfig } from '../polyconf.config';

export interface Service {
  readonly origin: string;
  close(): Promise<void>;
}

/** Starts the service. Each request sees the config as it is then, but the address is read only once. */
export async function startService(
  cwd: string,
  providers: readonly Provider[] = [],
  overrides?: object,
): Promise<Service> {
  const sources = [definition.sources, providers].flat();
  const watcher = await watchConfig(
    { ...definition, sources },
    {
      cwd,
      overrides,
      onChange(next, previous) {
        const hasRotated = next.admin_password !== previous.admin_password;
        console.log(hasRotated ? 'the admin password has rotated' : 'the config has changed');
      },
      onError: (error) => console.error(`keeping the last good config:\n${error.message}`),
    },
  );
  const server = createServer((request, response) => answer(watcher.current, request, response));
  const close = (): Promise<void> => {
    server.close();
    return watcher.close();
  };
  const { host, port } = watcher.current.server;
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    await close();
    throw error;
  }
  const origin = `http://${host}:${(server.address() as AddressInfo).port}`;
  console.log(`${watcher.current.name} listens on ${origin}`);
  return { origin, close };
}

function answer(config: ServiceConfig, { url, headers }: IncomingMessage, response: ServerResponse): void {
  const send = (status: number, body: object, maxAge = 0): void => {
    response.writeHead(status, { 'content-type': 'application/json', 'cache-control': `max-age=${maxAge}` });
    response.end(JSON.stringify(body));
  };
  const route = config.routes.find(({ path }) => path === url);
  if (route) send(200, { service: config.name, path: route.path }, route.cache);
  else if (url !== '/admin') send(404, { error: 'no such route' });
  else if (!isSame(headers.authorization ?? '', `Bearer ${config.admin_password}`))
    send(401, { error: 'wrong password' });
  else send(200, { log_level: config.log_level, pool_size: config.database.pool_size, tls: config.database.tls });
}

function isSame(given: string, secret: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(given), digest(secret));
}
