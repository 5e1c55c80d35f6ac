import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import * as barkml from '@polyconf/barkml';
import * as cleo from '@polyconf/cleo';
import * as gura from '@polyconf/gura';
import * as json from '@polyconf/json';
import * as scf from '@polyconf/scf';
import * as toml from '@polyconf/toml';
import * as vibe from '@polyconf/vibe';
import * as yaml from '@polyconf/yaml';
import * as yumly from '@polyconf/yumly';
import {
  type Config,
  ConfigError,
  type ConfigPath,
  type ConfigSource,
  type ConfigWatcher,
  type Dialect,
  type EditOptions,
  type ErrorCode,
  editConfig,
  type FindOptions,
  type FormatOptions,
  findConfig,
  formatConfig,
  type Issue,
  type Limits,
  type LoadOptions,
  loadConfig,
  loadConfigSync,
  type Origin,
  openConfig,
  openConfigSync,
  type PlainObject,
  type PlainValue,
  parseConfig,
  type Schema,
  stringifyConfig,
  type Value,
  type WatchOptions,
  watchConfig,
} from 'polyconf';
import { z } from 'zod';
import { folderWith } from '../folder.mjs';

const schema = z.object({
  hosts: z.array(z.string()),
  ratio: z.number().default(0.5),
  debug: z.boolean(),
  db: z.object({ port: z.number(), maxSize: z.number(), user: z.string() }),
});
type Settings = z.infer<typeof schema>;

const cwd = folderWith({
  'base.ura': 'import "hosts.ura"\ndb:\n    port: 5432\n    user: $DB_USER\n',
  'hosts.ura': 'hosts: ["a"]\n',
  'conf.d/1.yaml': 'hosts: [b]\n',
  'conf.d/2.toml': '[db]\nport = 6432\n',
  'legacy.txt': Buffer.from('name café\n', 'latin1'),
  'wrong.ura': 'db:\n    password: 12345\n',
});
const dialects: Dialect[] = [yaml.dialect, toml.dialect];
const limits: Limits = { maxBytes: 1000, maxDepth: 8, maxFiles: 8, maxExpansion: 1000 };
const sources: ConfigSource[] = [
  pathToFileURL(join(cwd, 'base.ura')),
  'conf.d',
  { path: 'local.json', optional: true },
  { values: { debug: true, ratio: undefined } },
];
const options: LoadOptions<typeof schema> = {
  schema,
  cwd,
  dialects,
  limits,
  env: { DB_USER: 'shop', APP_DB__MAX_SIZE: '20' },
  envPrefix: 'APP',
  arrays: 'append',
  imports: { root: cwd },
  strict: false,
  frames: true,
};
const VALUE: Settings = { hosts: ['a', 'b'], ratio: 0.5, debug: true, db: { port: 6432, maxSize: 20, user: 'shop' } };

/** A caller's own wrapper, generic in the schema. */
function load<Output>(given: Schema<Output>, source: ConfigSource | ConfigSource[]): Promise<Output> {
  return loadConfig(source, { ...options, schema: given });
}

function describeOrigin(origin: Origin): string {
  switch (origin.kind) {
    case 'file':
      return `${origin.file}:${origin.line}:${origin.column}`;
    case 'env':
      return origin.name;
    case 'values':
    case 'default':
      return origin.kind;
  }
}

test('loads layers, typed by the schema', async () => {
  const values: Settings[] = [await loadConfig(sources, options), loadConfigSync(sources, options)];
  assert.deepEqual([...values, await load<Settings>(schema, sources)], [VALUE, VALUE, VALUE]);
});

test('loads without a schema, in a named dialect and encoding', async () => {
  const named: PlainObject = await loadConfig({ path: 'legacy.txt', dialect: 'vibe' }, { cwd, encoding: 'latin1' });
  const name: PlainValue = loadConfigSync('legacy.txt', { cwd, dialect: vibe.dialect, encoding: 'latin1' }).name;
  assert.deepEqual([named, name], [{ name: 'café' }, 'café']);
  assert.deepEqual(await Promise.all([join(cwd, 'hosts.ura')].map((file) => loadConfig(file))), [{ hosts: ['a'] }]);
});

test('opens a config, with its origins, nodes and getters', async () => {
  const config: Config<Settings> = await openConfig(sources, options);
  const anyConfig: Config<unknown> = config;
  const paths: ConfigPath[] = ['hosts[0]', ['db', 'maxSize'], 'debug', 'ratio'];
  const node: Value | undefined = config.node('db.port');
  const port: number | bigint = config.getInt('db.port');
  const fallback: string | null = config.getString('absent', null);
  assert.deepEqual([anyConfig.value, openConfigSync(sources, options).value], [VALUE, VALUE]);
  assert.deepEqual(
    [...config.files].sort(),
    ['base.ura', 'conf.d/1.yaml', 'conf.d/2.toml', 'hosts.ura'].map((name) => join(cwd, name)),
  );
  assert.deepEqual(
    paths.map((path) => describeOrigin(config.origin(path))),
    [`${join(cwd, 'hosts.ura')}:1:9`, 'APP_DB__MAX_SIZE', 'values', 'default'],
  );
  assert.deepEqual(
    paths.map((path) => config.get(path)),
    ['a', 20, true, 0.5],
  );
  assert.deepEqual([node?.kind, port, fallback], ['integer', 6432, null]);
  const { has, get, getFloat, getBool, getArray, getObject } = config;
  assert.deepEqual(
    [has('hosts.1'), get('absent', 1), getFloat('ratio'), getBool('debug'), getArray('hosts'), getObject('db')],
    [true, 1, 0.5, true, VALUE.hosts, VALUE.db],
  );
});

test('locates a fault, and hides its secret', async () => {
  const error = await load(z.object({ db: z.object({ password: z.string() }) }), 'wrong.ura').catch((each) => each);
  assert.ok(error instanceof ConfigError);
  const { name, code, specCode, file, line, column, offset, reason, hint } = error;
  const [issue]: readonly Issue[] = error.issues;
  assert.deepEqual(
    [name, code, specCode, file, line, column, offset, issue.path, issue.line],
    ['ConfigError', 'schema', undefined, join(cwd, 'wrong.ura'), 2, 15, 18, ['db', 'password'], 2],
  );
  assert.match(reason, /expected a string/);
  assert.doesNotMatch(`${error.message}${hint}${JSON.stringify(error)}`, /12345/);
  assert.equal(new ConfigError({ code: 'io', reason: 'mine', hint: 'mend it' }).message, 'mine\nhint: mend it');
});

test('keeps its error codes', () => {
  const read = (text: string, dialect = 'gura', more: LoadOptions = {}) => parseConfig(text, { dialect, cwd, ...more });
  const folder = folderWith({ 'app.ura': 'import "app.ura"\n', 'app.json': '{}' });
  const causes: [ErrorCode, () => unknown][] = [
    ['syntax', () => read('{"a": 1,}', 'json', { strict: true })],
    ['indentation', () => read('a:\n   b: 1')],
    ['duplicate-key', () => read('a: 1\na: 2')],
    ['duplicate-variable', () => read('$a: 1\n$a: 2')],
    ['undefined-variable', () => read('a: $PATH', 'gura', { env: false })],
    ['undefined-reference', () => read('a /b', 'cleo')],
    ['reference-cycle', () => read('a = m!b\nb = m!a', 'barkml')],
    ['type-mismatch', () => openConfigSync({ values: { a: 'x' } }).getInt('a')],
    ['number-range', () => read('a: u8 = 300', 'barkml')],
    ['file-not-found', () => loadConfigSync('absent.ura')],
    ['io', () => gura.parseFile(cwd)],
    ['duplicate-import', () => read('import "hosts.ura"\nimport "hosts.ura"', 'gura', { imports: true })],
    ['import-cycle', () => loadConfigSync(join(folder, 'app.ura'))],
    ['import-denied', () => loadConfigSync('base.ura', { cwd, imports: false })],
    ['encoding', () => loadConfigSync('legacy.txt', { cwd, dialect: 'vibe' })],
    ['limit', () => read('a: [[1]]', 'gura', { limits: { maxDepth: 1 } })],
    ['unknown-dialect', () => loadConfigSync('legacy.txt', { cwd })],
    ['ambiguous-config', () => findConfig('app', { cwd: folder })],
    ['schema', () => read('a: 1', 'gura', { schema })],
    ['unrepresentable', () => stringifyConfig({ a: null }, { dialect: 'vibe' })],
    ['missing-key', () => openConfigSync({ values: {} }).get('a')],
  ];
  for (const [code, cause] of causes) assert.throws(cause, { code });
});

test('finds a file in the folders above', () => {
  const root = folderWith({ '.config/app.toml': '', 'a/b/empty': '' });
  const from: FindOptions = { cwd: join(root, 'a/b'), stopAt: root };
  const found: (string | undefined)[] = [findConfig('app', { ...from, dialects }), findConfig('other', from)];
  assert.deepEqual(found, [join(root, '.config/app.toml'), undefined]);
});

test('formats, edits, parses and writes text', () => {
  const format: FormatOptions = { dialect: 'scf', strict: false, limits, frames: false };
  const edit: EditOptions = { dialect: gura.dialect, imports: true, cwd, env: {}, encoding: 'utf-8' };
  assert.equal(formatConfig('port   8080 tls{on true}', format), 'port 8080\ntls { on true }\n');
  assert.equal(editConfig('port: 80 # public\n', 'port', 443, edit), 'port: 443 # public\n');
  assert.equal(editConfig('a: 1\nb: 2\n', ['a'], undefined, edit), 'b: 2\n');
  assert.equal(stringifyConfig({ port: 80 }, { dialect: 'toml', dialects, limits }), 'port = 80\n');
  const port: number = parseConfig('port 80', { dialect: 'vibe', schema: schema.shape.db.pick({ port: true }) }).port;
  assert.equal(port, 80);
});

test('watches, and keeps the last good value', async () => {
  const file = join(folderWith({ 'app.ura': 'port: 1\n' }), 'app.ura');
  const live = z.object({ port: z.number() });
  let settle: (outcome: unknown) => void;
  const outcomeOf = (text: string) =>
    new Promise((resolve) => {
      settle = resolve;
      writeFileSync(file, text);
    });
  const watching: WatchOptions<typeof live> = {
    schema: live,
    onChange: (next, previous) => settle([previous.port, next.port]),
    onError: (error) => settle(error.name),
  };
  const watcher: ConfigWatcher<{ port: number }> = await watchConfig(file, watching);
  const seen = [await outcomeOf('port: 2\n'), await outcomeOf('port: [\n'), watcher.current];
  await watcher.close();
  assert.deepEqual(seen, [[1, 2], 'ConfigError', { port: 2 }]);
});

for (const [name, each] of Object.entries({ barkml, yumly, gura, cleo, scf, vibe, json, yaml, toml })) {
  test(`has the package of ${name}`, () => {
    const text = each.stringify({ port: 80 }, { limits });
    const file = join(folderWith({ app: text }), 'app');
    const port: number = each.parse(text, { schema: z.object({ port: z.number() }) }).port;
    assert.deepEqual([port, each.parseFile(file), each.dialect.name], [80, { port: 80 }, name]);
    assert.equal(each.parseDocument(text, { frames: false }).root.entries[0].key, 'port');
    assert.throws(() => each.parseFile('absent'), each.ConfigError);
  });
}
