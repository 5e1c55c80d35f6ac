// Sets one key from text: the value of a variable, a secret file or an override.
import type { Problem, Span, Value } from '@polyconf/core';
import {
  BOOLEAN_HINT,
  deprecationWarning,
  describeKind,
  detailsOf,
  isEnvText,
  isOpaque,
  JSON_HINT,
  readAsKind,
  readJson,
  type SchemaNode,
  type SourceDetails,
  SourceText,
  type StringNode,
  summarizeSchema,
  type Variable,
  withCurrentKeyNames,
  withOrigin,
} from '@polyconf/core/internal';
import type { PathCursor } from '../merge/path-cursor';
import type { KeyMatch } from './key-match';

/** Text that overrides the value of one key. */
export interface TextOverride extends Variable {
  /** Where the text is written, if it comes from a file. */
  readonly written?: Span;
  /** Why the text could not be expanded. The load fails with it, unless a later layer replaces the value. */
  readonly failure?: Problem;
}

/**
 * Creates the source and range for an override. The source is empty or confidential, so no message can quote the text.
 */
export function overrideSpan({ name, supplier, written }: Omit<TextOverride, 'text'>, details: SourceDetails): Span {
  const variable = { name, ...(supplier && { supplier }) };
  const own = written ? detailsOf(written.source) : { kind: supplier?.kind === 'values' ? 'values' : 'env' };
  const source = new SourceText(written?.source.text ?? '', { ...(own as SourceDetails), ...details, variable });
  return { source, start: written?.start ?? 0, end: written?.end ?? 0 };
}

/** Creates the node for an override's text, in a layer of its own. */
export function textNodeOf(cursor: PathCursor, override: TextOverride): StringNode {
  const { current, layers } = cursor;
  // The strings inside JSON share this source, and must not take the type of the scalar that the JSON replaces.
  const isJsonOverScalar = current && 'value' in current && /^\s*[[{]/.test(override.text);
  const span = overrideSpan(override, {
    layer: layers.nextIndex(),
    replaces: isJsonOverScalar ? undefined : replacedKind(current),
  });
  const env = { name: override.name, ...detailsOf(span.source).variable, role: 'whole' } as const;
  return { kind: 'string', value: override.text, ...span, env };
}

export function assignText(cursor: PathCursor, override: TextOverride): void {
  const node = textNodeOf(cursor, override);
  const value = override.failure ? placeholderFor(node, override.failure, cursor) : parseOverride(node, cursor);
  if (value) assign(cursor, value);
}

/** Treats a value that could not be expanded as a document's use of an unset variable is treated. */
function placeholderFor(node: StringNode, failure: Problem, { layers: { load } }: PathCursor): Value {
  const env = { name: node.env?.name ?? '', role: 'unset' } as const;
  const placeholder: Value = { ...node, value: '', end: node.start + 1, env };
  load.unset.add(failure, placeholder);
  load.unset.noteLayer(placeholder);
  return placeholder;
}

export function assign(cursor: PathCursor, value: Value): void {
  const { schemaNode, load } = cursor.layers;
  const hasDeprecatedKeys = !!schemaNode && summarizeSchema(schemaNode).hasDeprecatedKeys;
  for (let each: PathCursor | undefined = cursor; hasDeprecatedKeys && each?.parent; each = each.parent) {
    const { deprecated } = each.schemaNode;
    if (deprecated) load.warnings.push(deprecationWarning(each.path, deprecated, value));
  }
  cursor.put(
    hasDeprecatedKeys ? withCurrentKeyNames(value, cursor.schemaNode, cursor.path, load, cursor.current) : value,
  );
}

/**
 * Reports why a name could not be matched, if there was an error. `subject` starts the message, as in "the override
 * a.b".
 */
export function reportMatchError({ cursor, error }: KeyMatch, subject: string, at?: Span): void {
  if (error)
    cursor.layers.load.problems.push({ ...error, reason: `${subject} ${error.reason}`, at, path: cursor.path });
}

/**
 * Returns the kind of value that an override replaces. Text that overrode a number and is not coerced yet still counts
 * as a number.
 */
function replacedKind(current: Value | undefined): Value['kind'] | undefined {
  const replaces = current && detailsOf(current.source).replaces;
  return replaces && isEnvText(current) && readAsKind(current, replaces) ? replaces : current?.kind;
}

/**
 * Parses JSON at once, because objects have to merge with earlier layers. Other text is coerced later, by the schema.
 * Without a schema, the text takes the type of the value that it replaces.
 */
function parseOverride(text: StringNode, cursor: PathCursor): Value | undefined {
  const { schemaNode, current, path, layers } = cursor;
  const depthLeft = layers.limits.maxDepth - path.length + 1;
  if (!isOpaque(schemaNode)) {
    return readJson(text, schemaNode, depthLeft) ?? text;
  }
  if (!current || /string|null|bytes/.test(current.kind)) return text;
  const isScalar = 'value' in current;
  const read = isScalar ? readAsKind(text, current.kind) : readJson(text, containersLike(current), depthLeft);
  // The schema decides the type, unless it accepts any value here unchanged.
  const keepsCurrentType = cursor.isFree && !schemaNode.transforms && !detailsOf(current.source).isDefault;
  if (!keepsCurrentType) return (!isScalar && read) || text;
  if (read) return read;
  const kind = current.kind === 'integer' || current.kind === 'float' ? 'a number' : describeKind(current);
  const hint = current.kind === 'boolean' ? BOOLEAN_HINT : isScalar ? undefined : JSON_HINT;
  const reason = withOrigin(`expected ${kind}, like the value that it overrides`, text);
  layers.load.problems.push({ code: 'type-mismatch', reason, hint, at: text, path });
  return undefined;
}

function containersLike(value: Value): SchemaNode {
  const types = value.kind === 'object' && value.maybeArray ? ['object', 'array'] : [value.kind];
  return { variants: types.map((type) => ({ type })) };
}
