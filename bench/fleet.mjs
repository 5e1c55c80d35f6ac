// Many watchers on a three-server Consul cluster. As in production, they reach it through a client agent.
import { subscribe } from 'node:diagnostics_channel';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { watchConfig } from 'polyconf';
import { consul } from 'polyconf/consul';
import { z } from 'zod';
import { consulPorts, hasPrograms, startConsul } from '../scripts/stores.mjs';
import { duration, printTable } from './report.mjs';

const WATCHERS = 500;
const CHANGES = 9;
/** Consul holds a blocking query for just under a minute, so this covers one query of each watcher. */
const IDLE_SECONDS = 60;
const GIVE_UP_MS = 120_000;

const schema = z.object({ version: z.int(), db: z.object({ host: z.string(), port: z.int() }) });

export async function fleet(folder) {
  if (!hasPrograms('the fleet benchmark', 'consul')) return;
  const { servers, agent } = await startCluster(folder);
  const watchers = new Fleet(agent);
  try {
    for (const [key, value] of Object.entries({ version: '0', 'db/host': 'db.internal', 'db/port': '5432' })) {
      await agent.put(`shop/${key}`, value);
    }
    // The first watcher pays for the code that all of them share.
    await watchers.grow(1);
    const before = await settledMemory();
    await watchers.grow(WATCHERS - 1);
    const after = await settledMemory();
    const perWatcher = (field) => `${Math.round((after[field] - before[field]) / (WATCHERS - 1) / 1024)} KB`;

    const times = [];
    for (let change = 0; change < CHANGES; change++) times.push(await watchers.timeOneChange());
    times.sort((left, right) => left - right);
    const idleRate = await requestsPerSecond();

    const leader = JSON.parse(await agent.api('GET', 'status/leader'));
    const killedAt = performance.now();
    await servers.find(({ ports }) => leader.endsWith(`:${ports.server}`)).stop();
    await agent.until(() => agent.put('ready', ''));
    const outage = performance.now() - killedAt;
    const kept = watchers.countAt(watchers.version);
    const afterFailover = await watchers.timeOneChange(0);

    printTable(`${WATCHERS} watchers on a three-server Consul cluster`, {
      measured: {
        [`a change reaches all, median of ${CHANGES}`]: duration(times[CHANGES >> 1]),
        'a change reaches all, slowest': duration(times.at(-1)),
        'requests per second while nothing changes': idleRate.toFixed(1),
        'heap for each watcher': perWatcher('heapUsed'),
        'resident memory for each watcher': perWatcher('rss'),
        'leader killed: Consul takes a write again after': duration(outage),
        'leader killed: watchers that kept their value': `${kept} of ${WATCHERS}`,
        'leader killed: the next change reaches all': duration(afterFailover),
        'errors passed to onError': watchers.errors,
      },
    });
  } finally {
    await watchers.close();
    await Promise.all([agent, ...servers].map((each) => each.stop()));
  }
}

/** Each watcher has its own provider and its own connection, as it would in a process of its own. */
class Fleet {
  all = [];
  version = 0;
  errors = 0;

  constructor(agent) {
    this.agent = agent;
  }

  async grow(count) {
    const options = { schema, env: {}, onError: () => this.errors++ };
    for (let added = 0; added < count; added++) {
      this.all.push(await watchConfig(consul({ prefix: 'shop/', address: this.agent.address }), options));
    }
  }

  countAt(version) {
    return this.all.filter(({ current }) => current.version === version).length;
  }

  /** After a pause, writes a key. It gives the time from the start of the write until every watcher has applied it. */
  async timeOneChange(pause = 1000) {
    await sleep(pause);
    const started = performance.now();
    await this.agent.put('shop/version', `${++this.version}`);
    while (this.countAt(this.version) < this.all.length) {
      if (performance.now() - started > GIVE_UP_MS) throw new Error('a change did not reach every watcher');
      await sleep(2);
    }
    return performance.now() - started;
  }

  close() {
    return Promise.all(this.all.map((watcher) => watcher.close()));
  }
}

async function startCluster(folder) {
  const ports = await consulPorts(4);
  const peers = ports.flatMap(({ serf_lan }) => ['-retry-join', `127.0.0.1:${serf_lan}`]);
  // These are Consul's settings for production, except that one address may hold a connection for each watcher.
  const config = `performance { raft_multiplier = 1 }\nlimits { http_max_conns_per_client = ${WATCHERS * 4} }`;
  const [agent, ...servers] = await Promise.all(
    ports.map((own, index) => {
      const role = index === 0 ? [] : ['-server', '-bootstrap-expect', '3'];
      const node = ['-node', `node${index}`, '-data-dir', join(folder, `consul${index}`), '-retry-interval', '1s'];
      return startConsul({ ports: own, args: [...role, ...node, ...peers], config });
    }),
  );
  return { servers, agent };
}

async function requestsPerSecond() {
  await sleep(1000);
  let requests = 0;
  subscribe('undici:request:create', () => requests++);
  await sleep(IDLE_SECONDS * 1000);
  return requests / IDLE_SECONDS;
}

async function settledMemory() {
  await sleep(2000);
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  return process.memoryUsage();
}
