// Gives one text to one place: a variable's, a secret's, or an override's.
import type { Span, Value } from '@polyconf/core';
import {
  BOOLEAN_HINT,
  type Description,
  deprecationConcern,
  describeKind,
  detailsOf,
  isEnvText,
  isOpaque,
  JSON_HINT,
  readAsKind,
  readJson,
  type SourceDetails,
  surveyOf,
  type Text,
  TextSource,
  type Variable,
  withOrigin,
  withPresentKeys,
} from '@polyconf/core/internal';
import type { Place } from '../merge/path-cursor';
import type { Target } from './targets';

/** A text that is to override a value. */
export interface Setting extends Variable {
  /** Where it stands in a file, if it does. */
  readonly written?: Span;
}

/** Makes a layer's source for a setting. It holds none of the text, or else lets no message quote it. */
export function spanOf({ name, supplier, written }: Omit<Setting, 'text'>, details: SourceDetails): Span {
  const variable = { name, ...(supplier && { supplier }) };
  const own = written ? detailsOf(written.source) : { kind: supplier?.kind === 'values' ? 'values' : 'env' };
  const source = new TextSource(written?.source.text ?? '', { ...(own as SourceDetails), ...details, variable });
  return { source, start: written?.start ?? 0, end: written?.end ?? 0 };
}

export function assignText(place: Place, setting: Setting): void {
  const { occupant, layers } = place;
  // The strings inside JSON share its source, and they replace no scalar.
  const isUnlike = occupant && 'value' in occupant && /^\s*[[{]/.test(setting.text);
  const span = spanOf(setting, { layer: layers.nextIndex(), replaces: isUnlike ? undefined : kindMeant(occupant) });
  const env = { name: setting.name, ...detailsOf(span.source).variable, role: 'whole' } as const;
  const value = readForPlace({ kind: 'string', value: setting.text, ...span, env }, place);
  if (value) assign(place, value);
}

export function assign(place: Place, value: Value): void {
  const { description, load } = place.layers;
  const retiresKeys = !!description && surveyOf(description).retiresKeys;
  for (let each: Place | undefined = place; retiresKeys && each?.parent; each = each.parent) {
    const { deprecated } = each.description;
    if (deprecated) load.concerns.push(deprecationConcern(each.path, deprecated, value));
  }
  place.put(retiresKeys ? withPresentKeys(value, place.description, place.path, load, place.occupant) : value);
}

/** Notes the fault of a name that could not be followed, if it has one. `subject` is what the name is called. */
export function reportRefusal({ place, refusal }: Target, subject: string, at?: Span): void {
  if (refusal)
    place.layers.load.problems.push({ ...refusal, reason: `${subject} ${refusal.reason}`, at, path: place.path });
}

/** Text that overrides a number, and waits for the schema, stands for a number to the next override too. */
function kindMeant(occupant: Value | undefined): Value['kind'] | undefined {
  const replaces = occupant && detailsOf(occupant.source).replaces;
  return replaces && isEnvText(occupant) && readAsKind(occupant, replaces) ? replaces : occupant?.kind;
}

/** JSON is read at once, since it merges. Other text waits for the schema, if there is one. */
function readForPlace(text: Text, place: Place): Value | undefined {
  const { description, occupant, path, layers } = place;
  const depthLeft = layers.limits.maxDepth - path.length + 1;
  if (!isOpaque(description)) {
    return readJson(text, description, depthLeft) ?? text;
  }
  if (!occupant || /string|null|bytes/.test(occupant.kind)) return text;
  const isScalar = 'value' in occupant;
  const read = isScalar ? readAsKind(text, occupant.kind) : readJson(text, containersLike(occupant), depthLeft);
  // Unless the place takes anything as it is, the schema has the last word.
  const isLastWord = place.isFree && !description.transforms && !detailsOf(occupant.source).isDefault;
  if (!isLastWord) return (!isScalar && read) || text;
  if (read) return read;
  const kind = occupant.kind === 'integer' || occupant.kind === 'float' ? 'a number' : describeKind(occupant);
  const hint = occupant.kind === 'boolean' ? BOOLEAN_HINT : isScalar ? undefined : JSON_HINT;
  const reason = withOrigin(`expected ${kind}, like the value that it overrides`, text);
  layers.load.problems.push({ code: 'type-mismatch', reason, hint, at: text, path });
  return undefined;
}

function containersLike(value: Value): Description {
  const types = value.kind === 'object' && value.maybeArray ? ['object', 'array'] : [value.kind];
  return { shapes: types.map((type) => ({ type })) };
}
