import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { dialect010, parse as parseBarkml } from '@polyconf/barkml';
import type { Warning as CoreWarning, WarningCode as CoreWarningCode, Dialect } from '@polyconf/core';
import {
  type ConfigDefinition,
  ConfigError,
  defineConfig,
  editConfig,
  findConfig,
  formatConfig,
  loadConfig,
  loadConfigSync,
  openConfig,
  parseConfig,
  stringifyConfig,
  type Warning,
  type WarningCode,
  watchConfig,
} from 'polyconf';
import { dialect as toml } from 'polyconf/toml';
import { dialect as yaml } from 'polyconf/yaml';
import { z } from 'zod';
import { folderWith } from '../folder.mjs';

const cwd = folderWith({
  'app.ura': 'wait: "1m30s"\ncert: "tls.crt"\ndb:\n    pool: 5\n    host: "localhost"\n',
  'app.production.json': '{ "db": { "host": "db" } }',
  '.env': 'PORT=3000\n',
  'secrets/db_password': 'hunter2\n',
  'token.txt': 'abc\n',
  'shared/hosts.ura': 'hosts: ["a"]\n',
  'importer.ura': 'import "hosts.ura"\n',
});

const definition = defineConfig({
  schema: z.object({
    port: z.int().default(80).meta({ env: 'PORT' }),
    wait: z.number().meta({ unit: 'ms' }),
    cert: z.string().meta({ relativeToFile: true }),
    dsn: z.string().optional().meta({ secret: true }),
    old: z.string().optional().meta({ deprecated: true }),
    db: z.object({ host: z.string(), password: z.string(), size: z.int().meta({ renamedFrom: 'pool' }) }),
  }),
  sources: ['app.ura', { secrets: 'secrets' }, { secrets: 'missing', optional: true }],
  profile: 'production',
  envPrefix: 'APP',
  dotenv: true,
  env: {},
  cwd,
  onWarning: () => {},
});

const expected = {
  port: 3000,
  wait: 90_000,
  cert: join(cwd, 'tls.crt'),
  db: { host: 'db', password: 'hunter2', size: 5 },
};

test('loads a definition', async () => {
  const config = await loadConfig(definition);
  const size: number = config.db.size;
  assert.equal(size, 5);
  assert.deepEqual(config, expected);
  assert.deepEqual(loadConfigSync(definition), expected);
  const plain: ConfigDefinition = { sources: { text: 'a: 1', dialect: 'gura', name: 'embedded' } };
  assert.deepEqual(await loadConfig(plain), { a: 1 });
});

test('takes overrides, _FILE variables and empty variables', async () => {
  const env = { APP_DSN_FILE: join(cwd, 'token.txt'), APP_WAIT: '' };
  const overrides = { 'db.size': '7', port: undefined };
  const config = await loadConfig(definition, { env, overrides, fileVariables: true, ignoreEmptyEnv: true });
  assert.deepEqual(config, { ...expected, dsn: 'abc', db: { ...expected.db, size: 7 } });
});

test('opens a config with its warnings, origins and redacted value', async () => {
  const config = await openConfig(definition);
  const warnings: readonly Warning[] = config.warnings;
  const codes: CoreWarningCode[] = warnings.map(({ code }: CoreWarning): WarningCode => code);
  assert.deepEqual(codes, ['deprecated']);
  assert.deepEqual(config.redacted(), { ...expected, db: { ...expected.db, password: '[hidden]' } });
  assert.deepEqual(config.origin('port'), { kind: 'env', name: 'PORT', file: join(cwd, '.env'), line: 1 });
  const [host] = config.explain({ path: 'db.host', reveal: true });
  assert.equal(host?.value, 'db');
  assert.equal(host?.overrode[0]?.value, 'localhost');
  const origin = config.origin('db.host');
  const line: number | undefined = origin?.kind === 'file' ? origin.line + 0 : undefined;
  assert.equal(line, 1);
});

test('turns warnings into errors', async () => {
  await assert.rejects(loadConfig(definition, { onWarning: 'error' }), ConfigError);
});

test('watches a definition', async () => {
  const watcher = await watchConfig(definition, { onChange: (next) => void next.db.size });
  watcher.close();
  assert.deepEqual(watcher.current, expected);
});

test('interpolates, and starts imports from a base', async () => {
  const text = { text: '{ "a": "${A:-x}", "b": "$${B}" }', dialect: 'json' };
  assert.deepEqual(await loadConfig(text, { interpolate: true, env: {} }), { a: 'x', b: '${B}' });
  const imports = { base: join(cwd, 'shared') };
  assert.deepEqual(await loadConfig('importer.ura', { cwd, imports }), { hosts: ['a'] });
  assert.equal(await findConfig('app', { cwd, stopAt: cwd, onWarning: () => {} }), join(cwd, 'app.ura'));
});

test('reads and writes BarkML 0.10', () => {
  assert.deepEqual(parseConfig('a = "\\t"', { dialect: 'barkml-0.10' }), { a: '\t' });
  assert.deepEqual(parseConfig('a = "\\t"', { dialect: 'barkml' }), { a: '\\t' });
  assert.deepEqual(parseBarkml(stringifyConfig({ a: `"'` }, { dialect: dialect010 })), { a: `"'` });
});

test('edits YAML and TOML, and formats with an indent', () => {
  assert.equal(editConfig('a: 1 # one\n', 'a', 2, { dialect: yaml }), 'a: 2 # one\n');
  assert.equal(editConfig('[a]\nb = 1\n', 'a.c', 2, { dialect: toml }), '[a]\nb = 1\nc = 2\n');
  assert.equal(formatConfig('a {\nb 1\n}\n', { dialect: 'scf', indent: 'tab' }), 'a {\n\tb 1\n}\n');
});

test("wraps a built-in dialect's grammar and writer", () => {
  const wrapped: Dialect = {
    name: 'settings',
    extensions: ['.settings'],
    grammar: toml.grammar,
    write: (root, refuse) => `# Generated.\n${toml.write(root, refuse)}`,
  };
  assert.deepEqual(parseConfig(stringifyConfig({ a: 1 }, { dialect: wrapped }), { dialect: wrapped }), { a: 1 });
});
