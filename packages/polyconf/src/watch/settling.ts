/** A shell's `>` empties a file at once, and the command before it may take its time. */
const EMPTY_MILLISECONDS = 2000;
/** People also delete a file or its last lines on purpose, and should not wait as long. */
const SHORT_MILLISECONDS = 500;

/** The text of each file that a load read, by its path. */
export type Texts = ReadonlyMap<string, string>;

/** Tells a file that may be in the middle of being written: it is empty, gone, or seems to stop short. */
export class Settling {
  private settled: Texts = new Map();
  /** For each doubtful file, how long it must stay so, and when it was first seen so. */
  private doubts = new Map<string, { readonly patience: number; readonly since: number }>();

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
      const since = known?.patience === patience ? known.since : now;
      this.doubts.set(path, { patience, since });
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
  const stopsShort = settled?.startsWith(text) || (settled?.endsWith('\n') && !text.endsWith('\n'));
  return stopsShort ? SHORT_MILLISECONDS : 0;
}
