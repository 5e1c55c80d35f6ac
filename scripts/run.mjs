// Installs and builds what a task needs, then runs it, on a machine that has only Node and npm.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { publishedPackages, ROOT, readManifest, tarballName } from './workspace.mjs';

const { packageManager } = readManifest(ROOT);
const startedByPnpm = process.env.npm_config_user_agent?.startsWith('pnpm/');

/** Backslashes are doubled only before a quote, the closing one included. */
const quotedForCmd = (word) => `"${word.replace(/(\\*)("|$)/g, '$1$1$2$2')}"`;

function run([command, ...args], options) {
  // On Windows npx and pnpm are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && command !== process.execPath;
  const call = shell ? [[command, ...args.map(quotedForCmd)].join(' ')] : [command, args];
  const { status, error } = spawnSync(...call, { cwd: ROOT, stdio: 'inherit', shell, ...options });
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
  const modules = join(ROOT, 'node_modules');
  if (existsSync(join(modules, '.package-lock.json'))) rmSync(modules, { recursive: true });
  pnpm(['install', '--frozen-lockfile', '--config.confirm-modules-purge=false'], aside);
}

/** Runs a task of turbo.json, for every package or for one app and what it depends on. */
function turbo(task, app) {
  install();
  const filter = app ? [`--filter={./apps/${app}}...`] : [];
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1' };
  // turbo finds pnpm only when pnpm starts it.
  pnpm(['exec', 'turbo', 'run', task, '--output-logs=errors-only', ...filter], { ...aside, env });
}

function vitest(...args) {
  run([process.execPath, join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', ...args]);
}

const tasks = {
  build: () => turbo('build'),
  test(...args) {
    turbo('build:js');
    vitest(...args);
  },
  demo(...args) {
    turbo('build:js', 'example');
    // npm starts scripts in the project's root, but a path on the command line means where the user stood.
    run([process.execPath, join(ROOT, 'apps/example/dist/main.js'), ...args], { cwd: process.env.INIT_CWD });
  },
  bench(...args) {
    turbo('build:js');
    run([process.execPath, join(ROOT, 'bench/run.mjs'), ...args]);
  },
  fuzz(subject = '', seconds = '300') {
    process.env.POLYCONF_FUZZ_SECONDS = seconds;
    const only = subject && subject !== 'all' ? ['--testNamePattern', `^${subject} `] : [];
    install();
    vitest('fuzz.test.ts', ...only);
  },
  playground(...args) {
    turbo('build:page', 'playground');
    pnpm(['--filter=./apps/playground', 'run', 'start', ...args]);
  },
  pack(destination = '.') {
    const filters = publishedPackages().map(({ folder }) => `--filter=./${folder}`);
    // turbo restores cached files without deleting others, and a tarball must hold no file of an earlier build.
    for (const { folder } of publishedPackages()) rmSync(join(ROOT, folder, 'dist'), { recursive: true, force: true });
    turbo('build');
    const folder = resolve(process.env.INIT_CWD ?? '', destination);
    pnpm([...filters, 'pack', '--pack-destination', folder]);
    // pnpm and Yarn look on the registry for what a tarball depends on, unless a project's `resolutions` say otherwise.
    const resolutions = publishedPackages().map(({ manifest }) => [
      manifest.name,
      `file:${join(folder, tarballName(manifest))}`,
    ]);
    writeFileSync(join(folder, 'resolutions.json'), `${JSON.stringify(Object.fromEntries(resolutions), null, 2)}\n`);
  },
  'test:install'(...args) {
    install();
    pnpm(['--dir=install-check/tools', 'install', '--frozen-lockfile'], aside);
    vitest('--root=install-check', ...args);
  },
  'test:browser'() {
    turbo('build:page', 'playground');
    pnpm(['--filter=./apps/playground', 'run', 'test:browser']);
  },
  vsix() {
    turbo('build:js', 'vscode');
    pnpm(['--filter=./apps/vscode', 'run', 'package']);
  },
  'test:vscode'() {
    tasks.vsix();
    vitest('--root=apps/vscode');
  },
  pnpm: (...args) => pnpm(args),
};

const [task, ...args] = process.argv.slice(2);
if (!Object.hasOwn(tasks, task)) {
  console.error(`usage: node scripts/run.mjs ${Object.keys(tasks).join('|')} [ARGUMENT…]`);
  process.exit(2);
}
tasks[task](...args);
