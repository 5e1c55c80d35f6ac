// The four functions of a dialect package, for any dialect.
import type { Dialect, Grammar } from './dialect';
import { deliverWarnings } from './errors/warnings';
import { type Limits, resolveLimits } from './options/limits';
import { type DocumentOptions, type ReadOptions, resolveSettings } from './options/settings';
import { rootFromPlain } from './read/from-plain';
import { Load } from './read/load';
import { toPath } from './read/node-host';
import { runSync } from './resolve/task';
import { admitText, parseSource } from './scan/parse-source';
import { checkSchema } from './schema/check';
import type { Loaded, Schema } from './schema/standard';
import type { Document } from './tree/ast';
import { toPlainObject } from './tree/plain';
import { TextSource } from './tree/source';
import type { ObjectValue } from './tree/value';
import { writeTree } from './write/write-tree';

/** The options of `parse` and `parseFile`. */
export interface ParseOptions<Given extends Schema | undefined = Schema | undefined> extends ReadOptions {
  /** Checks the value. Its output is returned, typed. */
  readonly schema?: Given;
}

/** The options of `stringify`. */
export interface StringifyOptions {
  /** Only `maxDepth` bears on writing. */
  readonly limits?: Partial<Limits>;
}

/** Reads a text into a plain value. It reads no file and no environment unless the options allow it. */
export function parseWith<Given extends Schema | undefined = undefined>(
  grammar: Grammar,
  text: string,
  options: ParseOptions<Given> = {},
): Loaded<Given> {
  const concerns = options.onWarning === undefined ? undefined : [];
  const settings = resolveSettings(options, grammar, concerns);
  const source = new TextSource(text);
  admitText(grammar, source, settings);
  const document = parseSource(grammar, source, settings);
  const root = document.literal
    ? document.root
    : runSync(new Load('text', options).resolve(grammar, document, settings));
  const value = conclude(root as ObjectValue, options);
  if (concerns) deliverWarnings(concerns, options, 'text');
  return value;
}

/** Reads a file into a plain value, synchronously. Imports and `process.env` are on. */
export function parseFileWith<Given extends Schema | undefined = undefined>(
  grammar: Grammar,
  path: string | URL,
  options: ParseOptions<Given> = {},
): Loaded<Given> {
  const load = new Load('files', options);
  const value = conclude(runSync(load.file(grammar, load.absolute(toPath(path)))), options);
  deliverWarnings(load.concerns, options, 'files');
  return value;
}

/** Reads a text into its AST, comments included, and resolves nothing. */
export function parseDocumentWith(grammar: Grammar, text: string, options: DocumentOptions = {}): Document {
  const settings = resolveSettings(options, grammar);
  const source = new TextSource(text);
  admitText(grammar, source, settings);
  return parseSource(grammar, source, settings, true);
}

/** Writes a plain value as text that parses back to it, or fails with `unrepresentable`. */
export function stringifyWith(write: Dialect['write'], value: unknown, options: StringifyOptions = {}): string {
  const source = new TextSource('', { kind: 'values' });
  return writeTree(write, rootFromPlain(value, source, resolveLimits(options.limits)));
}

function conclude<Given extends Schema | undefined>(root: ObjectValue, options: ParseOptions<Given>): Loaded<Given> {
  const { schema } = options;
  return (schema ? checkSchema(root, schema, options).sync().value : toPlainObject(root)) as Loaded<Given>;
}
