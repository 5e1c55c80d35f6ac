import type { Loaded, Schema } from '@polyconf/core';
import { nodeHost, toPath } from '@polyconf/core/internal';
import { preloadDialects } from '../built-in-dialects';
import { type Loadable, toDefinition } from '../definition';
import type { LoadOptions } from '../options';
import { optInDialectOf } from '../sources/expand';
import { Reloader } from './reloader';

/** The options of `watchConfig`. */
export interface WatchOptions<Given extends Schema | undefined = Schema | undefined> extends LoadOptions<Given> {
  /** Called after a reload whose value differs. */
  onChange?(next: Loaded<Given>, previous: Loaded<Given>): unknown;
  /** Called when a reload fails, or `onChange` does. Without it, the failure is a process warning. */
  onError?(error: Error): unknown;
}

/** A config that follows its files. */
export interface ConfigWatcher<Output> {
  /** The last value that loaded and passed the schema. */
  readonly current: Output;
  /** Stops watching. No callback starts after this, and the process is free to exit. */
  close(): Promise<void>;
}

/** Loads as `loadConfig` does, and again whenever a file that bears on the value changes. */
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
  preloadDialects([definition.sources].flat().flatMap((source) => optInDialectOf(source, definition)?.dialect ?? []));
  await reloader.start();
  return {
    get current(): Loaded<Given> {
      return reloader.current as Loaded<Given>;
    },
    close: async () => reloader.close(),
  };
}
