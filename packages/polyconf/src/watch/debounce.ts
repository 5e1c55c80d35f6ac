/** A shell's `>` empties a file at once, and the command before it may take its time. */
const EMPTY_MILLISECONDS = 2000;
/** People also delete a file or its last lines on purpose, and should not wait as long. */
const SHORT_MILLISECONDS = 500;

/** The text of each file that a load set out to read, by its path. One that could not be read has none. */
export type Texts = Map<string, string | undefined>;

/** How long a doubtful file must stay as it is, and since when it has. */
interface Doubt {
  readonly patience: number;
  readonly since: number;
  readonly length: number;
}

/** Tells a file that may be in the middle of being written: it is empty, gone, or seems to stop short. */
export class Debouncer {
  private settled: Texts = new Map();
  private doubts = new Map<string, Doubt>();

  /**
   * How many milliseconds a load that read `texts` must yet stand before it counts. One that did not finish says
   * nothing of the files that it has not read.
   */
  remaining(texts: Texts, isFinished: boolean): number {
    const now = performance.now();
    const earlier = this.doubts;
    this.doubts = new Map();
    let remaining = 0;
    for (const path of new Set([...texts.keys(), ...(isFinished ? this.settled.keys() : [])])) {
      const patience = patienceFor(texts.get(path), this.settled.get(path));
      if (patience === 0) continue;
      const known = earlier.get(path);
      const length = texts.get(path)?.length ?? 0;
      // A file that has grown is still being written.
      const since = known?.patience === patience && length <= known.length ? known.since : now;
      this.doubts.set(path, { patience, since, length: Math.max(length, known?.length ?? 0) });
      remaining = Math.max(remaining, since + patience - now);
    }
    return remaining;
  }

  /** Takes these for what the files hold when nobody writes to them. */
  accept(texts: Texts): void {
    this.settled = texts;
    this.doubts.clear();
  }
}

function patienceFor(text: string | undefined, settled: string | undefined): number {
  if (text === settled) return 0;
  if (text === undefined) return SHORT_MILLISECONDS;
  if (text.trim() === '') return settled?.trim() === '' ? 0 : EMPTY_MILLISECONDS;
  if (settled === undefined) return 0;
  const stopsInLine = settled.startsWith(text) || (settled.endsWith('\n') && !text.endsWith('\n'));
  return stopsInLine || countLines(text) < countLines(settled) ? SHORT_MILLISECONDS : 0;
}

function countLines(text: string): number {
  return text.trimEnd().split('\n').length;
}
