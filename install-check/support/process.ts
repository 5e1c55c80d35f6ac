import { execFile } from 'node:child_process';
import { delimiter } from 'node:path';

export interface Outcome {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

// What the scripts that started us have set. NODE_PATH and PATH would lend a project the checkout's packages.
const OF_THE_CHECKOUT =
  /^(NODE_PATH|INIT_CWD|GIT_(DIR|INDEX_FILE|WORK_TREE)|npm_(?!config_).*|npm_config_(user_agent|local_prefix|package))$/;

export const USER_ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_THE_CHECKOUT.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !/node_modules.\.bin$/.test(folder))
    .join(delimiter),
};

export function attempt(cwd: string, command: string, ...args: string[]): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: USER_ENV, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      const status = error ? error.code : 0;
      if (typeof status === 'number') resolve({ status, stdout, stderr });
      else reject(error);
    });
  });
}

/** Gives the standard output of a command that must succeed. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await attempt(cwd, command, ...args);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${status}\n${stdout}${stderr}`);
  return stdout;
}
