// Turns the VALUE argument of `polyconf set` into a value. The first rule that applies decides its type:
// `--string` or `--json`, then the schema, then the value that it replaces. Otherwise it is JSON, or else a string.
import {
  ConfigError,
  floatText,
  type KeyPath,
  type Node,
  type ObjectValue,
  parseDocumentWith,
  type Span,
  type Value,
} from '@polyconf/core';
import {
  accepts,
  childOf,
  childSchema,
  isOpaque,
  mapChildren,
  readText,
  resolveLimits,
  type SchemaNode,
  SourceText,
  type StringNode,
  schemaAt,
  takesText,
} from '@polyconf/core/internal';
import { type EditableDocument, LEADING_ZERO, nest, rawText, type WithRaw } from '@polyconf/edit';
import { chosenDialect } from 'polyconf/internal';
import { UsageError } from '../output/status';

/** The VALUE argument, and the flags that bear on its type. */
export interface ValueArgument {
  readonly text: string;
  /** The type that `--string` or `--json` asks for. */
  readonly as?: 'string' | 'json';
  readonly append?: boolean;
}

/** Where the value goes. */
export interface Destination {
  readonly document: EditableDocument;
  /** The path of an appended item ends in its index. */
  readonly path: KeyPath;
  /** The value that it replaces, or the item that it will follow. */
  readonly old: Node | undefined;
  /** The schema of the whole config. */
  readonly schemaNode: SchemaNode | undefined;
}

export interface ArgumentValue {
  readonly value: Value;
  /** Tells the user about a type that they may not expect. */
  readonly note?: string;
}

/** The value may be a secret, so its nodes point into an empty text that no error can quote. */
const NO_SOURCE: Span = { source: new SourceText('', { kind: 'values' }), start: 0, end: 0 };

/** Matches `1.10`, which may be a version rather than a number. */
const ENDS_IN_ZERO = /^\d+\.\d+0$/;
const BOOLEAN_WORD = /^(?:yes|no|on|off)$/i;
const NUMERAL =
  /^[+-]?(?:0[xob][\da-f_]+|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?|\.?(?:inf|infinity|nan))$/i;
const KEEP_AS_TEXT = 'to keep it text, pass --string';

export function readArgument(argument: ValueArgument, destination: Destination): ArgumentValue {
  const { text, as } = argument;
  if (as === 'string') return { value: stringNode(text) };
  if (as === 'json') return { value: parseJson(argument, destination.document) };
  const value = readBySchema(text, destination);
  return value ? { value } : readByOldValue(argument, destination);
}

/** The type of the JSON in a text, such as `number` or `array`. Returns `undefined` if the text is not JSON. */
export function jsonTypeOf(text: string): string | undefined {
  try {
    const json: unknown = JSON.parse(text);
    return json === null ? 'null' : Array.isArray(json) ? 'array' : typeof json;
  } catch {
    return undefined;
  }
}

/** Returns `undefined` if the schema does not decide the type. */
function readBySchema(text: string, { document, path, schemaNode: root }: Destination): Value | undefined {
  if (!root) return undefined;
  const resolved = document.resolve(document.document);
  let node: Value | undefined = resolved instanceof ConfigError ? undefined : resolved;
  let schemaNode = root;
  for (const segment of path) {
    const isIndex = accepts(schemaNode, 'array') && /^\d+$/.test(`${segment}`);
    schemaNode = childSchema(schemaNode, node, isIndex ? Number(segment) : segment);
    node = childOf(node, segment);
  }
  if (isOpaque(schemaNode) || isAcceptedJson(text, schemaNode)) return undefined;
  const written = stringNode(text);
  const value = coerce(written, schemaNode);
  return value !== written || takesText(schemaNode, text) ? value : undefined;
}

/** Whether the text is JSON that needs no coercion: `"a"`, `[1]` for an array, or `7` for `string | number`. */
function isAcceptedJson(text: string, schemaNode: SchemaNode): boolean {
  const type = jsonTypeOf(text);
  if (!type || type === 'string') return type === 'string';
  const isScalar = type === 'number' || type === 'boolean';
  return (accepts(schemaNode, type) || accepts(schemaNode, 'any')) && (!isScalar || takesText(schemaNode, text));
}

/** Coerces text as a variable's text is coerced, including each item of a list such as `80,443`. */
function coerce(text: StringNode, schemaNode: SchemaNode): Value {
  const value = readText(text, schemaNode, resolveLimits(undefined).maxDepth);
  if (value.kind !== 'array') return value;
  return mapChildren(value, (item, index) =>
    item.kind === 'string' ? coerce(item, schemaAt(schemaNode, index)) : item,
  );
}

function readByOldValue(argument: ValueArgument, destination: Destination): ArgumentValue {
  const { text } = argument;
  const { old, document } = destination;
  const [type, oldType] = [jsonTypeOf(text), typeOf(old)];
  if (old && (oldType === 'boolean' || oldType === 'number') && (!type || ENDS_IN_ZERO.test(text))) {
    const literal = parseLiteral(text, old, document);
    if (literal) return { value: literal };
  }
  if (!type) {
    return {
      value: stringNode(text),
      note: noteOnString(argument, destination) ?? noteOnQuotes(argument, destination),
    };
  }
  if (oldType === 'string' && type === 'number' && !keepsItsDigits(text)) return { value: stringNode(text) };
  return { value: parseJson(argument, document), note: noteOnJson(argument, type, oldType) };
}

function noteOnString(argument: ValueArgument, { old, document }: Destination): string | undefined {
  const { text } = argument;
  if (/^\s*[[{]/.test(text)) return 'the value is not valid JSON, so it was set as a string';
  const oldType = typeOf(old);
  const lookalike = oldType === 'boolean' ? BOOLEAN_WORD : oldType === 'number' ? NUMERAL : undefined;
  if (!lookalike?.test(text)) return undefined;
  const change = `the value ${verbOf(argument)} a ${oldType}, and was set as a string`;
  if (LEADING_ZERO.test(text)) return `${change}, which keeps its leading zero`;
  return `${change}: it is not how ${document.dialect.name} writes one`;
}

/** Some YAML parsers read an unquoted `yes` as a boolean. We write it in quotes, which changes what they read. */
function noteOnQuotes(argument: ValueArgument, { old, document }: Destination): string | undefined {
  const { text, append } = argument;
  if (old?.kind !== 'string' || (!append && old.value === text)) return undefined;
  const { commentSyntax } = document.dialect.editing;
  const caveat = commentSyntax?.caveat?.(old, rawText(old));
  if (!caveat || !commentSyntax?.caveat?.(stringNode(text), text)) return undefined;
  return `the value ${verbOf(argument)} a bare one that is read ${caveat}; it was set in quotes, and so is text to every reader`;
}

function noteOnJson(argument: ValueArgument, type: string, oldType: string | undefined): string | undefined {
  if (oldType === 'string' && (type === 'number' || type === 'boolean')) {
    return `the value ${verbOf(argument)} a string, and was set as a ${type}: ${KEEP_AS_TEXT}`;
  }
  if (oldType === 'number' || type !== 'number' || keepsItsDigits(argument.text)) return undefined;
  const change = ENDS_IN_ZERO.test(argument.text) ? 'drops its last zero' : 'is written in other digits';
  return `the value was set as a number, which ${change}: ${KEEP_AS_TEXT}`;
}

function verbOf({ append }: ValueArgument): string {
  return append ? 'follows' : 'replaced';
}

/** A value that is only an environment variable has no known type, because variables are not read here. */
function typeOf(node: Node | undefined): string | undefined {
  if (node?.kind === 'string' && node.env) return node.env.role === 'unset' && node.value === '' ? undefined : 'string';
  if (node?.kind === 'template') return 'string';
  return node?.kind === 'integer' || node?.kind === 'float' ? 'number' : node?.kind;
}

/** Whether a number is written back exactly as it was typed. `1.5` is, and `1.50` and `1e3` are not. */
function keepsItsDigits(number: string): boolean {
  return /^(?:0|-?[1-9]\d*)$/.test(number) || floatText(Number(number)) === number;
}

function stringNode(text: string): StringNode {
  return { kind: 'string', value: text, ...NO_SOURCE };
}

function parseJson({ text, as }: ValueArgument, { options }: EditableDocument): Value {
  const hint = `if it is text, pass --string${as === 'json' ? ' in place of --json' : ''}`;
  if (!jsonTypeOf(text)) throw new UsageError('cannot read the value: it is not valid JSON', hint);
  try {
    // Our parser keeps big integers exact and 1.0 a float, but it only parses objects.
    const { grammar } = chosenDialect({ dialect: 'json' });
    const { root } = parseDocumentWith(grammar, `{"":${text}}`, { limits: { maxDepth: options.limits?.maxDepth } });
    return withoutSource(root.entries[0]?.value as Value);
  } catch (error) {
    throw error instanceof ConfigError ? new UsageError(`cannot read the value: ${error.reason}`, hint) : error;
  }
}

function withoutSource(node: Value): Value {
  return { ...('value' in node ? node : mapChildren(node, withoutSource)), ...NO_SOURCE };
}

/** Parses a literal of the file's own language, such as `off` or `0o600`, if it has the type of the old value. */
function parseLiteral(text: string, old: Node, document: EditableDocument): WithRaw | undefined {
  if (old.kind === 'boolean' && /^(?:true|false)$/i.test(text)) {
    return { kind: 'boolean', value: /^t/i.test(text), ...NO_SOURCE };
  }
  // `01234` is probably a postcode, unless the old number has a leading zero too.
  if (LEADING_ZERO.test(text) && !LEADING_ZERO.test(old.source.text.slice(old.start, old.end))) return undefined;
  if (!/^[\w.+-]+$/.test(text)) return undefined;
  // The dialect writes the entry `k = 7`, and the text then takes the place of the 7.
  const sample = nest(['k'], { kind: 'integer', value: 7, ...NO_SOURCE }) as ObjectValue;
  const entry = document.dialect.write(sample, () => undefined).replace('7', text);
  try {
    const node = document.parse(entry).root.entries[0]?.value as Node;
    if (!('value' in node) || typeOf(node) !== typeOf(old) || node.end - node.start !== text.length) return undefined;
    return { ...node, ...NO_SOURCE, raw: node.kind === 'boolean' ? undefined : text };
  } catch (error) {
    if (error instanceof ConfigError) return undefined;
    throw error;
  }
}
