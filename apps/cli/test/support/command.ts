import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '#test/folder';
import { type RunOptions, runInProcess } from './in-process';

export const COMMAND = join(import.meta.dirname, '../../dist/index.js');
export const ROOT = join(import.meta.dirname, '../../../..');

const AS_TERMINAL = ['--import', 'data:text/javascript,process.stdout.isTTY=process.stderr.isTTY=true'];

/** A call that is one string is split at its spaces. */
type Call = string | string[];

const wordsOf = (call: Call) => (typeof call === 'string' ? call.split(' ') : call);

/** A folder with these files, and the command to run in it. */
export function project(files: Record<string, string | Uint8Array> = {}) {
  const path = folderWith(files);
  const argsOf = (call: Call) => [COMMAND, ...wordsOf(call)];
  return {
    path,
    read: (name: string) => readFileSync(path(name), 'utf8'),
    bytes: (name: string) => readFileSync(path(name)),
    list: (folder = '') => readdirSync(path(folder)).sort(),
    /** Runs the source in this process, which is far quicker than `spawn`. */
    run: (call: Call, options: RunOptions = {}) => runInProcess(wordsOf(call), path(), options),
    /** Runs the built command as a process. */
    spawn(call: Call, { env = {}, input = '', terminal }: RunOptions = {}) {
      const args = [...(terminal ? AS_TERMINAL : []), ...argsOf(call)];
      const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: path(), env, input });
      return { status, stdout: `${stdout}`, stderr: `${stderr}` };
    },
    start(call: Call) {
      const child = spawn(process.execPath, argsOf(call), { cwd: path(), env: {} });
      let stderr = '';
      child.stderr.on('data', (chunk) => {
        stderr += chunk;
      });
      return { child, ended: once(child, 'close').then(([status]) => ({ status, stderr })) };
    },
  };
}

/** A project that has polyconf, zod, json5 and ini installed, for a definition or a schema to import. */
export function service(files: Record<string, string | Uint8Array> = {}) {
  const made = project(files);
  mkdirSync(made.path('node_modules'));
  symlinkSync(join(ROOT, 'packages/polyconf'), made.path('node_modules/polyconf'), 'junction');
  symlinkSync(realpathSync(join(ROOT, 'node_modules/zod')), made.path('node_modules/zod'), 'junction');
  for (const name of ['json5', 'ini']) {
    symlinkSync(realpathSync(join(ROOT, 'apps/cli/node_modules', name)), made.path(`node_modules/${name}`), 'junction');
  }
  return made;
}

/** The text of a definition with these members. */
export const definition = (members: string) => `import { z } from 'zod';\nexport default { ${members} };`;

/** The outcome of a call that succeeds with these lines, and says nothing else. */
export const success = (...lines: string[]) => ({ status: 0, stdout: text(...lines), stderr: '' });

export const text = (...lines: string[]) => lines.map((line) => `${line}\n`).join('');

export const utf16 = (content: string, order: 'le' | 'be' = 'le') => {
  const bytes = Buffer.from(`\uFEFF${content}`, 'utf16le');
  return order === 'le' ? bytes : bytes.swap16();
};
