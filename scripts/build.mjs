// Builds the JavaScript of every package and app but the playground. With --types, the declaration files too.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { bundle, isPackageName } from './build/bundle.mjs';
import { buildCommand } from './build/command.mjs';
import { buildLibrary } from './build/library.mjs';
import { entriesOf, ROOT, workspacePackages } from './workspace.mjs';

const { values: flags, positionals: folders } = parseArgs({
  options: { types: { type: 'boolean' } },
  allowPositionals: true,
});

/** The facade carries its built-in dialects, which saves a service their look-ups. Core stays out: one ConfigError. */
const carriedBy =
  ({ manifest }) =>
  (name) =>
    manifest.name === 'polyconf' && /^@polyconf\/(?!core|toml|yaml)/.test(name);

async function buildApp({ folder, manifest, dir }) {
  const own = join(ROOT, folder, 'build.mjs');
  if (existsSync(own)) return (await import(pathToFileURL(own))).default(dir);
  const input = ['src/index.ts', 'src/main.ts'].map((file) => join(ROOT, folder, file)).find(existsSync);
  return manifest.bin ? buildCommand({ input, dir }) : bundle({ input, dir, format: 'esm' });
}

const targets = workspacePackages()
  .filter(({ folder }) => folders.length === 0 || folders.some((each) => folder.startsWith(each)))
  .filter(({ folder }) => folder !== 'apps/playground')
  .map((each) => ({ ...each, input: entriesOf(each), dir: join(ROOT, each.folder, 'dist') }));

for (const { dir } of targets) rmSync(dir, { recursive: true, force: true });
await Promise.all(
  targets.map((each) => (each.manifest.exports ? buildLibrary({ ...each, carries: carriedBy(each) }) : buildApp(each))),
);

if (flags.types) {
  const { writeTypes } = await import('./build/types.mjs');
  const libraries = targets.filter(({ manifest }) => manifest.exports);
  await writeTypes(libraries.map((each) => ({ ...each, external: isPackageName })));
}
