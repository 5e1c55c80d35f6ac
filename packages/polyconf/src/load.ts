import type { Loaded, ParseOptions, Schema, Task } from '@polyconf/core';
import { checkSchema, Load, perform, runAsync, runSync, toPath, toPlain } from '@polyconf/core/internal';
import { type DialectOptions, dialectOfFile } from './dialects';

export interface LoadOptions<Given extends Schema | undefined = Schema | undefined>
  extends ParseOptions<Given>,
    DialectOptions {}

function* loadFile(path: string | URL, options: LoadOptions): Task<unknown> {
  const load = new Load('files', options);
  const file = load.absolute(toPath(path));
  const root = yield* load.file(dialectOfFile(file, options).grammar, file);
  return options.schema ? (yield* perform(checkSchema(root, options.schema, options))).value : toPlain(root);
}

/** Loads a config without blocking on reads. */
export async function loadConfig<Given extends Schema | undefined = undefined>(
  path: string | URL,
  options: LoadOptions<Given> = {},
): Promise<Loaded<Given>> {
  return (await runAsync(loadFile(path, options))) as Loaded<Given>;
}

/** Like `loadConfig`, for a schema without async refinements. */
export function loadConfigSync<Given extends Schema | undefined = undefined>(
  path: string | URL,
  options: LoadOptions<Given> = {},
): Loaded<Given> {
  return runSync(loadFile(path, options)) as Loaded<Given>;
}
