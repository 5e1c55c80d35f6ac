// The steps of a reference: where each is written, and the key that it takes.
import type { KeyPath, ReferenceNode, Value, ValueEntry } from '@polyconf/core';
import { childOf, findEntry } from '@polyconf/core/internal';
import type { Extent } from './nodes';

export interface ReferenceSegment extends Extent {
  readonly name: string;
  /** In a bare reference: after a dot or at the start, as a string in brackets, or as an integer in brackets. */
  readonly form?: 'name' | 'string' | 'index';
  /** What it is taken from. */
  readonly holder: Value;
  /** The key that it takes, which in a copy is the original's. */
  readonly entry?: ValueEntry;
}

/** The steps of the reference at `path`, up to the first that leads nowhere. */
export function stepsOf(reference: ReferenceNode, path: KeyPath, root: Value): ReferenceSegment[] {
  const { text } = reference.source;
  const { forms } = reference as { forms?: readonly ReferenceSegment['form'][] };
  const isMacro = !forms && text[reference.start] !== '/';
  let offset = reference.start + (text.startsWith('m!', reference.start) ? 2 : 0);
  const written = reference.path.map((name, index) => {
    const found = text.slice(offset, reference.end).indexOf(name);
    // A step with an escape in it is not found, and has no extent.
    const start = offset + Math.max(found, 0);
    offset = found === -1 ? start : start + name.length;
    return { name, form: forms?.[index], start, end: offset };
  });
  const supers = isMacro ? written.findIndex(({ name }) => name !== 'super') : 0;
  const skipped = isMacro && reference.path[0] === 'self' ? 1 : supers === -1 ? written.length : supers;
  const base = skipped > 0 ? path.slice(0, -1 - Math.max(supers, 0)).reduce<Value | undefined>(childOf, root) : root;
  return base ? follow(base, written.slice(skipped), isMacro).steps : [];
}

type Written = Pick<ReferenceSegment, 'name' | 'form' | 'start' | 'end'>;

/** In a macro, a dot may also be part of a key. */
function follow(
  holder: Value,
  written: readonly Written[],
  mayJoin: boolean,
): { steps: ReferenceSegment[]; isWhole: boolean } {
  const [first] = written;
  if (!first) return { steps: [], isWhole: true };
  let best: ReferenceSegment[] = [{ ...first, holder }];
  let name = '';
  for (const [index, { name: part, end }] of written.slice(0, mayJoin ? undefined : 1).entries()) {
    name += index > 0 ? `.${part}` : part;
    const child = childOf(holder, name);
    if (!child) continue;
    const entry = holder.kind === 'object' ? findEntry(holder, name) : undefined;
    const rest = follow(child, written.slice(index + 1), mayJoin);
    const steps = [{ ...first, name, end, holder, entry }, ...rest.steps];
    if (rest.isWhole) return { steps, isWhole: true };
    if (best.length === 1) best = steps;
  }
  return { steps: best, isWhole: false };
}

/** The names that a step could have. */
export function namesIn(holder: Value): [name: string, value: Value][] {
  if (holder.kind === 'object') return holder.entries.map(({ key, value }) => [key, value]);
  return holder.kind === 'array' ? holder.items.map((item, index) => [`${index}`, item]) : [];
}
