import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { beforeAll, expect, it } from 'vitest';
import { readManifest } from '../../scripts/workspace.mjs';
import { copyWorkTree, ROOT, ZOD } from '../support/checkout';
import { describeCommand } from '../support/command-suite';
import { describeLibrary } from '../support/library-suite';
import { Project, scratchFolder } from '../support/project';

const project = new Project();
const installed = project.path('node_modules/polyconf');

beforeAll(async () => project.install(`git+${pathToFileURL(await copyWorkTree(scratchFolder()))}`, ZOD));

describeLibrary(project);
describeCommand(project);

it('ships only the bundle, the README and the licence', () => {
  expect(readdirSync(installed).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
  expect(readdirSync(join(installed, 'dist')).sort()).toEqual([
    'cli.js',
    'index.cjs',
    'index.d.cts',
    'index.d.ts',
    'index.js',
  ]);
});

it('asks for the same outside libraries as the packages in the bundle', () => {
  const outside = ['apps/cli', 'packages/language-service', 'packages/toml', 'packages/yaml']
    .flatMap((folder) => Object.entries<string>(readManifest(join(ROOT, folder)).dependencies))
    .filter(([, range]) => !range.startsWith('workspace:'));
  const { dependencies, peerDependencies } = readManifest(installed);
  expect(dependencies).toEqual(Object.fromEntries(outside));
  expect(peerDependencies).toEqual(readManifest(join(ROOT, 'packages/polyconf')).peerDependencies);
});

it('satisfies publint', async () => {
  expect((await publint({ pkgDir: installed, pack: false })).messages).toEqual([]);
});
