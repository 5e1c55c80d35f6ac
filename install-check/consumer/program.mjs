// What a service does with polyconf. Wherever it runs, with APP_DB__PORT=6432, its report must equal report.json.
import { mkdtempSync, renameSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  ConfigError,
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

const schema = z.object({
  name: z.string(),
  workers: z.int().default(1),
  db: z.object({ host: z.string(), port: z.int(), password: z.string() }),
});
const sources = ['config/base.ura', pathToFileURL('config/host.yaml'), 'config/workers.toml'];
const options = { schema, dialects: [yaml, toml], envPrefix: 'APP' };

async function layers() {
  const config = await openConfig(sources, options);
  const { file, line, column } = config.origin('db.host');
  return {
    value: config.value,
    blocking: loadConfigSync(sources, options).db.port,
    origins: [`${basename(file)}:${line}:${column}`, config.origin('db.port').name],
  };
}

async function faults() {
  const errors = [];
  for (const file of ['config/wrong.ura', 'config/absent.ura']) {
    errors.push(await loadConfig([...sources, file], options).catch((error) => error));
  }
  return errors.map((error) => ({
    isConfigError: error instanceof ConfigError,
    code: error.code,
    message: error.message.replaceAll('\\', '/').split('\n'),
  }));
}

/** Each dialect's reader, writer and layout loads on demand, so each is a file that a bundle or a trace could lack. */
function texts() {
  const written = (dialect) => stringifyConfig({ port: 80 }, { dialect });
  const edited = (dialect) => formatConfig(editConfig(written(dialect), 'port', 443, { dialect }), { dialect });
  const builtIn = ['barkml', 'yumly', 'gura', 'cleo', 'scf', 'vibe', 'json'];
  return [
    ...builtIn.map((dialect) => parseConfig(edited(dialect), { dialect }).port),
    ...[yaml, toml].map((dialect) => parseConfig(written(dialect), { dialect }).port),
  ];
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
  const watcher = await watchConfig(['config/base.ura', file], {
    ...options,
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
