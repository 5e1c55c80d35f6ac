import type { KeyPath, Value } from '@polyconf/core';
import { childOf, detailsOf, toIndex } from '@polyconf/core/internal/loader';
import type { Assembled } from '../assemble';
import type { Slot } from '../merge/slot';

/** A value of a config, and those that stood in its place before, latest first. */
export interface Provenance {
  readonly path: KeyPath;
  readonly value: Value;
  readonly overrode: readonly Value[];
  /** Its members follow, each with a provenance of its own. */
  readonly isHeading: boolean;
}

/** Traces the value at `path`, and all below it. */
export function trace({ root, merged }: Assembled, path: KeyPath): Provenance[] {
  const found: Provenance[] = [];
  const visit = (value: Value | undefined, slot: Slot | undefined, here: KeyPath): void => {
    if (!value) return;
    const descend = (step: string | number): void =>
      visit(childOf(value, step), slot?.members.get(step), [...here, step]);
    const next = path[here.length];
    if (next !== undefined) {
      descend(value.kind === 'array' ? (toIndex(next) ?? -1) : `${next}`);
      return;
    }
    const steps = stepsToExplain(value);
    const overrode = slot?.replaced.toReversed() ?? [];
    const isHeading = steps.length > 0;
    if (here.length > 0 && (!isHeading || overrode.length > 0)) found.push({ path: here, value, overrode, isHeading });
    for (const step of steps) descend(step);
  };
  visit(root, merged, []);
  return found;
}

/** A list of literals from one source reads best whole. */
function stepsToExplain(value: Value): (string | number)[] {
  if (value.kind === 'object') return value.entries.map(({ key }) => key);
  if (value.kind !== 'array') return [];
  const { source, items } = value;
  const isUniform = items.every(
    (item) => 'value' in item && item.source === source && (!item.env || detailsOf(source).variable),
  );
  return isUniform ? [] : [...items.keys()];
}
