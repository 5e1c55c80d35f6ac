import { Readable, Writable } from 'node:stream';
import { runCli } from '../../src/program';

export interface RunOptions {
  env?: Record<string, string>;
  input?: string | Uint8Array;
  terminal?: boolean;
}

let lastCall: Promise<unknown> = Promise.resolve();

/** Calls take turns, because each borrows the working directory, the variables and the streams of this process. */
export function runInProcess(args: string[], cwd: string, options: RunOptions) {
  const outcome = lastCall.then(() => runAlone(args, cwd, options));
  lastCall = outcome.catch(() => undefined);
  return outcome;
}

async function runAlone(args: string[], cwd: string, { env = {}, input = '', terminal }: RunOptions) {
  const stdout = recorder(1, terminal);
  const stderr = recorder(2, terminal);
  const borrowed = { env: { ...env }, stdin: Readable.from([Buffer.from(input)]), stdout, stderr };
  const own = Object.keys(borrowed).map((name) => [name, Object.getOwnPropertyDescriptor(process, name)]);
  const ownFolder = process.cwd();
  process.chdir(cwd);
  for (const [name, value] of Object.entries(borrowed)) Object.defineProperty(process, name, { value });
  try {
    const status = await runCli(args);
    return { status, stdout: stdout.text(), stderr: stderr.text() };
  } finally {
    Object.defineProperties(process, Object.fromEntries(own));
    process.chdir(ownFolder);
  }
}

function recorder(fd: number, isTTY: boolean | undefined) {
  const chunks: Buffer[] = [];
  const stream = new Writable({
    write(chunk, _, done) {
      chunks.push(chunk);
      done();
    },
  });
  return Object.assign(stream, { fd, isTTY, text: () => `${Buffer.concat(chunks)}` });
}
