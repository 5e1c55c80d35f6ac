import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { publishedPackages, readManifest } from '../../scripts/workspace.mjs';
import { run } from './process';

export const ROOT = join(import.meta.dirname, '../..');
export const PUBLISHED = publishedPackages(ROOT);
export const ZOD = `zod@${readManifest(ROOT).devDependencies.zod}`;
export const NPM_INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund'];

/** Makes `folder` a repository of one commit, with the work tree's files as they stand. It needs no history. */
export async function copyWorkTree(folder: string): Promise<string> {
  const listed = await run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listed.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  const settings = ['user.name=polyconf', 'user.email=polyconf@example.invalid', 'commit.gpgsign=false'];
  await run(folder, 'git', 'init', '--initial-branch=main');
  await run(folder, 'git', 'add', '.');
  await run(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--no-verify', '-m', 'Copy');
  return folder;
}
