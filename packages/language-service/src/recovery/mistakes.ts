import type { Line } from './lines';
import type { Fault } from './repaired-text';
import type { Repair } from './repairs';
import type { Search } from './search';

export interface Mistake {
  readonly fault: Fault;
  /** The line of the error, and the lines that were repaired. */
  readonly lines: readonly Line[];
  readonly repairs: readonly Repair[];
}

/** The delimiters of multi-line strings and comments. */
const MARKS = [
  ['"""', '"""'],
  ["'''", "'''"],
  ['/*', '*/'],
  [';>', '<;'],
] as const;
/** Matches SCF's comment delimiters, which are brackets in other languages, and an unmatched quote at a line's end. */
const END_OF_ITS_OWN = /\[\[$|^\]\]|^[^"]*[^\s"=:[]",?$/;

/** Describes each mistake as if it were the only one, by the error that remains when all the others are repaired. */
export function mistakesOf(search: Search): Mistake[] {
  const { repairs, fault: unmended } = search.best;
  const { fault: first } = search.try([]);
  const alone = repairs.map((repair) => search.try(repairs.filter((other) => other !== repair)).fault);
  // The error that a load throws is always included.
  if (!alone.some((fault) => fault?.start === first?.start)) alone[0] = first;
  const mistakes = [...alone, unmended].flatMap((fault, index) => {
    if (!fault) return [];
    const own = repairs.slice(index, index + 1);
    return { fault, lines: [fault, ...own.flat()].map(({ start }) => search.lineAt(start)), repairs: own };
  });
  mistakes.sort((a, b) => a.fault.start - b.fault.start);
  const isLoose = (line: Line): boolean => hasLooseEnd(search.textOf(line));
  const distinct = runsOf(mistakes, (a, b) => gapBetween(a, b) === 0).map((run) => asOne(run, first));
  // If a multi-line string or comment loses a delimiter, each of its lines is read as code. That is one mistake.
  return runsOf(distinct, (a, b) => gapBetween(a, b) <= 1).flatMap((run) =>
    run.some(({ lines }) => lines.some(isLoose)) ? asOne(run, first) : run,
  );
}

function hasLooseEnd(line: string): boolean {
  const count = (mark: string): number => line.split(mark).length - 1;
  const isUneven = ([opens, closes]: readonly [string, string]): boolean =>
    opens === closes ? count(opens) % 2 === 1 : count(opens) > 0 !== count(closes) > 0;
  return MARKS.some(isUneven) || END_OF_ITS_OWN.test(line);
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

function asOne(run: readonly Mistake[], first: Fault | undefined): Mistake {
  const { fault } = run.find((each) => each.fault.start === first?.start) ?? (run[0] as Mistake);
  return { fault, lines: run.flatMap(({ lines }) => lines), repairs: run.flatMap(({ repairs }) => repairs) };
}
