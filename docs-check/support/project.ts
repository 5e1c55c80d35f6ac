import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { folderWith } from '#test/folder';
import { ROOT } from '../../scripts/workspace.mjs';
import type { CodeBlock } from './pages';

// Everything that a page installs is already a dependency of this package.
const SHELL_FUNCTIONS = `
polyconf() { node '${ROOT}/apps/cli/dist/index.js' "$@"; }
npx() { "$@"; }
npm() { [ "$1" = install ] || command npm "$@"; }
exec 2>&1
`;

/** A reader's empty project, with the built packages installed. It lasts for one test. */
export class Project {
  readonly path = folderWith({ 'package.json': '{ "type": "module" }' });

  constructor() {
    symlinkSync(join(ROOT, 'docs-check/node_modules'), this.path('node_modules'));
  }

  /** Saves each block that names a file. */
  withFiles(blocks: readonly CodeBlock[]): this {
    return this.follow(blocks.filter(({ file }) => file));
  }

  write(file: string, text: string): void {
    mkdirSync(dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), text);
  }

  /** Runs a shell script, and returns all that it prints. The project's folder is printed as `/srv/shop`. */
  shell(script: string, env: object = {}): { status: number | null; output: string } {
    const PATH = [this.path('node_modules/.bin'), dirname(process.execPath), process.env.PATH].join(':');
    const { status, stdout } = spawnSync('sh', ['-c', SHELL_FUNCTIONS + script], {
      cwd: this.path(),
      env: { PATH, NO_COLOR: '1', ...env },
      encoding: 'utf8',
    });
    return { status, output: stdout.replaceAll(this.path(), '/srv/shop') };
  }

  /**
   * Does what a reader would, block by block:
   * - a block that names a file is saved;
   * - a `sh` block must succeed;
   * - a `console` block must give the output that it shows;
   * - a `ts` block must print the `text` block after it, if there is one.
   */
  follow(blocks: readonly CodeBlock[]): this {
    for (const [index, { language, file, text }] of blocks.entries()) {
      const next = blocks[index + 1];
      if (file) this.write(file, text);
      else if (language === 'sh') this.expectSuccess(text);
      else if (language === 'console') this.expectTranscript(text);
      else if (language === 'ts' && next?.language === 'text' && !next.file) this.expectPrinted(text, next.text);
    }
    return this;
  }

  expectSuccess(script: string): void {
    const { status, output } = this.shell(`set -e\n${script}`);
    expect(status, script + output).toBe(0);
  }

  private expectTranscript(transcript: string): void {
    const commands = Array.from(transcript.matchAll(/^\$ (.*)$/gm), ([line, command]) => {
      return `printf '%s\\n' '${line.replaceAll("'", `'\\''`)}'\n${command}`;
    });
    expect(this.shell(commands.join('\n')).output).toBe(transcript);
  }

  private expectPrinted(code: string, printed: string): void {
    this.write('.example.ts', code);
    expect(this.shell('tsx .example.ts').output.trimEnd()).toBe(printed.trimEnd());
  }
}
