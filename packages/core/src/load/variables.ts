import type { EnvUse } from '../ast/ast';
import type { Env } from '../options/settings';
import type { Task } from '../resolve/task';

/** A variable that is set. */
export interface Variable extends Pick<EnvUse, 'name' | 'supplier'> {
  readonly text: string;
}

/** Where the documents of a load look variables up. */
export interface Variables {
  get(name: string): Variable | undefined;
  /** Hears of each text before it is resolved, and may read ahead what `get` could not wait for. */
  prepare?(text: string): Task<void>;
}

export function variablesOf(env: Env): Variables {
  return {
    get(name: string): Variable | undefined {
      const text = Object.hasOwn(env, name) ? env[name] : undefined;
      return text === undefined ? undefined : { name, text: `${text}` };
    },
  };
}
