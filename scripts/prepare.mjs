// An install from git gets only the root package, so this makes it a bundle of the library and the command.
// npm knows nothing of the workspace: the outside libraries that they import are the root's own dependencies.
import { realpathSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { entriesOf, ROOT, readManifest } from './workspace.mjs';

const { INIT_CWD, npm_command, npm_config_global, npm_config_user_agent, npm_lifecycle_event } = process.env;

// An install in a clone needs no bundle. From git, npm and pnpm run one such install, and then this script again: npm as
// `prepare`, pnpm as `prepack`.
const isInstallInClone =
  npm_config_user_agent?.startsWith('pnpm/') ||
  (['install', 'ci'].includes(npm_command) &&
    !npm_config_global &&
    realpathSync(INIT_CWD ?? '.') === realpathSync('.'));

if (npm_lifecycle_event === 'prepack' || !isInstallInClone) {
  const { isOutsideLibrary: external } = await import('./build/bundle.mjs');
  const { default: buildCli } = await import('../apps/cli/build.mjs');
  const { buildLibrary } = await import('./build/library.mjs');
  const { writeTypes } = await import('./build/types.mjs');
  const dir = resolve('dist');
  const library = { input: entriesOf({ folder: 'packages/polyconf', manifest: readManifest(ROOT) }), dir, external };
  rmSync(dir, { recursive: true, force: true });
  await Promise.all([buildLibrary(library), buildCli(resolve('dist/cli')), writeTypes([library])]);
}
