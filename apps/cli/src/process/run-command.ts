// Runs another program in place of the CLI, as a container's entry point must.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { printable } from 'polyconf/internal';
import { systemReason } from '../files/system';
import { printErrorLine } from '../output/terminal';

const FORWARDED_SIGNALS: readonly NodeJS.Signals[] =
  // On Windows, Ctrl+C reaches the command by itself, and sending any signal would kill it.
  process.platform === 'win32' ? [] : ['SIGTERM', 'SIGINT', 'SIGHUP', 'SIGQUIT', 'SIGUSR1', 'SIGUSR2'];

// The statuses that a shell gives.
const NOT_EXECUTABLE = 126;
const NOT_FOUND = 127;
const SIGNAL_BASE = 128;

/** Runs a command without a shell, forwards signals to it, and returns its exit status. */
export async function runCommand(command: string, args: readonly string[], env: NodeJS.ProcessEnv): Promise<number> {
  let child: ChildProcess | undefined;
  const forward = (signal: NodeJS.Signals): unknown => child?.kill(signal);
  // Listen first: a signal that came just after the start would otherwise end the CLI and leave the command running.
  for (const signal of FORWARDED_SIGNALS) process.on(signal, forward);
  try {
    child = spawn(command, args, { env, stdio: 'inherit' });
    const [status, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
    return status ?? SIGNAL_BASE + constants.signals[signal];
  } catch (error) {
    return reportFailedStart(command, error as NodeJS.ErrnoException);
  } finally {
    for (const signal of FORWARDED_SIGNALS) process.off(signal, forward);
  }
}

function reportFailedStart(command: string, error: NodeJS.ErrnoException): number {
  const isMissing = error.code === 'ENOENT';
  const reason = isMissing ? 'there is no such command' : systemReason(error);
  const hint = /\s/.test(command) ? '\nhint: no shell is used, so give each argument separately, or run sh -c' : '';
  // A command with spaces is a whole command line, whose arguments may be secret.
  printErrorLine(`polyconf: cannot run ${printable(command.replace(/\s.*/s, ' …'))}: ${reason}${hint}`);
  return isMissing ? NOT_FOUND : NOT_EXECUTABLE;
}
