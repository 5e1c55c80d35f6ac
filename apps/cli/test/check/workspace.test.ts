import { symlinkSync } from 'node:fs';
import { expect, it } from 'vitest';
import { project } from '../support/command';

it.each([
  ['link', 'ws/b.ura', 'b.ura'],
  ['ws', 'link/b.ura', 'b.ura'],
  ['link', 'ws/gone/b.ura', 'gone/b.ura'],
  ['link', 'ws/outer.ura', 'outer.ura'],
  ['link', 'c.ura', '../c.ura'],
])('annotates from the workspace %s the file %s as %s', async (workspace, file, shown) => {
  const { run, path } = project({ 'ws/b.ura': 'a: yes', 'c.ura': 'a: yes' });
  symlinkSync('ws', path('link'));
  symlinkSync('../c.ura', path('ws/outer.ura'));
  const { stdout } = await run(`check ${file} --format github`, { env: { GITHUB_WORKSPACE: path(workspace) } });
  expect(stdout).toContain(`::error file=${shown},`);
});
