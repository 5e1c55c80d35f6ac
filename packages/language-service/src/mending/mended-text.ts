import type { Document } from '@polyconf/core';
import { type FailedParse, failedParseOf, issueDetails, parseSource, TextSource } from '@polyconf/core/internal/loader';
import { ConfigError } from 'polyconf';
import type { Edit, Extent } from '../nodes';

/** An error of a mended text, with its places in the text as it was written. */
export interface Fault extends Extent {
  readonly error: ConfigError;
  readonly reached: number;
}

/** A text with edits, which tells of itself in the offsets of the original. */
export class MendedText {
  private readonly original: FailedParse;
  private readonly edits: readonly Edit[];

  constructor(original: FailedParse, edits: readonly Edit[]) {
    this.original = original;
    this.edits = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
  }

  parse(): { text: string; fault?: Fault; document?: Document } {
    const { grammar, source, settings } = this.original;
    const pieces = this.edits.map(
      ({ start, text }, index) => source.text.slice(this.edits[index - 1]?.end, start) + text,
    );
    const mended = new TextSource(pieces.join('') + source.text.slice(this.edits.at(-1)?.end));
    try {
      return {
        text: mended.text,
        document: parseSource(grammar, mended, { ...settings, frames: false, concerns: undefined }, true),
      };
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      const { start = 0, end = start } = issueDetails(error)[0] ?? {};
      const reached = Math.max(start, failedParseOf(error)?.reached ?? 0);
      return {
        text: mended.text,
        fault: { error, start: this.offsetOf(start), end: this.offsetOf(end), reached: this.offsetOf(reached) },
      };
    }
  }

  private offsetOf(mendedOffset: number): number {
    let shift = 0;
    for (const { start, end, text } of this.edits) {
      if (mendedOffset < start + shift) break;
      if (mendedOffset < start + shift + text.length) return Math.min(mendedOffset - shift, end);
      shift += text.length - (end - start);
    }
    return Math.min(mendedOffset - shift, this.original.source.text.length);
  }
}
