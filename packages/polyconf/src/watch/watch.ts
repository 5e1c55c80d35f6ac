import type { Loaded, Schema } from '@polyconf/core';
import { nodeHost, toPath } from '@polyconf/core/internal';
import { OPT_IN_DIALECTS, preloadDialects } from '../built-in-dialects';
import type { Config } from '../config/config';
import { redactWhenLogged } from '../config/safe-logging';
import { type Loadable, toDefinition } from '../definition';
import { isProvider } from '../provider';
import { optInDialectOf } from '../sources/expand';
import type { WatchOptions } from './options';
import { Reloader } from './reloader';

/** A config that follows its sources. It is safe to log: it prints as `config.redacted()`. */
export interface ConfigWatcher<Output> {
  /** The last value that loaded and passed the schema. It is not enumerable, so that loggers skip it. */
  readonly current: Output;
  /** The opened config behind `current`, with its origins, warnings and getters. */
  readonly config: Config<Output>;
  /**
   * Reads every file and fetches every provider again. It resolves when `current` is up to date. On a failure it
   * rejects, and `current` stays as it was.
   */
  reload(): Promise<void>;
  /** Stops watching, and cancels any request. No callback starts after this, and the process is free to exit. */
  close(): Promise<void>;
}

/** Loads as `loadConfig` does, and again whenever a file or a provider changes. An invalid change is not applied. */
export async function watchConfig<Own extends Schema | undefined = undefined, Given extends Schema | undefined = Own>(
  sources: Loadable<Own>,
  options: WatchOptions<Given> = {},
): Promise<ConfigWatcher<Loaded<Given>>> {
  const definition = toDefinition(sources, options);
  // A later `process.chdir` must not change which files are meant.
  const reloader = new Reloader(definition.sources, {
    ...definition,
    cwd: nodeHost.resolve(toPath(definition.cwd ?? '')),
  });
  // A file in another dialect may appear after a deploy has replaced node_modules.
  const listed = [definition.sources].flat();
  // A provider may answer in any dialect, and an optional one may give its first answer much later.
  if (listed.some(isProvider)) preloadDialects(OPT_IN_DIALECTS);
  else preloadDialects(listed.flatMap((source) => optInDialectOf(source, definition)?.dialect ?? []));
  await reloader.start();
  const watcher: ConfigWatcher<Loaded<Given>> = {
    get current(): Loaded<Given> {
      return watcher.config.value;
    },
    get config(): Config<Loaded<Given>> {
      return reloader.config as Config<Loaded<Given>>;
    },
    reload: () => reloader.reload(),
    close: async () => reloader.close(),
  };
  return redactWhenLogged(watcher, ['current', 'config'], () => watcher.config.redacted());
}
