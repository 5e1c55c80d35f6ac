// What a service does with polyconf. Wherever it runs, with APP_DB__PORT=6432, its report must equal report.json.
import { mkdtempSync, renameSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  ConfigError,
  defineConfig,
  editConfig,
  formatConfig,
  loadConfig,
  loadConfigSync,
  openConfig,
  parseConfig,
  stringifyConfig,
  watchConfig,
} from 'polyconf';
import { dialect as toml } from 'polyconf/toml';
import { dialect as yaml } from 'polyconf/yaml';
import { z } from 'zod';

const definition = defineConfig({
  schema: z.object({
    name: z.string(),
    workers: z.int().default(1),
    timeout: z.number().meta({ env: 'TIMEOUT', unit: 'ms' }),
    db: z.object({ host: z.string(), port: z.int(), dsn: z.string().meta({ secret: true }), key: z.string() }),
  }),
  sources: ['config/base.ura', pathToFileURL('config/host.yaml'), { secrets: 'config/secrets' }],
  dialects: [yaml, toml],
  profile: 'production',
  dotenv: 'config/variables.env',
  envPrefix: 'APP',
});
const withLayer = (source) => ({ ...definition, sources: [...definition.sources, source] });

async function layers() {
  const config = await openConfig(definition);
  const { file, line, column } = config.origin('db.host');
  return {
    value: config.value,
    redacted: config.redacted().db,
    blocking: loadConfigSync(definition).db.port,
    origins: [`${basename(file)}:${line}:${column}`, config.origin('db.port').name],
  };
}

async function faults() {
  const errors = [];
  for (const source of [
    'config/wrong.ura',
    'config/absent.ura',
    { text: 'wrokers 2', dialect: 'vibe', name: 'sent' },
  ]) {
    errors.push(await loadConfig(withLayer(source), { onWarning: 'error' }).catch((error) => error));
  }
  return errors.map((error) => ({
    isConfigError: error instanceof ConfigError,
    code: error.code,
    message: error.message.replace(process.cwd(), '.').replaceAll('\\', '/').split('\n'),
  }));
}

/** Each dialect's reader, writer and layout loads on demand, so each is a file that a bundle or a trace could lack. */
function texts() {
  const builtIn = ['barkml', 'yumly', 'gura', 'cleo', 'scf', 'vibe', 'json'];
  return [...builtIn, yaml, toml].map((dialect) => {
    const text = editConfig(stringifyConfig({ port: 80 }, { dialect }), 'port', 443, { dialect });
    return parseConfig(builtIn.includes(dialect) ? formatConfig(text, { dialect }) : text, { dialect }).port;
  });
}

async function watch() {
  const file = join(mkdtempSync('watched-'), 'live.ura');
  const save = (text) => {
    writeFileSync(`${file}.draft`, text);
    renameSync(`${file}.draft`, file);
  };
  let settle;
  const outcomeOf = (text) =>
    new Promise((resolve) => {
      settle = resolve;
      save(text);
    });
  save('workers: 2\n');
  const watcher = await watchConfig(withLayer(file), {
    onChange: (next) => settle(next.workers),
    onError: (error) => settle(error.code),
  });
  const seen = [watcher.current.workers, await outcomeOf('workers: 8\n'), await outcomeOf('workers: "many"\n')];
  await watcher.close();
  return [...seen, watcher.current.workers];
}

export async function report() {
  return { layers: await layers(), faults: await faults(), texts: texts(), watch: await watch() };
}
