import { attempt, type Outcome, type Start } from './process';
import { toolPath } from './tools';

/** Runs a program with more arguments. */
export type Runtime = (start: Start, ...args: string[]) => Promise<Outcome>;

/** Gives nothing where there is no such program, and its tests are then skipped. */
export function runtime(program: string | undefined, flags: string[] = [], env = {}): Runtime | undefined {
  if (!program) return undefined;
  return (start, ...args) => attempt({ ...start, env: { ...env, ...start.env } }, program, ...flags, ...args);
}

export const node = runtime(process.execPath) as Runtime;
export const bun = runtime(toolPath('.bin/bun'), [], { DO_NOT_TRACK: '1' }) as Runtime;

export function deno(...permissions: string[]): Runtime {
  return runtime(toolPath('deno/deno'), ['run', ...permissions], { DENO_NO_UPDATE_CHECK: '1' }) as Runtime;
}
