// Builds the small value trees that an edit inserts.
import type { KeyPath, Value, ValueEntry } from '@polyconf/core';
import type { Container } from './containers';

/** An entry that has no position in any text. */
export function newEntry(key: string, value: Value): ValueEntry {
  return { key, start: 0, keyStart: 0, keyEnd: 0, value };
}

/** Wraps a value in the parents that `segments` name. The number 0 makes an array, and any other segment an object. */
export function nest(segments: KeyPath, value: Value): Value {
  const span = { source: value.source, start: 0, end: 0 };
  return segments.reduceRight<Value>((child, segment) => {
    if (segment === 0) return { kind: 'array', items: [child], ...span };
    return { kind: 'object', entries: [newEntry(`${segment}`, child)], ...span };
  }, value);
}

export function emptyLike({ kind, source, start, end }: Container): Value {
  return kind === 'array' ? { kind, items: [], source, start, end } : { kind, entries: [], source, start, end };
}

export function without(container: Value & Container, segment: string | number): Value {
  if (container.kind === 'array') {
    return { ...container, items: (container.items as Value[]).filter((_, index) => `${index}` !== `${segment}`) };
  }
  return { ...container, entries: (container.entries as ValueEntry[]).filter(({ key }) => key !== `${segment}`) };
}

/** Whether `path` equals `above` or is below it. */
export function startsWith(path: KeyPath, above: KeyPath): boolean {
  return above.length <= path.length && above.every((segment, index) => `${segment}` === `${path[index]}`);
}
