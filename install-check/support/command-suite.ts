import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readManifest } from '../../scripts/workspace.mjs';
import { ROOT } from './checkout';

import type { Project } from './project';
import type { Runtime } from './runtimes';

/** The command's script, in a project with the packages. */
export const COMMAND = 'node_modules/@polyconf/cli/dist/index.js';

/** What the `polyconf` command gives a project that also has zod, however it was installed and whatever runs it. */
export function describeCommand(project: Project, command: Runtime): void {
  const polyconf = (call: string, input?: string) => command({ cwd: project.folder, input }, ...call.split(' '));
  const success = (stdout: string) => ({ status: 0, stdout, stderr: '' });

  describe('the command', () => {
    it('prints its version', async () => {
      expect(await polyconf('--version')).toEqual(success(`${readManifest(join(ROOT, 'apps/cli')).version}\n`));
    });

    it('merges Gura, YAML, TOML and standard input', async () => {
      const call = 'print config/base.ura config/host.yaml config/base.production.toml - --dialect json';
      const value = { name: 'cart', db: { host: 'db.internal', port: 5432, dsn: 'hunter2' }, workers: 4 };
      expect(await polyconf(call, '{"name": "cart"}')).toEqual(success(`${JSON.stringify(value, null, 2)}\n`));
    });

    it('checks files against a TypeScript schema', async () => {
      expect(await polyconf('check app.ura wrong.ura --schema schema.ts')).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^wrong\.ura:2:7: port.*2 files checked: 1 problem\n$/s),
      });
    });

    it('loads the definition in polyconf.config.ts', async () => {
      expect(await polyconf('get db.host')).toEqual(success('db.internal\n'));
    });

    it('edits a file in place, and converts it', async () => {
      project.write('edited.ura', 'port: 80 # public\n');
      expect(await polyconf('set edited.ura port 443')).toEqual(success(''));
      expect(await polyconf('convert edited.ura edited.yaml')).toEqual(success(''));
      expect([project.read('edited.ura'), project.read('edited.yaml')]).toEqual(Array(2).fill('port: 443 # public\n'));
    });
  });
}
