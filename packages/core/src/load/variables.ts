// How documents look up environment variables. The facade replaces the default to add `.env` files.
import type { EnvUse } from '../ast/ast';
import type { Env } from '../options/settings';
import type { Task } from '../task';

/** A variable that is set. */
export interface Variable extends Pick<EnvUse, 'name' | 'supplier'> {
  readonly text: string;
}

/** Where the documents of a load look variables up. */
export interface Variables {
  get(name: string): Variable | undefined;
  /**
   * Called with each text before it is resolved. It can read files ahead of time, which the synchronous `get` cannot.
   */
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
