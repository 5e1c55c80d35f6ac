import type { Value } from 'polyconf';
import { childOf, type KeyPath, merge } from 'polyconf/internal';

/** A value of a config, and those that stood in its place before, latest first. */
export interface Provenance {
  readonly path: KeyPath;
  readonly value: Value;
  readonly overrode: readonly Value[];
  /** Its members follow, each with a provenance of its own. */
  readonly isHeading: boolean;
}

/** Traces the value at `path`, and all below it, through the history of a load. */
export function trace(history: readonly Value[], append: boolean, path: KeyPath): Provenance[] {
  const roots = wholeTrees(history, append);
  const found: Provenance[] = [];

  const visit = (states: readonly Value[], here: KeyPath): void => {
    const lives = splitIntoLives(states, append);
    const life = lives.pop() ?? [];
    const descend = (step: string | number): void =>
      visit(
        life.flatMap((state) => childOf(state, step) ?? []),
        [...here, step],
      );
    const value = life.at(-1);
    if (!value) return;
    const next = path[here.length];
    if (next !== undefined) {
      descend(value.kind === 'array' ? Number(next) : next);
      return;
    }
    const steps = stepsToExplain(value);
    const overrode = lives.map((earlier) => earlier.at(-1) as Value).reverse();
    const isHeading = steps.length > 0;
    if (here.length > 0 && (!isHeading || overrode.length > 0)) found.push({ path: here, value, overrode, isHeading });
    for (const step of steps) descend(step);
  };
  visit(roots, []);
  return found;
}

/** The whole config after each step of its history. */
function wholeTrees(history: readonly Value[], append: boolean): Value[] {
  const roots: Value[] = [];
  for (const tree of history) {
    const earlier = roots.at(-1);
    // Each layer has a source of its own. An override's tree is whole already, and keeps the source of the last layer.
    roots.push(earlier && earlier.source !== tree.source ? merge([earlier, tree], append) : tree);
  }
  return roots;
}

/** Groups the successive states of one place. A new group starts where a value was replaced rather than added to. */
function splitIntoLives(states: readonly Value[], append: boolean): Value[][] {
  const lives: Value[][] = [];
  for (const state of states) {
    const life = lives.at(-1);
    const previous = life?.at(-1);
    if (previous === state) continue;
    if (life && previous && growsInto(previous, state, append)) life.push(state);
    else lives.push([state]);
  }
  return lives;
}

function growsInto(earlier: Value, later: Value, append: boolean): boolean {
  if (earlier.kind !== later.kind) return false;
  if (later.kind === 'object' || (later.kind === 'array' && append && later.source.kind === 'text')) return true;
  return earlier.source === later.source && earlier.start === later.start;
}

/** A list of literals from one source reads best whole. */
function stepsToExplain(value: Value): (string | number)[] {
  if (value.kind === 'object') return value.entries.map(({ key }) => key);
  if (value.kind !== 'array') return [];
  const { source, items } = value;
  const isUniform = items.every(
    (item) => 'value' in item && item.source === source && (!item.env || source.kind === 'env'),
  );
  return isUniform ? [] : [...items.keys()];
}
