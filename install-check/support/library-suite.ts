import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { ROOT } from './checkout';
import { attempt, run } from './process';
import { type Project, scratchFolder } from './project';

const NODE_PROJECT = {
  lib: ['es2023'],
  types: ['node'],
  typeRoots: [join(ROOT, 'node_modules/@types')],
  skipDefaultLibCheck: true,
};
const LOADED = { config: { host: 'localhost', port: 8080 }, fault: { code: 'schema', line: 2, column: 7 } };

/** What `polyconf` gives a project that also has zod, however it was installed. */
export function describeLibrary(project: Project): void {
  describe('the library', () => {
    it.each(['service.mjs', 'service.cjs'])('loads a config and locates a fault in %s', async (script) => {
      expect(await project.node(script)).toEqual(LOADED);
    });

    it('throws errors that are a ConfigError to both ESM and CommonJS', async () => {
      expect(await project.node('both-formats.mjs')).toEqual({
        areTwoCopies: true,
        importedIsRequired: true,
        requiredIsImported: true,
        plainErrorIsEither: false,
      });
    });

    it.each([
      ['nodenext', 'nodenext', ['typed.mts', 'typed.cts']],
      ['bundler', 'preserve', ['typed.ts']],
    ])('infers the schema and refuses a wrong property under %s', async (moduleResolution, module, files) => {
      for (const file of files) if (file !== 'typed.ts') cpSync(project.path('typed.ts'), project.path(file));
      // Without skipLibCheck, a fault in our declarations is an error too.
      const compilerOptions = { ...NODE_PROJECT, module, moduleResolution, strict: true, noEmit: true };
      project.write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
      const { stdout } = await attempt(project.folder, join(ROOT, 'node_modules/.bin/tsc'), '--pretty', 'false');
      const errors = stdout
        .trim()
        .replace(/\(\d+,\d+\)/g, '')
        .split('\n');
      const wrong = "error TS2339: Property 'timeout' does not exist on type '{ host: string; port: number; }'.";
      expect(errors.sort()).toEqual(files.map((file) => `${file}: ${wrong}`).sort());
    });

    it.each([
      ['service.mjs', 'esm'],
      ['service.cjs', 'cjs'],
    ] as const)('still loads its config once esbuild has bundled %s', async (script, format) => {
      const deployed = scratchFolder();
      const outfile = join(deployed, script);
      await build({
        entryPoints: [project.path(script)],
        outfile,
        format,
        bundle: true,
        minify: true,
        platform: 'node',
      });
      for (const file of ['app.ura', 'wrong.ura']) cpSync(project.path(file), join(deployed, file));
      expect(JSON.parse(await run(deployed, process.execPath, outfile))).toEqual(LOADED);
    });
  });
}
