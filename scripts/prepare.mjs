// An install from git gets only the root package, so this makes it a bundle of the library and the command.
// npm knows nothing of the workspace: the outside libraries that they import are the root's own dependencies.
import { realpathSync, rmSync } from 'node:fs';

const { INIT_CWD, npm_command, npm_config_global, npm_config_user_agent } = process.env;

// An install in a clone needs no bundle. From git, npm runs one such install, and then this script again as it packs.
const isInstallInClone =
  npm_config_user_agent?.startsWith('pnpm/') ||
  (['install', 'ci'].includes(npm_command) &&
    !npm_config_global &&
    realpathSync(INIT_CWD ?? '.') === realpathSync('.'));

if (!isInstallInClone) {
  const { build } = await import('tsup');
  const shared = {
    config: false,
    tsconfig: 'tsconfig.bundle.json',
    target: 'es2022',
    splitting: false,
    treeshake: true,
    silent: true,
  };
  rmSync('dist', { recursive: true, force: true });
  await Promise.all([
    build({ ...shared, entry: { index: 'packages/polyconf/src/index.ts' }, format: ['esm', 'cjs'], dts: true }),
    build({ ...shared, entry: { cli: 'apps/cli/src/index.ts' }, format: ['esm'] }),
  ]);
}
