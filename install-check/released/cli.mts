import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { folderWith } from './folder.mjs';

/**
 * Returns a function that tests one command line in a folder with these files. It checks what a script may rely on: the
 * exit status, standard output, and the files afterwards.
 */
export function checkerFor(initial: Record<string, string | Uint8Array>) {
  return (command: string, status: number, output: string | RegExp | object, files: Record<string, string> = {}) => {
    test(command, () => {
      const cwd = folderWith(initial);
      const { stdout, stderr, ...result } = spawnSync(resolve('node_modules/.bin/polyconf'), command.split(' '), {
        cwd,
        encoding: 'utf8',
        env: { PATH: process.env.PATH, SHOP: 'shop', APP_DB__PORT: '7000' },
        input: 'a:  1\n',
      });
      assert.equal(result.status, status, stderr);
      if (output instanceof RegExp) assert.match(stdout, output);
      else assert.deepEqual(typeof output === 'string' ? stdout : pick(JSON.parse(stdout), output), output);
      for (const [name, text] of Object.entries(files)) assert.equal(readFileSync(join(cwd, name), 'utf8'), text);
    });
  };
}

/** A report may gain keys. */
function pick(value: unknown, like: unknown): unknown {
  if (typeof like !== 'object' || !like || !value) return value;
  if (Array.isArray(like)) return (value as unknown[]).map((item, index) => pick(item, like[index]));
  return Object.fromEntries(Object.entries(like).map(([key, each]) => [key, pick(Object(value)[key], each)]));
}
