import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { expectReport } from '../support/program-suite';
import { Project, scratchFolder } from '../support/project';
import { requireTool } from '../support/tools';

const project = new Project().withPackages();

/** A folder with the config files, and no node_modules in it or above it. */
function deployment(): string {
  const folder = scratchFolder();
  cpSync(project.path('config'), join(folder, 'config'), { recursive: true });
  return folder;
}

async function trace(entry: string): Promise<string[]> {
  const options = { base: project.folder, processCwd: project.folder };
  return [...(await requireTool('@vercel/nft').nodeFileTrace([project.path(entry)], options)).fileList];
}

describe.each([
  ['main.mjs', 'esm'],
  ['main.cjs', 'cjs'],
] as const)('%s', (entry, format) => {
  it('runs once esbuild has bundled it', async () => {
    const folder = deployment();
    const options = { format, bundle: true, minify: true, platform: 'node' } as const;
    const { warnings } = await build({ entryPoints: [project.path(entry)], outfile: join(folder, entry), ...options });
    expect(warnings).toEqual([]);
    await expectReport(folder, entry);
  });

  it('runs once webpack has bundled it', async () => {
    const folder = deployment();
    const stats = await promisify(requireTool('webpack'))({
      mode: 'production',
      target: 'node20',
      context: project.folder,
      entry: `./${entry}`,
      output: { path: folder, filename: entry, module: format === 'esm' },
      experiments: { outputModule: format === 'esm' },
      // esbuild's test minifies, in a fraction of the time.
      optimization: { minimize: false },
    });
    expect(stats.toJson('errors-warnings')).toMatchObject({ errors: [], warnings: [] });
    await expectReport(folder, entry);
  });

  it('runs from the files of a trace', async () => {
    const folder = deployment();
    for (const file of await trace(entry)) cpSync(project.path(file), join(folder, file));
    await expectReport(folder, entry);
  });
});

it('gets a config file into a trace only if its path is absolute', async () => {
  project.write(
    'paths.mjs',
    `import { join } from 'node:path';
    import { loadConfig } from 'polyconf';
    await loadConfig([join(process.cwd(), 'app.ura'), 'wrong.ura']);`,
  );
  expect((await trace('paths.mjs')).filter((file) => file.endsWith('.ura'))).toEqual(['app.ura']);
});
