// An install from git gets only the root package, so this makes it a bundle of the library and the command.
// npm knows nothing of the workspace: the outside libraries that they import are the root's own dependencies.
import { realpathSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';

const { INIT_CWD, npm_command, npm_config_global, npm_config_user_agent } = process.env;

// An install in a clone needs no bundle. From git, npm runs one such install, and then this script again as it packs.
const isInstallInClone =
  npm_config_user_agent?.startsWith('pnpm/') ||
  (['install', 'ci'].includes(npm_command) &&
    !npm_config_global &&
    realpathSync(INIT_CWD ?? '.') === realpathSync('.'));

if (!isInstallInClone) {
  const { isOutsideLibrary: external } = await import('./build/bundle.mjs');
  const { buildCommand } = await import('./build/command.mjs');
  const { buildLibrary } = await import('./build/library.mjs');
  const { writeTypes } = await import('./build/types.mjs');
  const dir = resolve('dist');
  const library = { input: { index: resolve('packages/polyconf/src/index.ts') }, dir, external };
  rmSync(dir, { recursive: true, force: true });
  await Promise.all([
    buildLibrary(library),
    buildCommand({ input: resolve('apps/cli/src/index.ts'), dir: resolve('dist/cli'), external }),
    writeTypes([library]),
  ]);
}
