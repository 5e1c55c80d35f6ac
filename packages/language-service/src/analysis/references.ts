// Splits a reference into segments, and finds where each is written and which key it selects.
import type { KeyPath, ReferenceNode, Value, ValueEntry } from '@polyconf/core';
import { childOf, findEntry } from '@polyconf/core/internal';
import type { Range } from '@polyconf/edit';

export interface ReferenceSegment extends Range {
  readonly name: string;
  /** In a bare reference: after a dot or at the start, as a string in brackets, or as an integer in brackets. */
  readonly form?: 'name' | 'string' | 'index';
  /** The object or array that it selects from. */
  readonly parent: Value;
  /** The entry that it selects. In a copied object, this is the entry of the original. */
  readonly entry?: ValueEntry;
}

/** The segments of the reference at `path`, up to the first that leads nowhere. */
export function segmentsOf(reference: ReferenceNode, path: KeyPath, root: Value): ReferenceSegment[] {
  const { text } = reference.source;
  const { forms } = reference as { forms?: readonly ReferenceSegment['form'][] };
  const isMacro = !forms && text[reference.start] !== '/';
  let offset = reference.start + (text.startsWith('m!', reference.start) ? 2 : 0);
  const written = reference.path.map((name, index) => {
    const found = text.slice(offset, reference.end).indexOf(name);
    // A segment with an escape in it is not found, and gets an empty range.
    const start = offset + Math.max(found, 0);
    offset = found === -1 ? start : start + name.length;
    return { name, form: forms?.[index], start, end: offset };
  });
  // A BarkML macro may start with `self` or with several `super`s, which choose where the path starts.
  const superCount = isMacro ? written.findIndex(({ name }) => name !== 'super') : 0;
  const skipped = isMacro && reference.path[0] === 'self' ? 1 : superCount === -1 ? written.length : superCount;
  const base =
    skipped > 0 ? path.slice(0, -1 - Math.max(superCount, 0)).reduce<Value | undefined>(childOf, root) : root;
  return base ? follow(base, written.slice(skipped), isMacro).segments : [];
}

type Written = Pick<ReferenceSegment, 'name' | 'form' | 'start' | 'end'>;

/**
 * Follows segments down from `parent`. With `mayJoin`, as in a BarkML macro, several may name one key that contains
 * dots.
 */
function follow(
  parent: Value,
  written: readonly Written[],
  mayJoin: boolean,
): { segments: ReferenceSegment[]; isComplete: boolean } {
  const [first] = written;
  if (!first) return { segments: [], isComplete: true };
  let best: ReferenceSegment[] = [{ ...first, parent }];
  let name = '';
  for (const [index, { name: part, end }] of written.slice(0, mayJoin ? undefined : 1).entries()) {
    name += index > 0 ? `.${part}` : part;
    const child = childOf(parent, name);
    if (!child) continue;
    const entry = parent.kind === 'object' ? findEntry(parent, name) : undefined;
    const rest = follow(child, written.slice(index + 1), mayJoin);
    const segments = [{ ...first, name, end, parent, entry }, ...rest.segments];
    if (rest.isComplete) return { segments, isComplete: true };
    if (best.length === 1) best = segments;
  }
  return { segments: best, isComplete: false };
}

/** The names that a segment could have. */
export function namesIn(parent: Value): [name: string, value: Value][] {
  if (parent.kind === 'object') return parent.entries.map(({ key, value }) => [key, value]);
  return parent.kind === 'array' ? parent.items.map((item, index) => [`${index}`, item]) : [];
}
