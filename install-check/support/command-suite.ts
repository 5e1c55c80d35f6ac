import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readManifest } from '../../scripts/workspace.mjs';
import { ROOT } from './checkout';
import type { Project } from './project';

/** What the `polyconf` command gives a project that also has zod, however it was installed. */
export function describeCommand(project: Project): void {
  describe('the command', () => {
    it('prints its version', async () => {
      const { version } = readManifest(join(ROOT, 'apps/cli'));
      expect(await project.command('polyconf', '--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
    });

    it('merges Gura, YAML and TOML', async () => {
      project.write('host.yaml', 'host: shop\n');
      project.write('debug.toml', 'debug = true\n');
      const { stdout, ...rest } = await project.command('polyconf', 'print', 'app.ura', 'host.yaml', 'debug.toml');
      expect(rest).toEqual({ status: 0, stderr: '' });
      expect(JSON.parse(stdout)).toEqual({ host: 'shop', port: 8080, debug: true });
    });

    it('checks files against a TypeScript schema', async () => {
      const check = (file: string) => project.command('polyconf', 'check', file, '--schema', 'schema.ts');
      expect(await check('app.ura')).toMatchObject({ status: 0 });
      expect(await check('wrong.ura')).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('wrong.ura:2:7: port'),
      });
    });
  });
}
