// The four functions that each dialect package exports, written once for any grammar or writer.

import type { Document } from '../ast/ast';
import { toPlainObject } from '../ast/plain';
import { SourceText } from '../ast/source';
import type { ObjectValue } from '../ast/value';
import type { Dialect, Grammar } from '../dialect';
import { deliverWarnings, type WarningInput, type WarningOptions } from '../errors/warnings';
import { type Limits, resolveLimits } from '../options/limits';
import { type DocumentOptions, type ReadOptions, resolveSettings } from '../options/settings';
import type { Loaded, Schema } from '../schema';
import { rootFromPlain } from '../stringify/from-plain';
import { writeTree } from '../stringify/write-tree';
import { writerOf } from '../stringify/writer-of';
import { runSync } from '../task';
import { createLoadContext, finalizeSingleLayer } from './lifecycle';
import { toPath } from './node-host';
import { checkText, parseSource } from './parse-source';
import { readFileLayer, resolveLayer } from './read-layer';

/** The options of `parse` and `parseFile`. */
export interface ParseOptions<Given extends Schema | undefined = Schema | undefined> extends ReadOptions {
  /** A zod schema or another Standard Schema. The result is validated, and has the schema's output type. */
  readonly schema?: Given;
}

/** The options of `stringify`. */
export interface StringifyOptions {
  /** Only `maxDepth` applies to writing. */
  readonly limits?: Partial<Limits>;
  /**
   * Gets a `portability` warning for each value that the language's original tools would reject or misread. `'error'`
   * fails with all of them. By default nothing is reported.
   */
  readonly onWarning?: WarningOptions['onWarning'];
}

/** Reads a text into a plain value. It reads no file and no environment unless the options allow it. */
export function parseWith<Given extends Schema | undefined = undefined>(
  grammar: Grammar,
  text: string,
  options: ParseOptions<Given> = {},
): Loaded<Given> {
  // A text with no schema, no warning listener and nothing to resolve needs no load context, which saves time.
  let load = options.schema || options.onWarning ? createLoadContext('text', options) : undefined;
  const settings = resolveSettings(options, grammar, load?.warnings);
  const source = load?.sourceOf(text) ?? new SourceText(text);
  checkText(grammar, source, settings);
  const document = parseSource(grammar, source, settings);
  if (document.literal && !load) return toPlainObject(document.root as ObjectValue) as Loaded<Given>;
  load ??= createLoadContext('text', options);
  const root = runSync(resolveLayer(load, grammar, document, settings));
  return runSync(finalizeSingleLayer(load, root, options.schema)).value as Loaded<Given>;
}

/** Reads a file into a plain value, synchronously. Imports and `process.env` are on. */
export function parseFileWith<Given extends Schema | undefined = undefined>(
  grammar: Grammar,
  path: string | URL,
  options: ParseOptions<Given> = {},
): Loaded<Given> {
  const load = createLoadContext('files', options);
  const root = runSync(readFileLayer(load, grammar, load.absolute(toPath(path))));
  return runSync(finalizeSingleLayer(load, root, options.schema)).value as Loaded<Given>;
}

/** Reads a text into its AST, comments included, and resolves nothing. */
export function parseDocumentWith(grammar: Grammar, text: string, options: DocumentOptions = {}): Document {
  const settings = resolveSettings(options, grammar);
  const source = new SourceText(text);
  checkText(grammar, source, settings);
  return parseSource(grammar, source, settings, true);
}

/** Writes a plain value as text that parses back to it, or fails with `unrepresentable`. */
export function stringifyWith(write: Dialect['write'], value: unknown, options: StringifyOptions = {}): string {
  const source = new SourceText('', { kind: 'values' });
  const root = rootFromPlain(value, source, resolveLimits(options.limits));
  const warnings: WarningInput[] | undefined = options.onWarning ? [] : undefined;
  const text = writeTree(writerOf({ name: 'this dialect', write }), root, {}, warnings);
  if (warnings) deliverWarnings(warnings, options, 'text');
  return text;
}
