import { type Dialect, type Loaded, type Schema, type StringifyOptions, stringifyWith } from '@polyconf/core';
import { runSync, writerOf } from '@polyconf/core/internal';
import { chosenDialect, type DialectOptions } from './dialects';
import type { LoadOptions } from './options';
import { runLoad } from './pipeline';
import { TextLayer } from './sources/text';

/** Text has no extension, so its dialect must be named. */
export interface TextOptions extends DialectOptions {
  readonly dialect: string | Dialect;
}

/** Reads a text into a plain value. It reads no file and no environment unless the options allow it. */
export function parseConfig<Given extends Schema | undefined = undefined>(
  text: string,
  options: TextOptions & LoadOptions<Given>,
): Loaded<Given> {
  return runSync(runLoad(new TextLayer(text), options)).value as Loaded<Given>;
}

/** Writes text that parses back to the same value, or throws an `unrepresentable` error. */
export function stringifyConfig(value: unknown, options: TextOptions & StringifyOptions): string {
  return stringifyWith(writerOf(chosenDialect(options)), value, options);
}
