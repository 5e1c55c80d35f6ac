// `npm link` leaves a bundler in the checkout, where it also finds our tsconfig files.
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { it } from 'vitest';
import { PUBLISHED, ROOT } from '../support/checkout';
import { expectReport } from '../support/program-suite';
import { Project, scratchFolder } from '../support/project';

const project = new Project();
for (const { folder, manifest } of [...PUBLISHED, { folder: 'node_modules/zod', manifest: { name: 'zod' } }]) {
  const link = project.path('node_modules', manifest.name);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(join(ROOT, folder), link);
}

it.each([
  ['main.mjs', 'esm'],
  ['main.cjs', 'cjs'],
] as const)('bundles %s against linked packages', async (entry, format) => {
  const folder = scratchFolder();
  cpSync(project.path('config'), join(folder, 'config'), { recursive: true });
  const outfile = join(folder, entry);
  await build({ entryPoints: [project.path(entry)], outfile, format, bundle: true, platform: 'node' });
  await expectReport(folder, entry);
});
