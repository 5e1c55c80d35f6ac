import type { Source, Span } from '../ast/span';
import type { WarningInput } from '../errors/warnings';

/** A generated file may repeat one mistake a million times. */
export const MAX_WARNINGS = 100;

const counts = /* @__PURE__ */ new WeakMap<Source, number>();

/** Adds a `suspicious` warning, up to `MAX_WARNINGS` for each text. The last one says that more were left out. */
export function addWarning(
  warnings: WarningInput[],
  warning: Omit<WarningInput, 'code'> & { readonly at: Span },
): void {
  const { source } = warning.at;
  const count = (counts.get(source) ?? 0) + 1;
  if (count > MAX_WARNINGS) return;
  counts.set(source, count);
  const hints = [warning.hint, count === MAX_WARNINGS && 'further warnings about this text are left out'];
  warnings.push({ ...warning, code: 'suspicious', hint: hints.filter(Boolean).join('; ') || undefined });
}
