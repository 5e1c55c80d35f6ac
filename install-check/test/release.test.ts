import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { publishedPackages } from '../../scripts/workspace.mjs';
import { copyWorkTree, PUBLISHED, ROOT } from '../support/checkout';
import { run } from '../support/process';
import { scratchFolder } from '../support/project';

const hasChangesets = readdirSync(join(ROOT, '.changeset')).some((file) => file.endsWith('.md'));
const isFirstRelease = PUBLISHED.every(({ manifest }) => manifest.version === '0.0.0');

describe.runIf(hasChangesets)('changeset version, on a copy', () => {
  const copy = scratchFolder();

  beforeAll(async () => {
    await run(await copyWorkTree(copy), join(ROOT, 'node_modules/.bin/changeset'), 'version');
  });

  it('gives every published package the same version', () => {
    const versions = new Set(publishedPackages(copy).map(({ manifest }) => manifest.version));
    expect([...versions]).toEqual([isFirstRelease ? '0.1.0' : expect.any(String)]);
  });

  it('changes nothing else in a manifest', () => {
    const unversioned = (root: string) => publishedPackages(root).map(({ manifest }) => ({ ...manifest, version: '' }));
    expect(unversioned(copy)).toEqual(unversioned(ROOT));
  });

  it('leaves the root and the private packages alone', async () => {
    const changed = await run(copy, 'git', 'ls-files', '--modified', '--others', '--', ':!.changeset');
    const expected = PUBLISHED.flatMap(({ folder }) => [`${folder}/CHANGELOG.md`, `${folder}/package.json`]);
    expect(changed.trim().split('\n').sort()).toEqual(expected.sort());
  });

  it.runIf(isFirstRelease).each(PUBLISHED)('says in the changelog of $folder what users get', ({ folder }) => {
    const changelog = readFileSync(join(copy, folder, 'CHANGELOG.md'), 'utf8');
    expect(changelog).toMatch(/^# \S+\n\n## 0\.1\.0\n\n### Minor Changes\n\n- .+\.\n/);
  });
});
