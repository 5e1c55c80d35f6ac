// Keeps a file open while `polyconf set` changes it: for a moment after the draft appears, or to the end.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

const [command, file, duration] = process.argv.slice(2);
const descriptor = openSync(file, 'r');
const child = spawn(process.execPath, [command, 'set', file, 'port', '443'], { stdio: 'inherit' });
const ended = once(child, 'exit');
if (duration === 'briefly') {
  while (child.exitCode === null && !existsSync(`.${file}.polyconf-lock`)) await setTimeout(5);
  await setTimeout(200);
  closeSync(descriptor);
}
[process.exitCode] = await ended;
