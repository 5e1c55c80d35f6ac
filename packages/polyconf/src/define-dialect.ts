// Makes a dialect from a parser that gives plain values, such as `JSON5.parse`.
import {
  ConfigError,
  type Dialect,
  type Document,
  type KeyPath,
  type ObjectValue,
  type Scanner,
  type Value,
} from '@polyconf/core';
import {
  DEPTH_CEILING,
  detailsOf,
  fromPlain,
  isPlainObject,
  mapChildren,
  propertyOf,
  resolveLimits,
  toPlain,
} from '@polyconf/core/internal';

/** What `defineDialect` takes. */
export interface DialectDefinition {
  /** What the `dialect` option calls it. */
  readonly name: string;
  /** Its file extensions, such as `['.json5']`. */
  readonly extensions: readonly string[];
  /** Reads a text into a plain object, and throws if the text is not valid. */
  parse(text: string): unknown;
  /** Writes a plain object. Without it, the dialect is only read. */
  stringify?(value: Record<string, unknown>): string;
  /** For a format without types, such as INI: the schema coerces each string as it does the text of a variable. */
  readonly untyped?: boolean;
}

/**
 * Makes a dialect from any parser, for the `dialects` option. Errors and origins name the file. Only a syntax error can
 * have a line, if the parser's own error has one.
 *
 * @example
 * const json5 = defineDialect({ name: 'json5', extensions: ['.json5'], parse: JSON5.parse });
 * await loadConfig('app.json5', { dialects: [json5] });
 */
export function defineDialect(definition: DialectDefinition): Dialect {
  const { name, extensions, parse, stringify } = definition;
  if (typeof name !== 'string' || !name) throw new TypeError('defineDialect needs a name');
  if (!Array.isArray(extensions)) throw new TypeError("defineDialect needs extensions, such as ['.json5']");
  if (typeof parse !== 'function') throw new TypeError('defineDialect needs a parse function');
  return {
    name,
    extensions: extensions.map((extension: string) => extension.toLowerCase().replace(/^\.?/, '.')),
    grammar: { parse: (scanner) => read(definition, scanner) },
    ...(stringify && { write: (root) => write(definition, root) }),
  };
}

function read(definition: DialectDefinition, scanner: Scanner): Document {
  const { source, text, offset } = scanner;
  let value: unknown;
  try {
    // Several parsers give nothing for an empty text.
    value = definition.parse(text.slice(offset)) ?? {};
  } catch (thrown) {
    throw syntaxError(definition.name, scanner, thrown);
  }
  if (value instanceof Promise) {
    value.catch(() => undefined);
    throw new TypeError(`the parse function of ${definition.name} must not be async`);
  }
  detailsOf(source).lacksPositions = true;
  if (!isPlainObject(value)) throw scanner.error('the root of a config must be an object', 0);
  const root = fromPlain(value, source, resolveLimits({ maxDepth: DEPTH_CEILING }), 'datesAsText');
  // The scanner knows the caller's depth limit.
  const finish = (node: Value): Value => {
    if ('value' in node) return definition.untyped && node.kind === 'string' ? { ...node, untyped: true } : node;
    scanner.enter(0);
    const container = mapChildren(node, finish);
    scanner.leave();
    return container;
  };
  return scanner.document(mapChildren(root as ObjectValue, finish) as ObjectValue);
}

/**
 * A parser's message may quote the text, and we cannot tell which parts of an unknown format are secret. So the error
 * has neither that message nor a code frame.
 */
function syntaxError(name: string, { source }: Scanner, thrown: unknown): ConfigError {
  const start = offsetOf(thrown, source.text);
  detailsOf(source).lacksPositions = start === undefined;
  const at = { source, start: start ?? 0, end: start ?? 0 };
  return new ConfigError({ code: 'syntax', reason: `this is not valid ${name}`, at, path: [] }, { frames: false });
}

/** The usual fields in which a parser's error gives a position. They count from 1, except in js-yaml's `mark`. */
interface Position {
  readonly line?: number;
  readonly lineNumber?: number;
  readonly column?: number;
  readonly columnNumber?: number;
  readonly mark?: { readonly line: number; readonly column: number };
}

function offsetOf(thrown: unknown, text: string): number | undefined {
  const { mark, ...own }: Position = Object(thrown);
  const line = mark ? mark.line + 1 : (own.lineNumber ?? own.line);
  const column = mark ? mark.column + 1 : (own.columnNumber ?? own.column);
  const lines = text.split('\n');
  if (typeof line !== 'number' || lines[line - 1] === undefined) return undefined;
  const lineStart = lines.slice(0, line - 1).reduce((offset, { length }) => offset + length + 1, 0);
  return lineStart + Math.min(Math.max((column ?? 1) - 1, 0) || 0, lines[line - 1]?.length ?? 0);
}

/** A library may drop or change what its format cannot hold, so the text is read back before it is returned. */
function write(definition: DialectDefinition, root: ObjectValue): string {
  const { name, untyped } = definition;
  const value = toPlain(root) as Record<string, unknown>;
  let changed: KeyPath | undefined = [];
  let text = '';
  try {
    text = definition.stringify?.(value) ?? '';
    changed = firstDifference(value, definition.parse(text) ?? {}, !!untyped);
  } catch {
    // The exception may quote a value.
  }
  if (!changed) return text.endsWith('\n') ? text : `${text}\n`;
  const reason = `${name} cannot hold ${changed.length > 0 ? 'this value' : 'this config'}`;
  throw new ConfigError({ code: 'unrepresentable', reason, path: changed });
}

/** The path of the first value that did not survive. In an untyped format, a scalar may come back as its text. */
function firstDifference(written: unknown, read: unknown, untyped: boolean): KeyPath | undefined {
  if (!isPlainObject(written) && !Array.isArray(written)) {
    const isText = untyped && !(written instanceof Uint8Array) && `${written}` === `${read}`;
    return Object.is(written, read instanceof Date ? read.toJSON() : read) || isText ? undefined : [];
  }
  if (typeof read !== 'object' || !read || Array.isArray(written) !== Array.isArray(read)) return [];
  for (const key of new Set([...Object.keys(written), ...Object.keys(read)])) {
    const segment = Array.isArray(written) ? Number(key) : key;
    const below = firstDifference(propertyOf(written, segment), propertyOf(read, segment), untyped);
    if (below) return [segment, ...below];
  }
  return undefined;
}
