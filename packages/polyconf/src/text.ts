import {
  type Dialect,
  type Loaded,
  type ParseOptions,
  parseWith,
  type Schema,
  type StringifyOptions,
  stringifyWith,
} from '@polyconf/core';
import { chosenDialect, type DialectOptions } from './dialects';

/** Text has no extension, so its dialect must be named. */
export interface TextOptions extends DialectOptions {
  readonly dialect: string | Dialect;
}

/** Reads a text into a plain value. It reads no file and no environment unless the options allow it. */
export function parseConfig<Given extends Schema | undefined = undefined>(
  text: string,
  options: TextOptions & ParseOptions<Given>,
): Loaded<Given> {
  return parseWith(chosenDialect(options).grammar, text, options);
}

/** Writes text that parses back to the same value, or throws an `unrepresentable` error. */
export function stringifyConfig(value: unknown, options: TextOptions & StringifyOptions): string {
  return stringifyWith(chosenDialect(options).write, value, options);
}
