import { ConfigError, type Loaded, type Schema } from '@polyconf/core';
import type { Loadable } from './definition';
import { loadConfig } from './load';
import type { LoadOptions } from './options';

/**
 * Like `loadConfig`, for a program's entry point. If the config is wrong, it prints the error to standard error, without
 * a stack trace, and exits with 1. For `--help` it prints the flags to standard output and exits with 0.
 */
export async function loadConfigOrExit<
  Own extends Schema | undefined = undefined,
  Given extends Schema | undefined = Own,
>(sources: Loadable<Own>, options: LoadOptions<Given> = {}): Promise<Loaded<Given>> {
  try {
    return await loadConfig(sources, options);
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    const isHelp = error.code === 'help';
    const stream = isHelp ? process.stdout : process.stderr;
    // The reader of a pipe may have gone, as with `--help | head`.
    stream.once('error', () => undefined);
    // Exiting before the write has finished would cut off text that goes to a pipe.
    await new Promise((resolve) => stream.write(`${error.message}\n`, resolve));
    return process.exit(isHelp ? 0 : 1);
  }
}
