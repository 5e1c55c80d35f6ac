import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { inspect, promisify } from 'node:util';
import { type LoadOptions, loadConfig, type Provider } from 'polyconf';
import { expect, onTestFinished } from 'vitest';
import { rejectionOf } from '#test/errors';

export { hasPrograms, startConsul, startVault } from '../../../../scripts/stores.mjs';

export const SECRET = 'Zq8xKv31mW';

/** Starts an HTTP server on loopback for the current test. */
export async function serving(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const stop = (): void => server.close().closeAllConnections();
  onTestFinished(stop);
  return { address: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, stop };
}

/** The message of a provider's failure, which must not hold `SECRET`. The machine's own variables play no part. */
export async function failureOf(provider: Provider, options: LoadOptions = {}): Promise<string> {
  const error = await rejectionOf(loadConfig(provider, { env: {}, ...options }));
  expect(error.code).toBe('provider');
  expect(error.message).toContain(provider.name);
  expect(error.hint).toBeTruthy();
  expect(inspect(error, { depth: null })).not.toContain(SECRET);
  return error.message;
}

/** Runs a module against the built package, and gives its output. It fails if the process does not exit by itself. */
export async function outputOf(code: string, env: Record<string, string> = {}): Promise<string> {
  const settings = { cwd: import.meta.dirname, env: { PATH: process.env.PATH, ...env }, timeout: 40_000 };
  return (await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', code], settings)).stdout;
}

/** Creates an age key in `file`, and gives its public key. */
export function createAgeKey(file: string): string {
  execFileSync('age-keygen', ['-o', file], { stdio: 'ignore' });
  return /age1\w+/.exec(readFileSync(file, 'utf8'))?.[0] ?? '';
}
