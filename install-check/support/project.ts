import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { inject } from 'vitest';
import { tarballName } from '../../scripts/workspace.mjs';
import { NPM_INSTALL, PUBLISHED } from './checkout';
import { run } from './process';

export const TARBALLS = join(inject('scratch'), 'tarballs');

export function scratchFolder(): string {
  return mkdtempSync(join(inject('scratch'), 'folder-'));
}

export function tarball(name: string): string {
  return join(TARBALLS, tarballName(PUBLISHED.find(({ manifest }) => manifest.name === name)?.manifest));
}

/** A user's project outside the checkout. It starts with the files of `template` and no dependency. */
export class Project {
  readonly folder = scratchFolder();

  constructor(template = 'consumer') {
    cpSync(join(import.meta.dirname, '..', template), this.folder, { recursive: true });
    this.write('package.json', JSON.stringify({ name: 'service', private: true }));
    // The program is written once, and its twin reaches polyconf through `require`.
    for (const name of ['main', 'program'].filter((each) => existsSync(this.path(`${each}.mjs`)))) {
      this.write(
        `${name}.cjs`,
        transformSync(this.read(`${name}.mjs`), { format: 'cjs' }).code.replace('.mjs"', '.cjs"'),
      );
    }
  }

  /** Gives the project what npm installed from all the tarballs, and zod. */
  withPackages(): this {
    cpSync(join(inject('scratch'), 'installed'), this.folder, { recursive: true, verbatimSymlinks: true });
    return this;
  }

  path(...parts: string[]): string {
    return join(this.folder, ...parts);
  }

  read(file: string): string {
    return readFileSync(this.path(file), 'utf8');
  }

  write(file: string, text: string): void {
    writeFileSync(this.path(file), text);
  }

  async install(...specs: string[]): Promise<void> {
    await run(this.folder, 'npm', ...NPM_INSTALL, ...specs);
  }

  installed(): string[] {
    const list = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);
    return list(this.path('node_modules'))
      .filter((name) => !name.startsWith('.'))
      .flatMap((name) =>
        name.startsWith('@') ? list(this.path('node_modules', name)).map((inner) => `${name}/${inner}`) : name,
      )
      .sort();
  }

  /** Runs a script, and gives the JSON that it prints. */
  async node(...args: string[]): Promise<unknown> {
    return JSON.parse(await run(this.folder, process.execPath, ...args));
  }
}
