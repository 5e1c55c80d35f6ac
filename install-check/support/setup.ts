import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { ROOT } from './checkout';
import { run } from './process';

declare module 'vitest' {
  interface ProvidedContext {
    scratch: string;
  }
}

/** Packs the tarballs, by the README's command, into a scratch folder that the projects share. */
export default async function setup(project: TestProject): Promise<() => void> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'polyconf-install-')));
  const remove = (): void => rmSync(scratch, { recursive: true, force: true });
  try {
    await run(ROOT, 'npm', 'run', 'pack', '--', join(scratch, 'tarballs'));
  } catch (error) {
    remove();
    throw error;
  }
  project.provide('scratch', scratch);
  return remove;
}
