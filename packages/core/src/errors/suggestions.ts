// Which known name a written one was meant to be.

/** Weighing every key of a huge object would take far longer than reading it did. */
const MAX_CANDIDATES = 2000;
const MAX_PAIRS = 20_000;
const MAX_COMPARED_LENGTH = 80;

/** Words that configs use, each a letter from another. Whoever wrote one of them did not mean the other. */
const WORD =
  /^(?:auth|base|batch|call|case|cast|chat|code|cold|cookie|core|cors|cost|cron|data|date|fail|file|fill|font|form|game|gate|hash|help|home|hook|host|kind|last|line|link|lint|list|live|load|local|locale|lock|log|logo|mail|main|match|math|min|mock|mode|model|module|name|node|note|page|part|patch|path|ping|plan|poll|pool|port|post|pull|queue|rate|read|real|realm|rest|role|root|route|router|rule|safe|sale|save|scale|scope|score|seed|send|serve|server|service|side|site|size|slot|sort|sport|stage|state|store|story|sync|task|team|term|test|text|theme|tier|time|tool|trace|track|zone)$/;

/** `MAX_SIZE`, `maxSize`, `max-size` and `max.size` all come to the same letters. */
export function bareName(name: string): string {
  return name.replace(/[ -/:-@[-`{-~]/g, '').toLowerCase();
}

/** The candidate that `name` is most likely a slip for, if any is close. It serves a hint, where a fault is certain. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  let closest: string | undefined;
  let least = Math.min(3, Math.floor(name.length / 3)) + 1;
  let weighed = 0;
  for (const candidate of name.length > MAX_COMPARED_LENGTH ? [] : candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > 3) continue;
    if (++weighed > MAX_CANDIDATES) break;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [closest, least] = [candidate, distance];
  }
  return closest;
}

export type NameSuggester = (name: string, candidates: readonly string[]) => string | undefined;

/** A `closestName` for many names, which stops answering once it has weighed `MAX_PAIRS`. */
export function closestNames(): NameSuggester {
  let weighed = 0;
  return (name, candidates) => {
    if (weighed > MAX_PAIRS) return undefined;
    weighed += candidates.length;
    return closestName(name, candidates);
  };
}

const knownLetters = /* @__PURE__ */ new WeakMap<readonly string[], string[]>();

/** The `bareName` of each name. A schema's keys are weighed against many written ones. */
export function bareNames(names: readonly string[]): readonly string[] {
  const letters = knownLetters.get(names) ?? names.map(bareName);
  knownLetters.set(names, letters);
  return letters;
}

/** Like `closestName`, but so sparing that the likeness alone is worth a warning. */
export function likelyTypoOf(name: string, candidates: readonly string[]): string | undefined {
  const written = bareName(name);
  if (written === '' || name.length > MAX_COMPARED_LENGTH) return undefined;
  let meant: string | undefined;
  let least = Infinity;
  for (const [index, known] of bareNames(candidates).slice(0, MAX_CANDIDATES).entries()) {
    const distance = candidates[index] === name ? Infinity : slipDistance(written, known);
    if (distance < least) [meant, least] = [candidates[index], distance];
  }
  return meant;
}

/** `api` and `app`, `db1` and `db2`, and `minSize` and `maxSize` are close, and yet each was meant. */
function slipDistance(written: string, known: string): number {
  if (written === known) return 0;
  const longest = Math.max(written.length, known.length);
  if (longest < 3 || Math.abs(written.length - known.length) > 2 || strangers(written, known) > 2) return Infinity;
  if (WORD.test(written) && WORD.test(known)) return Infinity;
  if (written.replace(/\d/g, '') === known.replace(/\d/g, '')) return Infinity;
  const isSubstituted = written.length === known.length && [...written].sort().join() !== [...known].sort().join();
  const most = isSubstituted ? (longest > 3 ? 1 : 0) : longest >= 7 ? 2 : 1;
  const distance = editDistance(written, known);
  return distance <= most ? distance : Infinity;
}

/** How many characters of one name the other lacks: a quick lower bound of their distance. */
function strangers(name: string, other: string): number {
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
