// The fallback for what introspection cannot see: a refinement, `z.preprocess`, or a library that does not describe
// its schemas. If the schema rejects a value that has another candidate, it runs again with that one.

import type { KeyPath } from '../../ast/ast';
import type { Value } from '../../ast/value';

/** A value with several candidates. */
interface Choice {
  readonly path: KeyPath;
  candidates: readonly (Value | undefined)[];
  index: number;
  /** The first candidate that at least had the right type. If all fail, its issue is the one to report. */
  closest?: number;
  isExhausted?: boolean;
}

/** What the retry needs to know of a schema's issue. */
export interface Rejection {
  readonly path: KeyPath;
  readonly isWrongType: boolean;
  /** It may be a union's issue that does not say which value inside is wrong. */
  readonly isVague: boolean;
}

/** How many combinations to try for the values inside such a union. */
const MAX_COMBINATIONS = 32;

export class CoercionRetry {
  private readonly choices = new Map<string, Choice>();
  /** The choices of the current run. Those inside a candidate that was given up are not among them. */
  private active = new Map<string, Choice>();
  private readonly combinationsTried = new Map<string, number>();
  private changed: Choice[] = [];

  get hasChoices(): boolean {
    return this.active.size > 0;
  }

  /** Starts a run, and gives the function that picks its candidates. */
  startRun(): (path: KeyPath, candidates: readonly (Value | undefined)[]) => Value | undefined {
    this.active = new Map();
    return (path, candidates) => {
      const key = JSON.stringify(path);
      const choice = this.choices.get(key) ?? { path: [...path], candidates, index: 0 };
      choice.candidates = candidates;
      choice.index = Math.min(choice.index, candidates.length - 1);
      this.choices.set(key, choice);
      this.active.set(key, choice);
      return candidates[choice.index];
    };
  }

  /** Moves on from the rejected candidates, and says whether there is anything new to try. */
  advance(rejections: readonly Rejection[]): boolean {
    const rejected = new Map<Choice, boolean>();
    const vague = new Map<string, KeyPath>();
    for (const { path, isWrongType, isVague } of rejections) {
      const choice = this.choiceAt(path);
      if (choice) rejected.set(choice, isWrongType && choice.path.length === path.length);
      else if (isVague) vague.set(JSON.stringify(path), path);
    }
    this.changed = [...rejected]
      .filter(([choice, isWrongType]) => moveOn(choice, isWrongType))
      .map(([choice]) => choice);
    // Those choices are exhausted now, so the choices of their parents are tried next.
    if (this.changed.length === 0 && rejected.size > 0) return this.advance(rejections);
    if (this.changed.length === 0) for (const [key, path] of vague) this.nextCombination(key, path);
    return this.changed.length > 0;
  }

  /** Moves on from the candidates just tried, which made the user's code throw. */
  advanceAfterThrow(): boolean {
    this.changed = this.changed.filter((choice) => moveOn(choice, true));
    return this.changed.length > 0;
  }

  /** The paths whose text is being retried as an array. */
  retriedAsArrays(): KeyPath[] {
    const isArray = ({ candidates, index }: Choice): boolean => index > 0 && candidates[index]?.kind === 'array';
    return [...this.active.values()].filter(isArray).map(({ path }) => path);
  }

  /** The open choice at a path, or else the nearest one above it. */
  private choiceAt(path: KeyPath): Choice | undefined {
    for (let length = path.length; length > 0; length--) {
      const choice = this.active.get(JSON.stringify(path.slice(0, length)));
      if (choice && !choice.isExhausted) return choice;
    }
    return undefined;
  }

  /** Counts down through the combinations of the choices below a path, and ends on their first candidates. */
  private nextCombination(key: string, path: KeyPath): void {
    const tried = this.combinationsTried.get(key) ?? 0;
    if (tried === Infinity || this.combinationsTried.size > MAX_COMBINATIONS) return;
    const below = [...this.active.values()].filter(
      (choice) =>
        choice.closest === undefined &&
        !choice.isExhausted &&
        !choice.candidates.includes(undefined) &&
        path.every((segment, depth) => segment === choice.path[depth]),
    );
    const counts = below.map(
      ({ candidates }) => candidates.filter((each, index) => index === 0 || each?.kind !== 'array').length,
    );
    const total = counts.reduce((product, count) => product * count, 1);
    // The last combination, in which every text is converted, is the most likely.
    let digits = tried < Math.min(total - 1, MAX_COMBINATIONS) ? Math.min(total, 2 ** 52) - 1 - tried : 0;
    this.combinationsTried.set(key, digits === 0 ? Infinity : tried + 1);
    for (const [position, choice] of below.entries()) {
      const count = counts[position] ?? 1;
      if (choice.index !== digits % count) this.changed.push(choice);
      choice.index = digits % count;
      digits = Math.floor(digits / count);
    }
  }
}

/** Takes a choice to its next candidate, or after the last back to the closest. Says whether the candidate changed. */
function moveOn(choice: Choice, isWrongType: boolean): boolean {
  const { index, candidates, isExhausted } = choice;
  if (isExhausted) return false;
  if (!isWrongType && candidates[index]) choice.closest ??= index;
  choice.isExhausted = index === candidates.length - 1;
  choice.index = choice.isExhausted ? (choice.closest ?? 0) : index + 1;
  return choice.index !== index;
}
