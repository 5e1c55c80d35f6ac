// Builds the root package when it is installed from git. tsup.root.ts says what goes into it.
import { execFileSync } from 'node:child_process';
import { realpathSync, rmSync } from 'node:fs';

const { INIT_CWD, npm_command, npm_config_global, npm_config_user_agent, npm_lifecycle_event } = process.env;

// An install in a clone needs no bundle. From git, npm and pnpm run one such install, and then this script again: npm as
// `prepare`, pnpm as `prepack`.
const isInstallInClone =
  npm_config_user_agent?.startsWith('pnpm/') ||
  (['install', 'ci'].includes(npm_command) &&
    !npm_config_global &&
    realpathSync(INIT_CWD ?? '.') === realpathSync('.'));

if (npm_lifecycle_event === 'prepack' || !isInstallInClone) {
  rmSync('dist', { recursive: true, force: true });
  const tsup = 'node_modules/tsup/dist/cli-default.js';
  execFileSync(process.execPath, [tsup, '--config=tsup.root.ts', '--silent'], { stdio: ['ignore', 2, 2] });
}
