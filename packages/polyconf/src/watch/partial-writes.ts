/** The wait for an empty file. A shell's `>` empties the file at once, and the command may be slow to fill it. */
const EMPTY_WAIT_MS = 2000;
/** The wait for a missing or shortened file. It is shorter, because people also do both on purpose. */
const SHORT_WAIT_MS = 500;

/** The text of each file that a load tried to read, by path. It is `undefined` if the read failed. */
export type FileTexts = Map<string, string | undefined>;

/** A file that looks half written. It is accepted once it has not grown for `wait` milliseconds. */
interface SuspectFile {
  readonly wait: number;
  readonly since: number;
  readonly length: number;
}

/** Detects files that may be in the middle of being written: they are empty, missing, or seem to be cut short. */
export class PartialWriteDetector {
  private accepted: FileTexts = new Map();
  private suspects = new Map<string, SuspectFile>();

  /**
   * How many more milliseconds to wait before trusting a load that read `texts`. A failed load stops early, so a file
   * that it did not read does not count as missing.
   */
  remainingWait(texts: FileTexts, hasSucceeded: boolean): number {
    const now = performance.now();
    const earlier = this.suspects;
    this.suspects = new Map();
    let remaining = 0;
    for (const path of new Set([...texts.keys(), ...(hasSucceeded ? this.accepted.keys() : [])])) {
      const wait = waitFor(texts.get(path), this.accepted.get(path));
      if (wait === 0) continue;
      const known = earlier.get(path);
      const length = texts.get(path)?.length ?? 0;
      // A file that has grown is still being written, so its wait starts again.
      const since = known?.wait === wait && length <= known.length ? known.since : now;
      this.suspects.set(path, { wait, since, length: Math.max(length, known?.length ?? 0) });
      remaining = Math.max(remaining, since + wait - now);
    }
    return remaining;
  }

  /** Records these texts as complete. Later texts are compared with them. */
  accept(texts: FileTexts): void {
    this.accepted = texts;
    this.suspects.clear();
  }
}

function waitFor(text: string | undefined, accepted: string | undefined): number {
  if (text === accepted) return 0;
  if (text === undefined) return SHORT_WAIT_MS;
  if (text.trim() === '') return accepted?.trim() === '' ? 0 : EMPTY_WAIT_MS;
  if (accepted === undefined) return 0;
  const endsMidLine = accepted.startsWith(text) || (accepted.endsWith('\n') && !text.endsWith('\n'));
  return endsMidLine || countLines(text) < countLines(accepted) ? SHORT_WAIT_MS : 0;
}

function countLines(text: string): number {
  return text.trimEnd().split('\n').length;
}
