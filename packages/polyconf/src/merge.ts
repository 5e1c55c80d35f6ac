import type { ArrayValue, ObjectValue, Value, ValueEntry } from '@polyconf/core';
import { withValue } from '@polyconf/core/internal/loader';

/**
 * Merges the values that layers give for one place, earliest first. Objects merge deeply, arrays are joined if
 * `append` is set, and anything else replaces what came before. All are taken at once, so many layers stay linear.
 */
export function merge(values: readonly Value[], append: boolean): Value {
  const run = survivors(values, append);
  if (run.length === 1) return run[0] as Value;
  const speaker = spokesman(run);
  if (speaker.kind === 'object') return mergeObjects(run as ObjectValue[], speaker, append);
  return { ...(speaker as ArrayValue), items: (run as ArrayValue[]).flatMap(({ items }) => items) };
}

/** The last value, after all those before it that it merges with. */
function survivors(values: readonly Value[], append: boolean): Value[] {
  let run: Value[] = [];
  for (const value of values) {
    const kind = run[0]?.kind;
    if (append && kind === 'array' && value.kind === 'object' && value.maybeArray) continue;
    if (kind === value.kind && (kind === 'object' || (append && kind === 'array'))) run.push(value);
    else run = [value];
  }
  return run;
}

/** The container whose place a merged one takes: the last that was written in a file, so that errors have a line. */
function spokesman(run: readonly Value[]): Value {
  const speaker = run.findLast(({ source }) => source.kind === 'text') ?? (run.at(-1) as Value);
  // A layer that only adds to a labelled container does not take its label away.
  const label = run.findLast((value) => value.label)?.label;
  return label ? { ...speaker, label } : speaker;
}

function mergeObjects(objects: readonly ObjectValue[], speaker: ObjectValue, append: boolean): ObjectValue {
  const rivals = new Map<string, ValueEntry[]>();
  for (const entry of objects.flatMap(({ entries }) => entries)) {
    const earlier = rivals.get(entry.key);
    if (earlier) earlier.push(entry);
    else rivals.set(entry.key, [entry]);
  }
  const entries = Array.from(rivals.values(), (group) => mergeEntries(group, append));
  return withEntries(speaker, entries);
}

function mergeEntries(group: readonly ValueEntry[], append: boolean): ValueEntry {
  if (group.length === 1) return group[0] as ValueEntry;
  const merged = merge(
    group.map(({ value }) => value),
    append,
  );
  // An entry's offsets are in its value's source.
  const holder = group.findLast(({ value }) => value.source === merged.source) ?? group[0];
  return withValue(holder as ValueEntry, merged);
}

/** A copy of an object with other entries. Once it has any, it can no longer be taken for an array. */
export function withEntries(object: ObjectValue, entries: readonly ValueEntry[]): ObjectValue {
  const { maybeArray, ...rest } = object;
  return maybeArray && entries.length === 0 ? object : { ...rest, entries };
}
