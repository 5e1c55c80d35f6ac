// Installs and builds what a task needs, then runs it, on a machine that has only Node and npm.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { publishedPackages } from './workspace.mjs';

const root = join(import.meta.dirname, '..');
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const startedByPnpm = process.env.npm_config_user_agent?.startsWith('pnpm/');

function run([command, ...args], options) {
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1' };
  const shell = process.platform === 'win32' && command !== process.execPath;
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', env, shell, ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

function pnpm(args, options) {
  run(startedByPnpm ? ['pnpm', ...args] : ['npx', '--yes', packageManager, ...args], options);
}

// Set-up talks on standard error, which leaves standard output to the task.
const aside = { stdio: ['ignore', process.stderr, process.stderr] };

function install() {
  // A plain `npm install` damages pnpm's folders in ways that pnpm does not notice.
  const modules = join(root, 'node_modules');
  if (existsSync(join(modules, '.package-lock.json'))) rmSync(modules, { recursive: true });
  pnpm(['install', '--frozen-lockfile', '--config.confirm-modules-purge=false'], aside);
}

function build(...filters) {
  install();
  pnpm(['exec', 'turbo', 'run', 'build', '--output-logs=errors-only', ...filters], aside);
}

const tasks = {
  build,
  test(...args) {
    build();
    pnpm(['exec', 'vitest', 'run', ...args]);
  },
  demo(...args) {
    build('--filter=./apps/example');
    // npm starts scripts in the project's root, but a path on the command line means where the user stood.
    run([process.execPath, join(root, 'apps/example/dist/main.js'), ...args], { cwd: process.env.INIT_CWD });
  },
  bench(...args) {
    build('--filter=./packages/*');
    run([process.execPath, join(root, 'bench/run.mjs'), ...args]);
  },
  fuzz(dialect = '', seconds = '300') {
    process.env.POLYCONF_FUZZ_SECONDS = seconds;
    const only = dialect && dialect !== 'all' ? ['--testNamePattern', `^${dialect} `] : [];
    install();
    pnpm(['exec', 'vitest', 'run', 'packages/polyconf/test/fuzz.test.ts', ...only]);
  },
  playground(...args) {
    build('--filter={./apps/playground}^...');
    pnpm(['--filter=./apps/playground', 'run', 'start', ...args]);
  },
  pack(destination = '.') {
    const filters = publishedPackages(root).map(({ folder }) => `--filter=./${folder}`);
    build(...filters);
    const folder = resolve(process.env.INIT_CWD ?? '', destination);
    pnpm([...filters, 'pack', '--pack-destination', folder]);
  },
  'test:install'(...args) {
    install();
    pnpm(['exec', 'vitest', 'run', '--root=install-check', ...args]);
  },
  'test:browser'() {
    build('--filter=./apps/playground');
    pnpm(['--filter=./apps/playground', 'run', 'test:browser']);
  },
  vsix() {
    build('--filter=./apps/vscode');
    pnpm(['--filter=./apps/vscode', 'run', 'package']);
  },
  pnpm: (...args) => pnpm(args),
};

const [task, ...args] = process.argv.slice(2);
if (!Object.hasOwn(tasks, task)) {
  console.error(`usage: node scripts/run.mjs ${Object.keys(tasks).join('|')} [ARGUMENT…]`);
  process.exit(2);
}
tasks[task](...args);
