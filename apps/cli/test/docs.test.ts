import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { COMMAND, ROOT, service } from './support/command';

const PAGE = readFileSync(join(ROOT, 'docs/reference/cli.md'), 'utf8');
const FILES = Object.fromEntries(Array.from(PAGE.matchAll(/^```\w+ (\S+)\n(.*?)^```/gms), (m) => [m[1], m[2]]));
const TRANSCRIPTS = Array.from(PAGE.matchAll(/^```console\n(.*?)^```/gms), ([, transcript]) => transcript);

it('has an example of each subcommand', () => {
  for (const name of [
    'print',
    'check',
    'get',
    'explain',
    'diff',
    'run',
    'convert',
    'fmt',
    'set',
    'init',
    'schema',
    'template',
  ]) {
    expect(TRANSCRIPTS.join('')).toContain(`polyconf ${name} `);
  }
});

it.skipIf(process.platform === 'win32').each(TRANSCRIPTS.map((each) => [each.split('\n')[0], each]))(
  'shows the real output of %s',
  (_, transcript) => {
    const { path } = service(FILES);
    const env = { PATH: process.env.PATH, NODE: process.execPath, COMMAND };
    const replayed = Array.from(transcript.matchAll(/^\$ (.*)$/gm), ([line, call]) => {
      const script = `polyconf() { "$NODE" "$COMMAND" "$@"; }; exec 2>&1; ${call}`;
      return `${line}\n${spawnSync('sh', ['-c', script], { cwd: path(), env }).stdout}`;
    });
    expect(replayed.join('')).toBe(transcript);
  },
);
