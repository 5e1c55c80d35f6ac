import type { Document } from '@polyconf/core';
import {
  type FailedParse,
  failedParseOf,
  issueDetails,
  lastAtOrBefore,
  parseSource,
  SourceText,
} from '@polyconf/core/internal';
import type { Range, TextEdit } from '@polyconf/edit';
import { ConfigError } from 'polyconf';

/** A parse error in a repaired text. Its offsets refer to the original text. */
export interface ParseFailure extends Range {
  readonly error: ConfigError;
  readonly reached: number;
}

/** Applies edits to a text and parses the result. It can map offsets back to the original text. */
export class RepairedText {
  readonly text: string;
  readonly failure: ParseFailure | undefined;
  /** The AST, if the text parses. Its offsets refer to the repaired `text`. */
  readonly document: Document | undefined;
  /** Each edit, with the offset of its replacement in the repaired text. */
  private readonly placed: (TextEdit & { readonly at: number })[] = [];

  constructor({ grammar, source, settings }: FailedParse, edits: readonly TextEdit[]) {
    let text = '';
    for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      text += source.text.slice(this.placed.at(-1)?.end, edit.start);
      this.placed.push({ ...edit, at: text.length });
      text += edit.text;
    }
    this.text = text + source.text.slice(this.placed.at(-1)?.end);
    try {
      const quiet = { ...settings, frames: false, warnings: undefined };
      this.document = parseSource(grammar, new SourceText(this.text), quiet, true);
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      const { start = 0, end = start } = issueDetails(error)[0] ?? {};
      const reached = Math.min(Math.max(start, failedParseOf(error)?.reached ?? 0), this.text.length);
      this.failure = { error, ...this.originalRangeOf({ start, end }), reached: this.offsetOf(reached) };
    }
  }

  originalRangeOf(range: Range): Range {
    const start = this.offsetOf(range.start);
    // An end offset is mapped with the character before it, and a start offset with the character after it.
    return { start, end: range.end > range.start ? this.offsetOf(range.end - 1, 1) : start };
  }

  /** Whether the range contains a word that an edit inserted. */
  isPlaceholder({ start, end }: Range): boolean {
    const edit = this.editBefore(end - 1);
    return !!edit && start < edit.at + edit.text.length && /\w/.test(edit.text);
  }

  private offsetOf(offset: number, step = 0): number {
    const edit = this.editBefore(offset);
    if (!edit) return offset + step;
    const beyond = offset - edit.at - edit.text.length;
    return beyond < 0 ? Math.min(edit.start + offset - edit.at + step, edit.end) : edit.end + beyond + step;
  }

  private editBefore(offset: number): (TextEdit & { readonly at: number }) | undefined {
    return this.placed[lastAtOrBefore(this.placed, offset, ({ at }) => at)];
  }
}
