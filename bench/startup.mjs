// What a service and the CLI spend before they can work, which only a new process shows.
import assert from 'node:assert';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIALECTS, mapValues, PEERS } from './contenders.mjs';
import { settings } from './data.mjs';
import { against, printTable } from './report.mjs';
import { median, runNode } from './timing.mjs';

const ROUNDS = Number(process.env.POLYCONF_BENCH_ROUNDS ?? 61);
const SERVICE = settings(1).billing_0;

// Each is the body of an async function, in which `use` stands for `import` or `require`.
const PLAIN = {
  cosmiconfig: `const { cosmiconfig } = await use('cosmiconfig');
    return (await cosmiconfig('app').load(folder + '/app.json')).config;`,
  c12: `const { loadConfig } = await import('c12');
    return (await loadConfig({ cwd: folder, configFile: 'app.json' })).config;`,
  lilconfig: `const { lilconfig } = await use('lilconfig');
    return (await lilconfig('app').load(folder + '/app.json')).config;`,
  polyconf: `const { loadConfig } = await use('polyconf');
    return loadConfig(folder + '/gura/app.ura');`,
};

const SCHEMA = `const { z } = await use('zod');
  const schema = z.object({
    title: z.string(),
    enabled: z.boolean(),
    replicas: z.int().positive(),
    tags: z.array(z.string()),
    server: z.object({ host: z.string(), port: z.int().max(65535), keep_alive: z.boolean() }),
    database: z.object({
      url: z.string(),
      pool: z.object({ min_size: z.int(), max_size: z.int(), idle_seconds: z.number() }),
    }),
    retry: z.object({ attempts: z.int(), backoff: z.array(z.number()), on_status: z.array(z.int()) }),
    log: z.object({ level: z.enum(['debug', 'info', 'warn']) }),
  });`;

const FULL = {
  'cosmiconfig + dotenv + zod': `${SCHEMA}
    const { cosmiconfig } = await use('cosmiconfig');
    (await use('dotenv')).config({ path: folder + '/.env', quiet: true });
    const explorer = cosmiconfig('app');
    const { config } = await explorer.load(folder + '/app.json');
    Object.assign(config, (await explorer.load(folder + '/app.production.json')).config);
    config.server.port = Number(process.env.APP_SERVER__PORT);
    config.log.level = 'warn';
    return schema.parse(config);`,
  'polyconf + zod': `${SCHEMA}
    const { defineConfig, loadConfig } = await use('polyconf');
    const options = { profile: 'production', dotenv: true, envPrefix: 'APP', overrides: { 'log.level': 'warn' } };
    return loadConfig(defineConfig({ schema, sources: ['gura/app.ura'], cwd: folder, ...options }));`,
};
const FULL_VALUE = { ...SERVICE, replicas: 4, server: { ...SERVICE.server, port: 9000 }, log: { level: 'warn' } };

function writeFiles(folder) {
  mkdirSync(join(folder, 'gura'), { recursive: true });
  for (const [name, value] of Object.entries({ app: SERVICE, 'app.production': { replicas: 4 } })) {
    writeFileSync(join(folder, `${name}.json`), PEERS['JSON.parse'].stringify(value));
    writeFileSync(join(folder, `gura/${name}.ura`), DIALECTS.gura.stringify(value));
  }
  writeFileSync(join(folder, '.env'), 'APP_SERVER__PORT=9000\n');
}

/** The median of what each contender's `measure` gives. They take turns, so that a slow spell falls on all alike. */
function inTurns(contenders, measure) {
  const rounds = Array.from({ length: ROUNDS }, () => mapValues(contenders, measure));
  return mapValues(contenders, (_, name) => median(rounds.map((round) => round[name])));
}

function timeLoads(title, loads, folder, expected) {
  const columns = mapValues({ import: 'module', require: 'commonjs' }, (type, use) => {
    const times = inTurns(loads, (load) => {
      const script = `const start = performance.now();
        (async (folder) => { ${load.replaceAll('use(', `${use}(`)} })(process.argv[1]).then((value) => {
          const time = performance.now() - start;
          console.log(JSON.stringify({ time, value }));
        });`;
      const { time, value } = JSON.parse(runNode([`--input-type=${type}`, '--eval', script, folder]));
      assert.deepStrictEqual(value, expected);
      return time;
    });
    return against(times, Object.keys(loads)[0]);
  });
  printTable(title, columns);
}

export function startup(folder) {
  writeFiles(folder);
  timeLoads('Start-up on a small file', PLAIN, folder, SERVICE);
  timeLoads('With a schema, profile, .env and overrides', FULL, folder, FULL_VALUE);
}

export function command(folder) {
  writeFiles(folder);
  const bare = join(folder, 'bare.cjs');
  writeFileSync(bare, '');
  const get = [
    join(import.meta.dirname, '../apps/cli/dist/index.js'),
    'get',
    join(folder, 'gura/app.ura'),
    'server.port',
  ];
  assert.strictEqual(runNode(get), `${SERVICE.server.port}\n`);
  const times = inTurns({ 'bare Node': [bare], '`polyconf get`': get }, (args) => {
    const start = performance.now();
    runNode(args);
    return performance.now() - start;
  });
  printTable('The CLI', { 'whole process': against(times, 'bare Node') });
}
