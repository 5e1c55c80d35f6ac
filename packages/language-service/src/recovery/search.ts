// A parser stops at the first error. To find the others, this searches for the fewest small repairs that let the same
// parser read the whole text.
import type { FailedParse } from '@polyconf/core/internal';
import { countUnmatchedBrackets, type Line, linesOf } from './lines';
import { type ParseFailure, RepairedText } from './repaired-text';
import { fallbackRepairs, type Repair, type RepairContext, repairsFor } from './repairs';

/** The result of parsing the text with some repairs applied. */
export interface Trial {
  readonly repairs: readonly Repair[];
  readonly repaired: RepairedText;
  readonly failure: ParseFailure | undefined;
}

/** A trial that the search continues from. The fewer unmatched brackets it has, the more likely it is right. */
interface Branch extends Trial {
  readonly unmatched: number;
}

export const MAX_MISTAKES = 100;
/** A wrong repair may get as far as the right one and fail only later, so the search follows several branches. */
const MAX_BRANCHES = 3;
// Effort is counted in characters parsed and not in time, so that a text gives the same errors on every machine.
const MAX_EFFORT = 20_000_000;
/** After this much effort on one mistake, the search takes the first repair that helps. */
const MAX_EFFORT_PER_MISTAKE = 600_000;
/** A text with more mistakes than this is probably in another language, so repairs are not compared. */
const MAX_COMPARED_MISTAKES = 6;
const EFFORT_PER_TRIAL = 500;
const EFFORT_PER_LINE = 50;

export class Search {
  readonly failed: FailedParse;
  /** The trial that parses, or else the one that got furthest. */
  readonly best: Trial;
  readonly lines: readonly Line[];
  private readonly effortPerTrial: number;
  private effort = 0;

  /** `slowness` says how many times slower the grammar is than a built-in one. */
  constructor(failed: FailedParse, slowness: number) {
    this.failed = failed;
    this.lines = linesOf(failed.source.text);
    this.effortPerTrial = (EFFORT_PER_TRIAL + failed.source.text.length) * slowness;
    let branches: Branch[] | undefined = [{ ...this.try([]), unmatched: countUnmatchedBrackets(this.lines) }];
    do {
      this.best = branches[0] as Branch;
      const shouldContinue: boolean = !!this.best.failure && this.best.repairs.length + 1 < MAX_MISTAKES;
      branches = shouldContinue
        ? (this.advance(branches, repairsFor) ?? this.advance(branches, fallbackRepairs))
        : undefined;
    } while (branches);
  }

  try(repairs: readonly Repair[]): Trial {
    this.effort += this.effortPerTrial;
    const repaired = new RepairedText(this.failed, repairs.flat());
    return { repairs, repaired, failure: repaired.failure };
  }

  /** Returns the best repaired text. If that does not parse, it is cut before the top-level statement that fails. */
  readable(): RepairedText {
    const { repairs, repaired, failure } = this.best;
    const head =
      failure &&
      this.lines.findLast(({ start, indent, code }) => start <= failure.start && indent === 0 && /^[^\]}]/.test(code));
    if (!head) return repaired;
    const rest = { start: head.start, end: this.failed.source.text.length, text: '' };
    return this.try([repairs.flat().filter(({ end }) => end < head.start), [rest]]).repaired;
  }

  lineAt(offset: number): Line {
    return this.lines[this.failed.source.position(offset).line - 1] as Line;
  }

  textOf({ first, end }: Line): string {
    return this.failed.source.text.slice(first, end).trimEnd();
  }

  /** Tries one more repair on each branch, and returns the best results. */
  private advance(
    branches: readonly Branch[],
    propose: (context: RepairContext) => Iterable<Repair>,
  ): Branch[] | undefined {
    const helpful: Branch[] = [];
    const enough = this.effort + (this.best.repairs.length < MAX_COMPARED_MISTAKES ? MAX_EFFORT_PER_MISTAKE : 0);
    for (const { repairs, failure, unmatched } of branches) {
      if (!failure || failure.error.code === 'limit') continue;
      const seen = new Set<string>();
      for (const repair of propose(this.contextOf(failure))) {
        if (this.effort > (helpful.length > 0 ? enough : MAX_EFFORT)) break;
        const signature = JSON.stringify(repair);
        if (seen.has(signature) || overlaps(repair, repairs.flat())) continue;
        seen.add(signature);
        const trial = this.try([...repairs, repair]);
        if (!trial.failure) return [{ ...trial, unmatched: 0 }];
        const isPast = this.isPast(trial.failure, failure, repair);
        // A repair that matches up a bracket counts, even if another mistake stops the parser at the same place.
        if (!isPast && (unmatched === 0 || trial.failure.reached < failure.reached || repair.length > 1)) continue;
        this.effort += this.lines.length * EFFORT_PER_LINE;
        const branch = { ...trial, unmatched: countUnmatchedBrackets(linesOf(trial.repaired.text)) };
        if (isPast || branch.unmatched < unmatched) helpful.push(branch);
      }
    }
    return helpful.length > 0 ? bestBranches(helpful) : undefined;
  }

  private contextOf(failure: ParseFailure): RepairContext {
    const { lines, failed } = this;
    const [line, reached] = [this.lineAt(failure.start), this.lineAt(failure.reached)];
    const isIndentation = failure.error.code === 'indentation';
    return { text: failed.source.text, lines, errorRange: failure, line, reached, isIndentation };
  }

  /** Whether `repair` got the parser past `failure`: `next` is a different error, and the repair did not cause it. */
  private isPast(next: ParseFailure, failure: ParseFailure, repair: Repair): boolean {
    const line = this.lineAt(next.start);
    if (line === this.lineAt(failure.start)) return false;
    if (repair.length === 1 && line === this.lineAt(repair[0]?.start ?? 0)) return false;
    return next.start > failure.start || next.reached >= failure.reached;
  }
}

/** The count of unmatched brackets is only a guess, so this also keeps the branches that got furthest. */
function bestBranches(branches: readonly Branch[]): Branch[] {
  const byReach = (a: Branch, b: Branch): number => (b.failure?.reached ?? 0) - (a.failure?.reached ?? 0);
  const byBrackets = branches.toSorted((a, b) => a.unmatched - b.unmatched || byReach(a, b));
  const farthest = byBrackets.toSorted(byReach);
  return [...new Set(byBrackets.flatMap((branch, index) => [branch, farthest[index] as Branch]))].slice(
    0,
    MAX_BRANCHES,
  );
}

function overlaps(repair: Repair, edits: Repair): boolean {
  return repair.some(({ start, end }) => edits.some((edit) => edit.start < end && start < edit.end));
}
