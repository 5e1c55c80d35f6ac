import { ConfigError, type Limits, type Scalar, type Source, type Value } from '@polyconf/core';
import {
  accepts,
  BOOLEAN_HINT,
  convertText,
  describeKind,
  JSON_HINT,
  mapChildren,
  type Shape,
  withOrigin,
} from '@polyconf/core/internal/loader';
import { parseDocument } from '@polyconf/json';

/** One variable that overrides a value. */
export interface Override {
  readonly name: string;
  readonly text: string;
  readonly source: Source;
}

/** The place that an override names. Without `shapes`, no schema says what belongs there. */
export interface Target {
  readonly path: readonly (string | number)[];
  readonly replaced: Value | undefined;
  readonly shapes: readonly Shape[] | undefined;
}

const SHAPES_BY_KIND: Partial<Record<Value['kind'], readonly Shape[]>> = {
  integer: [{ type: 'number' }, { type: 'bigint' }],
  float: [{ type: 'number' }],
  boolean: [{ type: 'boolean' }],
  array: [{ type: 'array' }],
  object: [{ type: 'object' }],
};

/** Gives an override's text the type that the schema wants, or else that of the value which it replaces. */
export function overrideValue(override: Override, { path, replaced, shapes }: Target, limits: Limits): Value {
  const { name, text, source } = override;
  const asText: Scalar<'string'> = {
    kind: 'string',
    value: text,
    source,
    start: 0,
    end: 0,
    env: { name, role: 'whole' },
  };
  const wanted = shapes ?? shapesOfValue(replaced);
  const opened = /^\s*\[/.test(text) ? 'array' : /^\s*\{/.test(text) ? 'object' : undefined;
  const isJson = opened !== undefined && accepts(wanted, opened);
  const parsed = isJson ? parseJson(text, limits.maxDepth - path.length + 1, asText) : undefined;
  if (parsed) return parsed;

  // The rest is converted, or refused, with all other environment text when the schema runs.
  if (shapes || !replaced || wanted.length === 0) return asText;
  const converted = convertText(asText, wanted);
  if (converted !== asText) return converted;
  const kind = accepts(wanted, 'number') ? 'a number' : describeKind(replaced);
  const hint = replaced.kind === 'boolean' ? BOOLEAN_HINT : 'value' in replaced ? undefined : JSON_HINT;
  const reason = withOrigin(`expected ${kind}, like the value that it overrides`, asText);
  throw new ConfigError({ code: 'type-mismatch', reason, hint, at: asText, path });
}

function shapesOfValue(value: Value | undefined): readonly Shape[] {
  if (value?.kind === 'object' && value.maybeArray) return [{ type: 'object' }, { type: 'array' }];
  return (value && SHAPES_BY_KIND[value.kind]) ?? [];
}

function parseJson(text: string, maxDepth: number, origin: Scalar<'string'>): Value | undefined {
  try {
    // A JSON config's root is an object, so the text goes under a key.
    const { entries } = parseDocument(`{"":${text}}`, { strict: true, frames: false, limits: { maxDepth } }).root;
    return entries.length === 1 ? relocate(entries[0]?.value as Value, origin) : undefined;
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    if (error.code !== 'limit') return undefined;
    const reason = withOrigin('values are nested too deeply', origin);
    throw new ConfigError({ code: 'limit', reason, hint: error.hint });
  }
}

/** Marks a parsed value as the variable's, so that no message can reach its text. */
function relocate(node: Value, origin: Scalar<'string'>): Value {
  const place = { source: origin.source, start: 0, end: 0 };
  if ('value' in node) return { ...node, ...place, env: origin.env };
  return { ...mapChildren(node, (child) => relocate(child, origin)), ...place };
}
