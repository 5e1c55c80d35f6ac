import {
  type Document,
  type DocumentOptions,
  type Loaded,
  type ParseOptions,
  parseDocumentWith,
  parseFileWith,
  parseWith,
  type Schema,
  type StringifyOptions,
  stringifyWith,
} from '@polyconf/core';
import { grammar } from './grammar';
import { write } from './writer';

export { ConfigError } from '@polyconf/core';
export { dialect } from './dialect';

/** Reads Yumly text into a plain value. It reads no files or environment variables unless the options allow it. */
export function parse<Given extends Schema | undefined = undefined>(
  text: string,
  options?: ParseOptions<Given>,
): Loaded<Given> {
  return parseWith(grammar, text, options);
}

/** Reads a Yumly file into a plain value, synchronously. It follows imports and reads `process.env`. */
export function parseFile<Given extends Schema | undefined = undefined>(
  path: string | URL,
  options?: ParseOptions<Given>,
): Loaded<Given> {
  return parseFileWith(grammar, path, options);
}

/** Reads Yumly text into an AST with spans and comments. References and imports are not resolved. */
export function parseDocument(text: string, options?: DocumentOptions): Document {
  return parseDocumentWith(grammar, text, options);
}

/** Writes Yumly text that parses back to the same value, or throws an `unrepresentable` error. */
export function stringify(value: unknown, options?: StringifyOptions): string {
  return stringifyWith(write, value, options);
}
