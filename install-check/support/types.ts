import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from './checkout';
import { attempt } from './process';
import type { Project } from './project';

// Without skipLibCheck, a fault in our declarations is an error too.
const NODE_PROJECT = {
  strict: true,
  target: 'es2022',
  lib: ['es2023'],
  types: ['node'],
  typeRoots: [join(ROOT, 'node_modules/@types')],
  skipDefaultLibCheck: true,
};

/** Runs `tsc --strict`, and gives its errors without their positions. */
export async function compile(project: Project, files: string[], options: object): Promise<string[]> {
  project.write('tsconfig.json', JSON.stringify({ compilerOptions: { ...NODE_PROJECT, ...options }, files }));
  const { stdout } = await attempt(project.folder, join(ROOT, 'node_modules/.bin/tsc'), '--pretty', 'false');
  return stdout
    .replace(/\(\d+,\d+\)/g, '')
    .split('\n')
    .filter(Boolean);
}

export function testTypes(project: Project): void {
  it.each([
    ['nodenext', 'nodenext', ['typed.cts', 'typed.mts']],
    ['bundler', 'preserve', ['typed.ts']],
  ])('infers the schema and refuses a wrong property under %s', async (moduleResolution, module, files) => {
    for (const file of files) if (file !== 'typed.ts') cpSync(project.path('typed.ts'), project.path(file));
    const wrong = "error TS2339: Property 'timeout' does not exist on type '{ host: string; port: number; }'.";
    const errors = await compile(project, files, { module, moduleResolution, noEmit: true });
    expect(errors).toEqual(files.map((file) => `${file}: ${wrong}`));
  });
}
