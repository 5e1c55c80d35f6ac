const FIRST_DELAY_MS = 500;
const MAX_DELAY_MS = 30_000;

/** Gives delays that double with each failure in a row. They are partly random, so that a fleet does not retry in step. */
export class Backoff {
  private failures = 0;

  get isFailing(): boolean {
    return this.failures > 0;
  }

  /** Counts a failure, and gives the milliseconds to wait before the next try. */
  next(): number {
    return Math.min(FIRST_DELAY_MS * 2 ** this.failures++, MAX_DELAY_MS) * (0.5 + Math.random() / 2);
  }

  reset(): void {
    this.failures = 0;
  }
}
