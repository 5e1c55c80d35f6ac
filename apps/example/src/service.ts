import { createHash, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { watchConfig } from 'polyconf';
import definition, { type ServiceConfig } from '../polyconf.config';

/** Serves until the process is told to stop. Each request sees the config as it is then, but the address is read once. */
export async function serve(cwd: string): Promise<void> {
  const config = await watchConfig(definition, {
    cwd,
    onChange: () => console.log('the config has changed'),
    onError: (error) => console.error(`keeping the last good config:\n${error.message}`),
  });
  const server = createServer((request, response) => answer(config.current, request, response));
  try {
    const { host, port } = config.current.server;
    await once(server.listen(port, host), 'listening');
    console.log(`${config.current.name} listens on http://${host}:${(server.address() as AddressInfo).port}`);
    await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  } finally {
    server.close();
    await config.close();
  }
}

function answer(config: ServiceConfig, { url, headers }: IncomingMessage, response: ServerResponse): void {
  const send = (status: number, body: object, maxAge = 0): void => {
    response.writeHead(status, { 'content-type': 'application/json', 'cache-control': `max-age=${maxAge}` });
    response.end(JSON.stringify(body));
  };
  const route = config.routes.find(({ path }) => path === url);
  if (route) send(200, { service: config.name, path: route.path }, route.cache);
  else if (url !== '/admin') send(404, { error: 'no such route' });
  else if (!isSame(headers.authorization ?? '', `Bearer ${config.admin_token}`)) send(401, { error: 'wrong token' });
  else send(200, { log_level: config.log_level, pool_size: config.database.pool_size, tls: config.database.tls });
}

function isSame(given: string, secret: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(given), digest(secret));
}
