// Starts the real Vault and Consul on loopback, for the providers' tests and the fleet benchmark.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const START_TIMEOUT_MS = 50_000;

/** Whether all these programs are on PATH. If not, it says what is skipped. */
export function hasPrograms(purpose, ...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const missing = names.filter((name) => !folders.some((folder) => existsSync(join(folder, name))));
  if (missing.length === 0) return true;
  process.stderr.write(`Skipping ${purpose}: ${missing.join(' and ')} not found on PATH. See .ci/programs.sh.\n`);
  return false;
}

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** Starts Vault in development mode, with the root token `root`. To restart one, pass its `port`. */
export async function startVault(port) {
  port ??= (await freePorts(1))[0];
  const args = ['-dev', '-dev-root-token-id=root', '-dev-no-store-token', `-dev-listen-address=127.0.0.1:${port}`];
  const server = launch('vault', ['server', ...args], port);
  const api = async (method, path, body) => {
    const init = { method, headers: { 'x-vault-token': 'root' }, body: body && JSON.stringify(body) };
    const text = await textOf(await fetch(`${server.address}/v1/${path}`, init));
    return text && JSON.parse(text);
  };
  await server.until(() => api('POST', 'secret/data/ready', { data: {} }));
  return { ...server, api, put: (path, data) => api('POST', `secret/data/${path}`, { data }) };
}

/** Finds free ports for each of several Consul agents. */
export async function consulPorts(agents) {
  const ports = await freePorts(agents * 3);
  return Array.from({ length: agents }, () => ({ http: ports.pop(), server: ports.pop(), serf_lan: ports.pop() }));
}

/** Starts a Consul agent, and waits until its cluster takes a write. `config` adds to the agent's settings. */
export async function startConsul({ ports, args = ['-dev'], config = '', token = '' } = {}) {
  ports ??= (await consulPorts(1))[0];
  const portList = Object.entries({ ...ports, serf_wan: -1, dns: -1, grpc: -1 }).map((pair) => pair.join(' = '));
  const settings = `disable_update_check = true\nports { ${portList.join(', ')} }\n${config}`;
  const loopback = ['-bind', '127.0.0.1', '-client', '127.0.0.1'];
  const server = launch('consul', ['agent', ...args, ...loopback, '-hcl', settings], ports.http);
  const api = async (method, path, body) =>
    textOf(await fetch(`${server.address}/v1/${path}`, { method, body, headers: { 'x-consul-token': token } }));
  const put = (key, value) => api('PUT', `kv/${key}`, value);
  await server.until(() => put('ready', ''));
  return { ...server, ports, api, put };
}

function launch(program, args, port) {
  const child = spawn(program, args, { env: { PATH: process.env.PATH }, stdio: ['ignore', 'pipe', 'pipe'] });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log = (log + chunk).slice(-4000)));
  const kill = () => child.kill('SIGKILL');
  process.on('exit', kill);
  const closed = once(child, 'close').finally(() => process.off('exit', kill));
  const stop = async () => void (await (kill() && closed));

  /** Repeats a request until it succeeds. */
  async function until(request) {
    for (const deadline = Date.now() + START_TIMEOUT_MS; child.exitCode === null && Date.now() < deadline; ) {
      const [{ status }] = await Promise.allSettled([request()]);
      if (status === 'fulfilled') return;
      await sleep(100);
    }
    await stop();
    throw new Error(`${program} is not ready:\n${log}`);
  }
  return { address: `http://127.0.0.1:${port}`, port, stop, until };
}

async function textOf(response) {
  const text = await response.text();
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}: ${text}`);
  return text;
}
