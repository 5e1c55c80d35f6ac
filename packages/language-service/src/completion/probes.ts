// A half-typed line does not parse. So it is completed with a marker word, and the language's own parser shows whether
// the marker is a key, a value or something else.
import { ConfigError, type Document } from '@polyconf/core';
import type { Range, TextEdit } from '@polyconf/edit';
import { Analysis } from '../analysis/analysis';
import { repairsOf } from '../recovery/syntax-errors';

/** The marker word. It is a valid name in every language, and unlikely to be a real key. */
export const MARK = 'zqMarkqz';

/** One way to complete the line. `find` looks for the marker in the resulting AST. */
export interface Guess<Found> extends TextEdit {
  readonly find: (document: Document) => Found | undefined;
}

export interface Probe<Found> {
  readonly role: Found;
  readonly guess: Range;
  /** The analysis of the completed text. */
  readonly analysis: Analysis;
  /** Whether a comma had to follow. */
  readonly needsComma: boolean;
}

export interface Probing<Found> {
  /** For each list of guesses, the first guess that works. */
  readonly probes: Probe<Found>[];
  /** If no guess parsed: ways to repair the other lines, the most likely first. */
  readonly repairs: Iterable<TextEdit[]>;
}

/** A completed text that does not parse. */
interface Failure {
  readonly error: ConfigError;
  /** How much longer it is than the typed one. */
  readonly growth: number;
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const MAX_CLOSERS = 6;
/** A string, which may lack its closing quote, or a bracket. */
const STRING_OR_BRACKET = /"(?:[^"\\]|\\.)*("|\\?$)|'[^']*('|$)|`[^`]*(`|$)|[()[\]{}]/g;

export function probe<Found>(typed: Analysis, line: Range, lists: Guess<Found>[][]): Probing<Found> {
  const failures = lists.map((): Failure[] => []);
  let hasParsed = false;
  const probes = lists.flatMap((guesses, index) => {
    for (const { guess, tail, analysis } of trialsOf(typed, line, guesses)) {
      const outcome = analysis.exact;
      if (outcome instanceof ConfigError) {
        failures[index]?.push({ error: outcome, growth: analysis.text.length - typed.text.length });
        continue;
      }
      hasParsed = true;
      const role = guess.find(outcome);
      if (role) return { role, guess, analysis, needsComma: tail === ',' };
    }
    return [];
  });
  return { probes, repairs: hasParsed ? [] : repairsFor(failures, line) };
}

function* trialsOf<Found>(
  { text, dialect, options }: Analysis,
  line: Range,
  guesses: Guess<Found>[],
): Generator<{ guess: Guess<Found>; tail: string; analysis: Analysis }> {
  for (const guess of guesses) {
    const head = text.slice(0, guess.start) + guess.text;
    const closers = closersOf(head.slice(line.start)).slice(0, MAX_CLOSERS);
    for (const tail of ['', ...closers.map((_, index) => closers.slice(0, index + 1).join('')), ',']) {
      yield { guess, tail, analysis: new Analysis(head + tail + text.slice(guess.end), dialect, options) };
    }
  }
}

/**
 * Repairing is slow, so it is done only for the guess of each list that got furthest. Offsets refer to the typed text.
 */
function* repairsFor(failures: readonly Failure[][], line: Range): Generator<TextEdit[]> {
  const reach = ({ error: { offset = 0 }, growth }: Failure): number =>
    offset < line.start ? offset : offset > line.end + growth ? offset - growth : -1;
  const byReach = (left: Failure, right: Failure): number => reach(right) - reach(left);
  const farthest = failures.flatMap((list) => list.toSorted(byReach).slice(0, 1));
  for (const { error, growth } of farthest.filter((each) => reach(each) >= 0).sort(byReach)) {
    const inTyped = (edit: TextEdit): TextEdit | undefined => {
      const { start, end, text } = edit;
      if (end < line.start) return edit;
      // On the cursor's own line, the only repair that is kept is a closing bracket at its end.
      const isBelow = start > line.end + growth || (start === line.end + growth && /^\s*[\]}]/.test(text));
      return isBelow ? { start: start - growth, end: end - growth, text } : undefined;
    };
    const repairs = repairsOf(error).map((repair) => repair.map(inTyped));
    yield repairs.flatMap((repair) => (repair.every((edit) => !!edit) ? repair : []));
  }
}

/** Returns the quotes and brackets that would close everything that is open at the end of `line`, innermost first. */
function closersOf(line: string): string[] {
  const closers: string[] = [];
  for (const [token, ...closing] of line.matchAll(STRING_OR_BRACKET)) {
    const opener = token.charAt(0);
    if (opener in CLOSERS) closers.unshift(CLOSERS[opener] as string);
    else if (opener === closers[0]) closers.shift();
    else if (/["'`]/.test(opener) && !closing.includes(opener)) {
      closers.unshift(...(/\{[^}]*$/.test(token) ? ['}'] : []), opener);
    }
  }
  return closers;
}
