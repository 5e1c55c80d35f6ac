// Follows docs/guides/secrets.md from top to bottom in one shell, with a Vault that the test has started.
import { execFile, spawn } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { hasPrograms, startVault } from '../../packages/polyconf/test/support/providers';
import { until } from '../../packages/polyconf/test/support/watching';
import { ROOT } from '../../scripts/workspace.mjs';
import { codeBlocksOf } from '../support/pages';
import { Project } from '../support/project';

const BLOCKS = codeBlocksOf('docs/guides/secrets.md');
const quoted = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;

/** Saves a block that names a file. For a `console` block, prints each command and then runs it. */
function toShell({ language, file, text }, vaultAddress: string): string[] {
  if (file) return [`printf %s ${quoted(text)} > ${file}`];
  if (language !== 'console') return [];
  return Array.from(text.matchAll(/^\$ (.*)/gm), ([line, command]) => {
    return `printf '%s\\n' ${quoted(line)}\n${command.replace(/(?<=VAULT_ADDR=)\S+/, vaultAddress)}`;
  });
}

it.skipIf(!hasPrograms('the secrets guide', 'vault', 'sops', 'age-keygen'))(
  'prints what the guide shows, and follows the rotated password',
  async () => {
    const vault = await startVault();
    onTestFinished(vault.stop);
    const cwd = new Project().path();
    const env = { PATH: process.env.PATH, HOME: cwd, NO_COLOR: '1', VAULT_ADDR: vault.address };
    const shell = (script: string, more = {}) =>
      promisify(execFile)('sh', ['-ec', script], { cwd, env: { ...env, ...more } });

    const npx = `npx() { shift; node ${quoted(join(ROOT, 'apps/cli/dist/index.js'))} "$@"; }`;
    const { stdout } = await shell([npx, ...BLOCKS.flatMap((block) => toShell(block, vault.address))].join('\n'));
    expect(stdout).toBe(BLOCKS.map(({ language, text }) => (language === 'console' ? text : '')).join(''));

    const production = { NODE_ENV: 'production', VAULT_TOKEN: 'root' };
    const server = spawn(process.execPath, ['server.mjs'], { cwd, env: { ...env, ...production } });
    onTestFinished(() => void server.kill('SIGKILL'));
    let log = '';
    server.stdout.on('data', (chunk) => (log += chunk));
    await until(() => expect(log).toBe('connecting to localhost\n'));
    await shell(BLOCKS.find(({ text }) => text.startsWith('vault kv put')).text, production);
    await until(() => expect(log).toContain('reconnecting with the new password'));
  },
  120_000,
);
