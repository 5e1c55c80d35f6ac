// A parser stops at the first error. To find the others, this searches for the fewest small repairs that let the same
// parser read the whole text.
import type { FailedParse } from '@polyconf/core/internal';
import { type Line, linesOf, strayBrackets } from './lines';
import { type Fault, RepairedText } from './repaired-text';
import { lastResorts, type Repair, repairsFor, type Scene } from './repairs';

/** The result of parsing the text with some repairs applied. */
export interface Trial {
  readonly repairs: readonly Repair[];
  readonly mended: RepairedText;
  readonly fault: Fault | undefined;
}

/** A trial that the search continues from. The fewer unmatched brackets it has, the more likely it is right. */
interface Way extends Trial {
  readonly strays: number;
}

export const MAX_MISTAKES = 100;
/** A wrong repair may get as far as the right one and fail only later, so the search follows several branches. */
const WAYS_FOLLOWED = 3;
// Effort is counted in characters parsed and not in time, so that a text gives the same errors on every machine.
const EFFORT_IN_ALL = 20_000_000;
/** After this much effort on one mistake, the search takes the first repair that helps. */
const EFFORT_FOR_CHOICE = 600_000;
/** A text with more mistakes than this is probably in another language, so repairs are not compared. */
const MISTAKES_WITH_CHOICE = 6;
const EFFORT_OF_A_TRY = 500;
const EFFORT_OF_A_LINE = 50;

export class Search {
  readonly failed: FailedParse;
  /** The trial that parses, or else the one that got furthest. */
  readonly best: Trial;
  readonly lines: readonly Line[];
  private readonly effortOfTry: number;
  private effort = 0;

  /** `slowness` says how many times slower the grammar is than a built-in one. */
  constructor(failed: FailedParse, slowness: number) {
    this.failed = failed;
    this.lines = linesOf(failed.source.text);
    this.effortOfTry = (EFFORT_OF_A_TRY + failed.source.text.length) * slowness;
    let ways: Way[] | undefined = [{ ...this.try([]), strays: strayBrackets(this.lines) }];
    do {
      this.best = ways[0] as Way;
      const goesOn: boolean = !!this.best.fault && this.best.repairs.length + 1 < MAX_MISTAKES;
      ways = goesOn ? (this.advance(ways, repairsFor) ?? this.advance(ways, lastResorts)) : undefined;
    } while (ways);
  }

  try(repairs: readonly Repair[]): Trial {
    this.effort += this.effortOfTry;
    const mended = new RepairedText(this.failed, repairs.flat());
    return { repairs, mended, fault: mended.fault };
  }

  /** Returns the best repaired text. If that does not parse, it is cut before the top-level statement that fails. */
  readable(): RepairedText {
    const { repairs, mended, fault } = this.best;
    const head =
      fault &&
      this.lines.findLast(({ start, indent, code }) => start <= fault.start && indent === 0 && /^[^\]}]/.test(code));
    if (!head) return mended;
    const rest = { start: head.start, end: this.failed.source.text.length, text: '' };
    return this.try([repairs.flat().filter(({ end }) => end < head.start), [rest]]).mended;
  }

  lineAt(offset: number): Line {
    return this.lines[this.failed.source.position(offset).line - 1] as Line;
  }

  textOf({ first, end }: Line): string {
    return this.failed.source.text.slice(first, end).trimEnd();
  }

  /** Tries one more repair on each branch, and returns the best results. */
  private advance(ways: readonly Way[], propose: (scene: Scene) => Iterable<Repair>): Way[] | undefined {
    const helpful: Way[] = [];
    const enough = this.effort + (this.best.repairs.length < MISTAKES_WITH_CHOICE ? EFFORT_FOR_CHOICE : 0);
    for (const { repairs, fault, strays } of ways) {
      if (!fault || fault.error.code === 'limit') continue;
      const seen = new Set<string>();
      for (const repair of propose(this.sceneOf(fault))) {
        if (this.effort > (helpful.length > 0 ? enough : EFFORT_IN_ALL)) break;
        const signature = JSON.stringify(repair);
        if (seen.has(signature) || clashes(repair, repairs.flat())) continue;
        seen.add(signature);
        const trial = this.try([...repairs, repair]);
        if (!trial.fault) return [{ ...trial, strays: 0 }];
        const isPast = this.isPast(trial.fault, fault, repair);
        // A repair that matches up a bracket counts, even if another mistake stops the parser at the same place.
        if (!isPast && (strays === 0 || trial.fault.reached < fault.reached || repair.length > 1)) continue;
        this.effort += this.lines.length * EFFORT_OF_A_LINE;
        const way = { ...trial, strays: strayBrackets(linesOf(trial.mended.text)) };
        if (isPast || way.strays < strays) helpful.push(way);
      }
    }
    return helpful.length > 0 ? likeliest(helpful) : undefined;
  }

  private sceneOf(fault: Fault): Scene {
    const { lines, failed } = this;
    const [line, reached] = [this.lineAt(fault.start), this.lineAt(fault.reached)];
    const isIndentation = fault.error.code === 'indentation';
    return { text: failed.source.text, lines, blamed: fault, line, reached, isIndentation };
  }

  /** Whether `repair` got the parser past `failure`: `next` is a different error, and the repair did not cause it. */
  private isPast(next: Fault, fault: Fault, repair: Repair): boolean {
    const line = this.lineAt(next.start);
    if (line === this.lineAt(fault.start)) return false;
    if (repair.length === 1 && line === this.lineAt(repair[0]?.start ?? 0)) return false;
    return next.start > fault.start || next.reached >= fault.reached;
  }
}

/** The count of unmatched brackets is only a guess, so this also keeps the branches that got furthest. */
function likeliest(ways: readonly Way[]): Way[] {
  const byReach = (a: Way, b: Way): number => (b.fault?.reached ?? 0) - (a.fault?.reached ?? 0);
  const tidiest = ways.toSorted((a, b) => a.strays - b.strays || byReach(a, b));
  const farthest = tidiest.toSorted(byReach);
  return [...new Set(tidiest.flatMap((way, index) => [way, farthest[index] as Way]))].slice(0, WAYS_FOLLOWED);
}

function clashes(repair: Repair, edits: Repair): boolean {
  return repair.some(({ start, end }) => edits.some((edit) => edit.start < end && start < edit.end));
}
