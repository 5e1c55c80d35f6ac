// A half-typed line does not parse. So it is finished with a mark, and the language's own parser says what the mark is.
import { ConfigError, type Document } from '@polyconf/core';
import { Analysis } from '../analysis';
import type { Edit, Extent } from '../nodes';

/** A name in every language, and nobody's key. */
export const MARK = 'zqMarkqz';

/** One way to finish the line, and how to tell what that made of the mark. */
export interface Guess<Finding> extends Edit {
  readonly find: (document: Document) => Finding | undefined;
}

export interface Probe<Finding> {
  readonly finding: Finding;
  readonly guess: Extent;
  /** That of the finished text. */
  readonly analysis: Analysis;
  /** Whether a comma had to follow. */
  readonly needsComma: boolean;
}

interface Trial<Finding> {
  readonly guess: Guess<Finding>;
  readonly analysis: Analysis;
  readonly tail: string;
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const MOST_CLOSERS = 6;
/** A string, which may lack its closing quote, or a bracket. */
const STRING_OR_BRACKET = /"(?:[^"\\]|\\.)*("|\\?$)|'[^']*('|$)|`[^`]*(`|$)|[()[\]{}]/g;

/** For each list of guesses, the first that holds. Other lines are given up only if nothing parses with them. */
export function probe<Finding>(analysis: Analysis, line: Extent, lists: Guess<Finding>[][]): Probe<Finding>[] {
  const failed = lists.map((): Trial<Finding>[] => []);
  let isSound = false;
  const exact = lists.flatMap((guesses, index) => {
    for (const trial of trialsOf(analysis, line, guesses)) {
      const outcome = trial.analysis.exact;
      const found = outcome instanceof ConfigError ? undefined : toProbe(trial, outcome);
      if (found) return found;
      if (!(outcome instanceof ConfigError)) isSound = true;
      else if (!isOnLine(outcome, trial, line, analysis)) failed[index]?.push(trial);
    }
    return [];
  });
  if (exact.length > 0 || isSound) return exact;
  return failed.flatMap((trials) => {
    for (const trial of trials) {
      const { document } = trial.analysis;
      const found = document && toProbe(trial, document);
      if (found) return found;
    }
    return [];
  });
}

function toProbe<Finding>({ guess, analysis, tail }: Trial<Finding>, document: Document): Probe<Finding> | undefined {
  const finding = guess.find(document);
  return finding && { finding, guess, analysis, needsComma: tail === ',' };
}

function isOnLine({ offset = 0 }: ConfigError, trial: Trial<unknown>, line: Extent, { text }: Analysis): boolean {
  return offset >= line.start && offset <= line.end + trial.analysis.text.length - text.length;
}

function* trialsOf<Finding>(analysis: Analysis, line: Extent, guesses: Guess<Finding>[]): Generator<Trial<Finding>> {
  const { text, dialect, options } = analysis;
  for (const guess of guesses) {
    const head = text.slice(0, guess.start) + guess.text;
    const closers = closersOf(head.slice(line.start)).slice(0, MOST_CLOSERS);
    const tails = ['', ...closers.map((_, index) => closers.slice(0, index + 1).join('')), ','];
    for (const tail of tails)
      yield { guess, tail, analysis: new Analysis(head + tail + text.slice(guess.end), dialect, options) };
  }
}

/** What would close all that is open at the end of a line, innermost first. */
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
