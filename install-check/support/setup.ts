import { chmodSync, mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { tarballName } from '../../scripts/workspace.mjs';
import { NPM_INSTALL, PUBLISHED, ROOT, ZOD } from './checkout';
import { run } from './process';

declare module 'vitest' {
  interface ProvidedContext {
    scratch: string;
  }
}

/** Packs the tarballs, by the manual's command, and installs them, once, into a scratch folder that the tests share. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'polyconf-install-')));
  // Blocking for as long as this takes, the runner would miss that its last worker has ended.
  const remove = (): Promise<void> => rm(scratch, { recursive: true, force: true });
  const [tarballs, installed] = [join(scratch, 'tarballs'), join(scratch, 'installed')];
  try {
    // Some tests run as another user.
    chmodSync(scratch, 0o755);
    await run(ROOT, 'npm', 'run', 'pack', '--', tarballs);
    mkdirSync(installed);
    writeFileSync(join(installed, 'package.json'), '{}');
    const specs = PUBLISHED.map(({ manifest }) => join(tarballs, tarballName(manifest)));
    await run(installed, 'npm', ...NPM_INSTALL, ...specs, ZOD);
  } catch (error) {
    await remove();
    throw error;
  }
  project.provide('scratch', scratch);
  return remove;
}
