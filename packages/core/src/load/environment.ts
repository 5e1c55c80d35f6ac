// Reads `process.env`, and reports a denied permission as a `ConfigError`.
import { ConfigError } from '../errors/config-error';
import { quoteName } from '../errors/messages';
import type { Env } from '../options/settings';

/**
 * Returns `process.env`. If the runtime denies access to a variable, as Deno can, reading it throws a `ConfigError`.
 */
export function processEnv(): Env {
  return new Proxy(globalThis.process?.env ?? {}, {
    get: (env, name) => guarded(name, () => Reflect.get(env, name)),
    has: (env, name) => guarded(name, () => Reflect.has(env, name)),
    getOwnPropertyDescriptor: (env, name) => guarded(name, () => Reflect.getOwnPropertyDescriptor(env, name)),
    ownKeys: (env) => guarded(undefined, () => Reflect.ownKeys(env)),
  });
}

function guarded<Result>(name: string | symbol | undefined, look: () => Result): Result {
  try {
    return look();
  } catch (cause) {
    const action = typeof name === 'string' ? `read the variable ${quoteName(name)}` : 'list the environment';
    const error = new ConfigError({
      code: 'io',
      reason: `cannot ${action}: the system reports ${(cause as Error | undefined)?.name ?? 'an error'}`,
      hint: "allow it, as with Deno's --allow-env, or give the variables in the env option",
    });
    throw withCause(error, cause);
  }
}

/** Sets an error's `cause` as the `Error` constructor would. An undefined cause is left out. */
export function withCause(error: ConfigError, cause: unknown): ConfigError {
  if (cause === undefined) return error;
  return Object.defineProperty(error, 'cause', { value: cause, writable: true, configurable: true });
}
