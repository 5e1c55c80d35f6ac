import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createMessageConnection, ErrorCodes } from 'vscode-languageserver/node';

const COMMAND = join(import.meta.dirname, '../dist/index.js');

test('the server rejects requests after shutdown, and exits cleanly when asked', async () => {
  const child = spawn(process.execPath, [COMMAND, '--stdio']);
  onTestFinished(() => void child.kill());
  const connection = createMessageConnection(child.stdout, child.stdin);
  connection.listen();
  const exited = once(child, 'exit');
  await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  await connection.sendRequest('shutdown');
  const late = connection.sendRequest('textDocument/foldingRange', { textDocument: { uri: 'untitled:1' } });
  await expect(late).rejects.toMatchObject({ code: ErrorCodes.InvalidRequest });
  await connection.sendNotification('exit');
  expect((await exited)[0]).toBe(0);
});

test('a call without a transport is explained', () => {
  const { status, stderr } = spawnSync(process.execPath, [COMMAND], { encoding: 'utf8' });
  expect([status, stderr]).toEqual([2, expect.stringContaining('--stdio')]);
});
