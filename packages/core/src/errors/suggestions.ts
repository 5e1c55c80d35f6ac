// Finds the known name that a misspelt one was probably meant to be.

/** Comparing with every key of a huge object would take far longer than reading it did. */
const MAX_CANDIDATES = 2000;
const MAX_PAIRS = 20_000;
const MAX_COMPARED_LENGTH = 80;

/** Real words in configs that are one letter apart, such as `host` and `cost`. One is never a typo for another. */
const WORD =
  /^(?:auth|base|batch|call|case|cast|chat|code|cold|cookie|core|cors|cost|cron|data|date|fail|file|fill|font|form|game|gate|hash|help|home|hook|host|kind|last|line|link|lint|list|live|load|local|locale|lock|log|logo|mail|main|match|math|min|mock|mode|model|module|name|node|note|page|part|patch|path|ping|plan|poll|pool|port|post|pull|queue|rate|read|real|realm|rest|role|root|route|router|rule|safe|sale|save|scale|scope|score|seed|send|serve|server|service|side|site|size|slot|sort|sport|stage|state|store|story|sync|task|team|term|test|text|theme|tier|time|tool|trace|track|zone)$/;

/** Removes case and punctuation: `MAX_SIZE`, `maxSize`, `max-size` and `max.size` all give `maxsize`. */
export function bareName(name: string): string {
  return name.replace(/[ -/:-@[-`{-~]/g, '').toLowerCase();
}

/**
 * The candidate that `name` is most likely a typo for, if any is close. Use it for the hint of an error that is
 * reported anyway.
 */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  let closest: string | undefined;
  let minDistance = Math.min(3, Math.floor(name.length / 3)) + 1;
  let compared = 0;
  for (const candidate of name.length > MAX_COMPARED_LENGTH ? [] : candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > 3) continue;
    if (++compared > MAX_CANDIDATES) break;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < minDistance) [closest, minDistance] = [candidate, distance];
  }
  return closest;
}

export type NameSuggester = (name: string, candidates: readonly string[]) => string | undefined;

/** A `closestName` for many names, which stops suggesting after `MAX_PAIRS` comparisons. */
export function closestNames(): NameSuggester {
  let compared = 0;
  return (name, candidates) => {
    if (compared > MAX_PAIRS) return undefined;
    compared += candidates.length;
    return closestName(name, candidates);
  };
}

const knownLetters = /* @__PURE__ */ new WeakMap<readonly string[], string[]>();

/** The `bareName` of each name. It is cached, because a schema's keys are compared with many written ones. */
export function bareNames(names: readonly string[]): readonly string[] {
  const letters = knownLetters.get(names) ?? names.map(bareName);
  knownLetters.set(names, letters);
  return letters;
}

/** Like `closestName`, but strict enough that a match alone justifies a warning. */
export function likelyTypoOf(name: string, candidates: readonly string[]): string | undefined {
  const written = bareName(name);
  if (written === '' || name.length > MAX_COMPARED_LENGTH) return undefined;
  let suggestion: string | undefined;
  let minDistance = Infinity;
  for (const [index, known] of bareNames(candidates).slice(0, MAX_CANDIDATES).entries()) {
    const distance = candidates[index] === name ? Infinity : typoDistance(written, known);
    if (distance < minDistance) [suggestion, minDistance] = [candidates[index], distance];
  }
  return suggestion;
}

/** `api` and `app`, `db1` and `db2`, and `minSize` and `maxSize` are close, but are not typos. */
function typoDistance(written: string, known: string): number {
  if (written === known) return 0;
  const longest = Math.max(written.length, known.length);
  if (longest < 3 || Math.abs(written.length - known.length) > 2 || countMissingCharacters(written, known) > 2)
    return Infinity;
  if (WORD.test(written) && WORD.test(known)) return Infinity;
  if (written.replace(/\d/g, '') === known.replace(/\d/g, '')) return Infinity;
  const isSubstituted = written.length === known.length && [...written].sort().join() !== [...known].sort().join();
  const maxDistance = isSubstituted ? (longest > 3 ? 1 : 0) : longest >= 7 ? 2 : 1;
  const distance = editDistance(written, known);
  return distance <= maxDistance ? distance : Infinity;
}

/** How many characters of one name the other lacks: a quick lower bound of their distance. */
function countMissingCharacters(name: string, other: string): number {
  let count = 0;
  for (let index = 0; index < name.length; index++) if (!other.includes(name.charAt(index))) count++;
  return count;
}

/** Counts insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(from: string, to: string): number {
  const rows: number[][] = [];
  const cost = (row: number, column: number): number => rows[row]?.[column] ?? Infinity;
  for (let row = 0; row <= from.length; row++) {
    const cells = [row];
    rows.push(cells);
    for (let column = 1; column <= to.length; column++) {
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      cells[column] = Math.min(
        cost(row - 1, column) + 1,
        cost(row, column - 1) + 1,
        cost(row - 1, column - 1) + (from[row - 1] === to[column - 1] ? 0 : 1),
        swapped ? cost(row - 2, column - 2) + 1 : Infinity,
      );
    }
  }
  return cost(from.length, to.length);
}
