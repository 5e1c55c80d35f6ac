import type { Source, Span } from '../ast/source';
import type { Concern } from '../errors/warnings';

/** A slip that a generator repeats a million times is still one slip. */
export const MOST_WARNINGS = 100;

const counts = /* @__PURE__ */ new WeakMap<Source, number>();

/** Adds a `suspicious` warning, unless its text has had its share. The last one says that more were left out. */
export function addSuspicion(concerns: Concern[], concern: Omit<Concern, 'code'> & { readonly at: Span }): void {
  const { source } = concern.at;
  const count = (counts.get(source) ?? 0) + 1;
  if (count > MOST_WARNINGS) return;
  counts.set(source, count);
  const hints = [concern.hint, count === MOST_WARNINGS && 'further warnings about this text are left out'];
  concerns.push({ ...concern, code: 'suspicious', hint: hints.filter(Boolean).join('; ') || undefined });
}
