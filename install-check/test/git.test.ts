import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { beforeAll, describe, expect, it } from 'vitest';
import { readManifest } from '../../scripts/workspace.mjs';
import { copyWorkTree, PUBLISHED, ROOT } from '../support/checkout';
import { installByManual, NPM, PNPM, testInstalled, YARN_1 } from '../support/managers';
import { Project, scratchFolder } from '../support/project';
import { testTypes } from '../support/types';

const clone = scratchFolder();

beforeAll(async () => {
  await copyWorkTree(clone);
});

describe.each(Object.entries({ npm: NPM, pnpm: PNPM, 'Yarn 1': YARN_1 }))('%s, from git', (_, manager) => {
  const project = new Project();
  const installed = project.path('node_modules/polyconf');

  beforeAll(() => installByManual(project, manager, 'git+file:', ['/path/to/polyconf', clone]));

  testInstalled(project, manager);

  // Each manager builds the same bundle.
  if (manager !== NPM) return;

  testTypes(project);

  it('has each provider', async () => {
    expect(await project.node('providers.mjs')).toEqual(Array(4).fill('provider'));
  });

  it('ships only the bundle, the README and the licence', () => {
    expect(readdirSync(installed).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
  });

  it('satisfies publint', async () => {
    expect((await publint({ pkgDir: installed, pack: false })).messages).toEqual([]);
  });
});

describe('the root package', () => {
  const root = readManifest(ROOT);
  const facade = readManifest(join(ROOT, 'packages/polyconf'));

  function outsideLibrariesOf(name: string): [string, string][] {
    const { dependencies = {} } = PUBLISHED.find(({ manifest }) => manifest.name === name)?.manifest ?? {};
    return Object.entries<string>(dependencies).flatMap(([each, range]) =>
      range.startsWith('workspace:') ? outsideLibrariesOf(each) : [[each, range]],
    );
  }

  it('asks for the same outside libraries as the packages in its bundle', () => {
    expect(root.dependencies).toEqual(Object.fromEntries(outsideLibrariesOf('@polyconf/cli')));
    expect(root.peerDependencies).toEqual(facade.peerDependencies);
    const pinned = Object.assign({}, ...PUBLISHED.map(({ manifest }) => manifest.devDependencies));
    expect(root.devDependencies.yaml).toBe(pinned.yaml);
  });

  it("has the facade's public entries", () => {
    const { './internal': _, ...entries } = facade.exports;
    expect(root.exports).toEqual(entries);
  });
});
