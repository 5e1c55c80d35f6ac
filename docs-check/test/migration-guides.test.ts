// Runs the code of the pages on flags and on moving in, against the built packages and the real libraries.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { codeBlocksOf } from '../support/pages';
import { Project } from '../support/project';

const FLAGS = 'docs/reference/flags.md';
const NODE_CONFIG = 'docs/guides/from-node-config.md';
const CONVICT = 'docs/guides/from-convict.md';

type Env = Record<string, string>;

function projectOf(page: string) {
  const { path } = new Project().withFiles(codeBlocksOf(page));
  const node = (args: string[], env: Env = {}) =>
    spawnSync(process.execPath, args, { cwd: path(), encoding: 'utf8', env });
  return { path, node };
}

/** Loads the page's service with the other library, which `oldValue` calls, and with polyconf. */
function loadBoth(page: string, oldValue: string, env: Env, args: string[], files: Env = {}) {
  const { path, node } = projectOf(page);
  const script = `
    import { createRequire } from 'node:module';
    import { loadConfig } from 'polyconf';
    import definition from './polyconf.config.mjs';
    const require = createRequire(import.meta.url);
    console.log(JSON.stringify({ ours: await loadConfig(definition), theirs: ${oldValue} }));`;
  for (const [name, text] of Object.entries({ ...files, 'both.js': script })) writeFileSync(path(name), text);
  const { stdout, stderr } = node(['both.js', ...args], env);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

it.each([NODE_CONFIG, CONVICT])('follows %s in a CommonJS project', (page) => {
  const project = new Project();
  project.write('package.json', '{ "type": "commonjs" }');
  project.follow(codeBlocksOf(page)).expectSuccess('node server.cjs');
});

it('exits with 0 and standard output for help, and with 1 and standard error for a mistake', () => {
  const { node } = projectOf(FLAGS);
  expect(node(['server.js', '--help'])).toMatchObject({ status: 0, stderr: '' });
  expect(node(['server.js', '--port', 'x'])).toMatchObject({ status: 1, stdout: '' });
});

describe('the service from node-config', () => {
  const variables = { PORT: '8080', CORS_ORIGINS: '["https://a.example"]', DATABASE_URL: 'postgres://u:p@db/shop' };
  const localFiles = {
    'config/local.yaml': 'db: { pool: { min: 2, max: 9 } }\nserver: { port: 1 }',
    'config/local-production.yaml': 'db: { pool: { min: 3 } }',
  };

  it.each<[Env, Env]>([
    [{}, {}],
    [{ NODE_ENV: 'test', PORT: '', LOG_LEVEL: '' }, {}],
    [{ NODE_ENV: 'production', ...variables, LOG_LEVEL: 'error', NEW_CHECKOUT: 'true' }, {}],
    [{ NODE_ENV: 'production', PORT: '2' }, localFiles],
  ])('loads the same values with %j', (env, files) => {
    const { ours, theirs } = loadBoth(NODE_CONFIG, "require('config')", env, [], files);
    expect(ours).toEqual(theirs);
  });
});

describe('the service from convict', () => {
  const variables = { PORT: '81', SESSION_LIFETIME: '12 hours', SESSION_SECRET: 's', ADMINS: 'a,b', PROXY: 'p' };

  it.each<[Env, string[]]>([
    [{}, []],
    [{ NODE_ENV: 'production' }, ['--no-metrics']],
    [{ NODE_ENV: 'production', ...variables, METRICS: 'false' }, ['--timeout=1500']],
    [
      { ...variables, METRICS: 'false' },
      ['--port', '82', '--timeout', '1 minute', '--admins', 'c', '--admins', 'd', '--metrics'],
    ],
  ])('loads the same values with %j and %j', (env, args) => {
    const { ours, theirs } = loadBoth(CONVICT, "require('./old-config.cjs').getProperties()", env, args);
    expect(ours).toEqual(theirs);
  });
});
