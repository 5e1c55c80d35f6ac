import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { beforeAll, describe, expect, it } from 'vitest';
import { readManifest } from '../../scripts/workspace.mjs';
import { PUBLISHED, ROOT } from '../support/checkout';
import { run } from '../support/process';
import { scratchFolder, tarball } from '../support/project';

describe.each(PUBLISHED)('the tarball of $folder', ({ folder, manifest }) => {
  const scratch = scratchFolder();
  const unpacked = join(scratch, 'package');

  beforeAll(async () => {
    await run(scratch, 'tar', '-xzf', tarball(manifest.name));
  });

  it('holds its README, the licence, built code and nothing else', () => {
    expect(readdirSync(unpacked).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
    const built = readdirSync(join(unpacked, 'dist'), { recursive: true, withFileTypes: true });
    const names = built.filter((entry) => entry.isFile()).map(({ name }) => name);
    expect(names.filter((name) => !/\.(c?js|d\.c?ts)$|^package\.json$/.test(name))).toEqual([]);
    expect(readFileSync(join(unpacked, 'LICENSE'), 'utf8')).toBe(readFileSync(join(ROOT, 'LICENSE'), 'utf8'));
    expect(readFileSync(join(unpacked, 'README.md'), 'utf8')).toBe(
      readFileSync(join(ROOT, folder, 'README.md'), 'utf8'),
    );
  });

  it('describes itself, and pins its dependencies', () => {
    const packed = readManifest(unpacked);
    expect(packed).toMatchObject({
      description: expect.stringMatching(/\w/),
      keywords: expect.arrayContaining(['config']),
      license: 'MIT',
      engines: { node: expect.stringMatching(/^>=20/) },
      sideEffects: manifest.bin ? expect.anything() : false,
    });
    for (const range of Object.values(packed.dependencies ?? {})) expect(range).toMatch(/^\d+\.\d+\.\d+/);
  });

  it('satisfies publint', async () => {
    expect((await publint({ pkgDir: unpacked, pack: false })).messages).toEqual([]);
  });

  // A package that is only a command has nothing to import.
  if (manifest.exports) {
    it('satisfies are-the-types-wrong', async () => {
      const packed = createPackageFromTarballData(new Uint8Array(readFileSync(tarball(manifest.name))));
      const report = await checkPackage(packed);
      expect(report).toMatchObject({ types: { kind: 'included' }, problems: [] });
    });
  }
});
