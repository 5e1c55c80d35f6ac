import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Makes a folder with these files for the current test, and gives the function that names a path in it. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): (path?: string) => string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'polyconf-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return (path = '') => join(folder, path);
}
