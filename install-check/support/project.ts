import { cpSync, existsSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { PUBLISHED } from './checkout';
import { attempt, type Outcome, run } from './process';

export function scratchFolder(): string {
  return mkdtempSync(join(inject('scratch'), 'folder-'));
}

export function tarball(name: string): string {
  const version = PUBLISHED.find(({ manifest }) => manifest.name === name)?.manifest.version;
  return join(inject('scratch'), 'tarballs', `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);
}

/** A user's project outside the checkout. It starts with the files of `consumer` and no dependency. */
export class Project {
  readonly folder = scratchFolder();

  constructor() {
    cpSync(join(import.meta.dirname, '../consumer'), this.folder, { recursive: true });
    this.write('package.json', JSON.stringify({ name: 'service', private: true }));
  }

  path(...parts: string[]): string {
    return join(this.folder, ...parts);
  }

  write(file: string, text: string): void {
    writeFileSync(this.path(file), text);
  }

  async install(...specs: string[]): Promise<void> {
    await run(this.folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs);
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

  command(name: string, ...args: string[]): Promise<Outcome> {
    return attempt(this.folder, this.path('node_modules/.bin', name), ...args);
  }
}
