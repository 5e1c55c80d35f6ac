import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

export interface Outcome {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** A folder, or a folder and more about how a command starts there. */
export type Place = string | Start;

export interface Start {
  readonly cwd: string;
  readonly env?: Record<string, string | undefined>;
  readonly input?: string;
  readonly uid?: number;
  readonly gid?: number;
}

// What the scripts that started us have set. NODE_PATH and PATH would lend a project the checkout's packages.
const OF_THE_CHECKOUT =
  /^(NODE_(PATH|ENV)|INIT_CWD|GIT_(DIR|INDEX_FILE|WORK_TREE)|npm_(?!config_).*|npm_config_(user_agent|local_prefix|package))$/;

export const USER_ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_THE_CHECKOUT.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !/node_modules.\.bin$/.test(folder))
    .join(delimiter),
};

/** Ends a command that hangs, which a test's own time-out would leave running. */
const LONGEST_RUN_MS = 540_000;

/** The standard streams are files, because Node under Wine cannot open a pipe. */
export async function attempt(place: Place, command: string, ...args: string[]): Promise<Outcome> {
  const { env, input = '', ...options }: Start = typeof place === 'string' ? { cwd: place } : place;
  const folder = mkdtempSync(join(tmpdir(), 'polyconf-streams-'));
  const [stdin, stdout, stderr] = ['in', 'out', 'err'].map((name) => join(folder, name));
  writeFileSync(stdin, input);
  const stdio = [openSync(stdin, 'r'), openSync(stdout, 'w'), openSync(stderr, 'w')];
  try {
    const child = spawn(command, args, {
      ...options,
      env: { ...USER_ENV, ...env },
      stdio,
      timeout: LONGEST_RUN_MS,
      killSignal: 'SIGKILL',
    });
    const [status, signal] = await once(child, 'exit');
    if (signal) throw new Error(`${command} ${args.join(' ')} ended with ${signal}\n${readFileSync(stderr, 'utf8')}`);
    return { status, stdout: readFileSync(stdout, 'utf8'), stderr: readFileSync(stderr, 'utf8') };
  } finally {
    for (const descriptor of stdio) closeSync(descriptor);
    rmSync(folder, { recursive: true });
  }
}

/** Gives the standard output of a command that must succeed. */
export async function run(place: Place, command: string, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await attempt(place, command, ...args);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${status}\n${stdout}${stderr}`);
  return stdout;
}
