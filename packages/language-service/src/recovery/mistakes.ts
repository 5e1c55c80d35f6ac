// Turns the repairs that the search found into one error for each mistake.
import type { Line } from './lines';
import type { ParseFailure } from './repaired-text';
import type { Repair } from './repairs';
import type { Search } from './search';

export interface Mistake {
  readonly failure: ParseFailure;
  /** The line of the error, and the lines that were repaired. */
  readonly lines: readonly Line[];
  readonly repairs: readonly Repair[];
}

/** The delimiters of multi-line strings and comments. */
const DELIMITERS = [
  ['"""', '"""'],
  ["'''", "'''"],
  ['/*', '*/'],
  [';>', '<;'],
] as const;
/** Matches SCF's comment delimiters, which are brackets in other languages, and an unmatched quote at a line's end. */
const LONE_DELIMITER = /\[\[$|^\]\]|^[^"]*[^\s"=:[]",?$/;

/** Describes each mistake as if it were the only one, by the error that remains when all the others are repaired. */
export function mistakesOf(search: Search): Mistake[] {
  const { repairs, failure: unrepaired } = search.best;
  const { failure: first } = search.try([]);
  const alone = repairs.map((repair) => search.try(repairs.filter((other) => other !== repair)).failure);
  // The error that a load throws is always included.
  if (!alone.some((failure) => failure?.start === first?.start)) alone[0] = first;
  const mistakes = [...alone, unrepaired].flatMap((failure, index) => {
    if (!failure) return [];
    const own = repairs.slice(index, index + 1);
    return { failure, lines: [failure, ...own.flat()].map(({ start }) => search.lineAt(start)), repairs: own };
  });
  mistakes.sort((a, b) => a.failure.start - b.failure.start);
  const isUnbalanced = (line: Line): boolean => hasUnmatchedDelimiter(search.textOf(line));
  const distinct = runsOf(mistakes, (a, b) => gapBetween(a, b) === 0).map((run) => merged(run, first));
  // If a multi-line string or comment loses a delimiter, each of its lines is read as code. That is one mistake.
  return runsOf(distinct, (a, b) => gapBetween(a, b) <= 1).flatMap((run) =>
    run.some(({ lines }) => lines.some(isUnbalanced)) ? merged(run, first) : run,
  );
}

function hasUnmatchedDelimiter(line: string): boolean {
  const count = (mark: string): number => line.split(mark).length - 1;
  const isUneven = ([opens, closes]: readonly [string, string]): boolean =>
    opens === closes ? count(opens) % 2 === 1 : count(opens) > 0 !== count(closes) > 0;
  return DELIMITERS.some(isUneven) || LONE_DELIMITER.test(line);
}

function gapBetween(a: Mistake, b: Mistake): number {
  const gaps = a.lines
    .slice(0, 2)
    .flatMap((one) => b.lines.slice(0, 2).map(({ index }) => Math.abs(one.index - index)));
  return Math.min(...gaps);
}

function runsOf(mistakes: readonly Mistake[], areJoined: (a: Mistake, b: Mistake) => boolean): Mistake[][] {
  const runs: Mistake[][] = [];
  for (const [index, mistake] of mistakes.entries()) {
    const previous = mistakes[index - 1];
    if (previous && areJoined(previous, mistake)) runs.at(-1)?.push(mistake);
    else runs.push([mistake]);
  }
  return runs;
}

function merged(run: readonly Mistake[], first: ParseFailure | undefined): Mistake {
  const { failure } = run.find((each) => each.failure.start === first?.start) ?? (run[0] as Mistake);
  return { failure, lines: run.flatMap(({ lines }) => lines), repairs: run.flatMap(({ repairs }) => repairs) };
}
