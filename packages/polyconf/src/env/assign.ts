// Gives one text to one place: a variable's, a secret's, or an override's.
import type { Span, Value } from '@polyconf/core';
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
  type StringNode,
  summarizeSchema,
  TextSource,
  type Variable,
  withCurrentKeyNames,
  withOrigin,
} from '@polyconf/core/internal';
import type { PathCursor } from '../merge/path-cursor';
import type { KeyMatch } from './targets';

/** A text that is to override a value. */
export interface TextOverride extends Variable {
  /** Where it stands in a file, if it does. */
  readonly written?: Span;
}

/** Makes a layer's source for a setting. It holds none of the text, or else lets no message quote it. */
export function spanOf({ name, supplier, written }: Omit<TextOverride, 'text'>, details: SourceDetails): Span {
  const variable = { name, ...(supplier && { supplier }) };
  const own = written ? detailsOf(written.source) : { kind: supplier?.kind === 'values' ? 'values' : 'env' };
  const source = new TextSource(written?.source.text ?? '', { ...(own as SourceDetails), ...details, variable });
  return { source, start: written?.start ?? 0, end: written?.end ?? 0 };
}

export function assignText(place: PathCursor, setting: TextOverride): void {
  const { current, layers } = place;
  // The strings inside JSON share its source, and they replace no scalar.
  const isUnlike = current && 'value' in current && /^\s*[[{]/.test(setting.text);
  const span = spanOf(setting, { layer: layers.nextIndex(), replaces: isUnlike ? undefined : kindMeant(current) });
  const env = { name: setting.name, ...detailsOf(span.source).variable, role: 'whole' } as const;
  const value = readForPlace({ kind: 'string', value: setting.text, ...span, env }, place);
  if (value) assign(place, value);
}

export function assign(place: PathCursor, value: Value): void {
  const { description, load } = place.layers;
  const retiresKeys = !!description && summarizeSchema(description).hasDeprecatedKeys;
  for (let each: PathCursor | undefined = place; retiresKeys && each?.parent; each = each.parent) {
    const { deprecated } = each.description;
    if (deprecated) load.warnings.push(deprecationWarning(each.path, deprecated, value));
  }
  place.put(retiresKeys ? withCurrentKeyNames(value, place.description, place.path, load, place.current) : value);
}

/** Notes the fault of a name that could not be followed, if it has one. `subject` is what the name is called. */
export function reportRefusal({ place, refusal }: KeyMatch, subject: string, at?: Span): void {
  if (refusal)
    place.layers.load.problems.push({ ...refusal, reason: `${subject} ${refusal.reason}`, at, path: place.path });
}

/** Text that overrides a number, and waits for the schema, stands for a number to the next override too. */
function kindMeant(current: Value | undefined): Value['kind'] | undefined {
  const replaces = current && detailsOf(current.source).replaces;
  return replaces && isEnvText(current) && readAsKind(current, replaces) ? replaces : current?.kind;
}

/** JSON is read at once, since it merges. Other text waits for the schema, if there is one. */
function readForPlace(text: StringNode, place: PathCursor): Value | undefined {
  const { description, current, path, layers } = place;
  const depthLeft = layers.limits.maxDepth - path.length + 1;
  if (!isOpaque(description)) {
    return readJson(text, description, depthLeft) ?? text;
  }
  if (!current || /string|null|bytes/.test(current.kind)) return text;
  const isScalar = 'value' in current;
  const read = isScalar ? readAsKind(text, current.kind) : readJson(text, containersLike(current), depthLeft);
  // Unless the place takes anything as it is, the schema has the last word.
  const isLastWord = place.isFree && !description.transforms && !detailsOf(current.source).isDefault;
  if (!isLastWord) return (!isScalar && read) || text;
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
