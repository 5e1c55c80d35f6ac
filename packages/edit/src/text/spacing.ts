import type { Comment, Document } from '@polyconf/core';
import { contentStart, lastAtOrBefore, lineStartAt } from '@polyconf/core/internal';

/** Reads what stands between the tokens of a document: blanks, line ends and comments. */
export class Spacing {
  private readonly document: Document;
  private readonly text: string;

  constructor(document: Document) {
    this.document = document;
    this.text = document.source.text;
  }

  nextToken(offset: number): number {
    for (let at = offset; ; ) {
      const next = /\s/.test(this.text.charAt(at)) ? at + 1 : this.commentEnd(at);
      if (next === undefined) return at;
      at = next;
    }
  }

  /** Skips the comments that follow `offset` on its line. */
  private pastComments(offset: number): number {
    for (let at = offset; ; ) {
      const end = this.commentEnd(this.skipBlanks(at));
      if (end === undefined) return at;
      at = end;
    }
  }

  /**
   * Skips the comments between a child and a comma or closing bracket on its line. They can only be about that child.
   */
  pastOwnComments(childEnd: number): number {
    const end = this.pastComments(childEnd);
    return /[,\]}]/.test(this.text.charAt(this.skipBlanks(end))) ? end : childEnd;
  }

  /** Skips a comma, if only blanks and comments come before it on the line. */
  pastComma(offset: number): number {
    const at = this.skipBlanks(this.pastComments(offset));
    return this.text[at] === ',' ? at + 1 : offset;
  }

  commentsBetween(start: number, end: number): Comment[] {
    const { comments } = this.document;
    const indexAt = (offset: number): number =>
      Math.max(
        0,
        lastAtOrBefore(comments, offset, (each) => each.start),
      );
    return comments.slice(indexAt(start), indexAt(end) + 1).filter((each) => each.start >= start && each.end <= end);
  }

  /** The end of the line, if only blanks and comments follow `offset` on it. */
  lineEndAfter(offset: number): number | undefined {
    const at = this.skipBlanks(this.pastComments(offset));
    return /^(?:\r?\n|$)/.test(this.text.slice(at, at + 2)) ? at : undefined;
  }

  private commentEnd(offset: number): number | undefined {
    const { comments } = this.document;
    const comment = comments[lastAtOrBefore(comments, offset, ({ start }) => start)];
    return comment?.start === offset ? comment.end : undefined;
  }

  /** The start of the comments directly above the token at `offset`. Without any, it is `offset`. */
  aboveComments(offset: number): number {
    let top = offset;
    for (const { start, end } of this.document.comments.filter((comment) => comment.start < offset).reverse()) {
      if (!/^[ \t\r]*\n?[ \t]*$/.test(this.text.slice(end, top))) break;
      top = start;
    }
    return top;
  }

  /** Like `aboveComments`, but only for comments on lines of their own that come after `floor`. */
  aboveOwnComments(offset: number, floor = 0): number {
    const { comments } = this.document;
    let top = offset;
    for (let index = lastAtOrBefore(comments, offset - 1, ({ start }) => start); index >= 0; index--) {
      const { start, end } = comments[index] as Comment;
      if (start < floor || !this.startsLine(start) || !/^[ \t\r]*\n[ \t]*$/.test(this.text.slice(end, top))) break;
      top = start;
    }
    return top;
  }

  skipBlanks(offset: number): number {
    let at = offset;
    while (this.text[at] === ' ' || this.text[at] === '\t') at++;
    return at;
  }

  skipBlanksBack(offset: number): number {
    let at = offset;
    while (this.text[at - 1] === ' ' || this.text[at - 1] === '\t') at--;
    return at;
  }

  blanksBefore(offset: number): string {
    return this.text.slice(this.skipBlanksBack(offset), offset);
  }

  isOneLine({ start, end }: { readonly start: number; readonly end: number }): boolean {
    return !this.text.slice(start, end).includes('\n');
  }

  beforeLineBreak(lineStart: number): number {
    return lineStart - (/\r?\n$/.exec(this.text.slice(Math.max(0, lineStart - 2), lineStart))?.[0].length ?? 0);
  }

  startsLine(offset: number): boolean {
    const before = this.skipBlanksBack(offset);
    return before <= contentStart(this.text) || this.text[before - 1] === '\n';
  }

  indentOfLine(offset: number): string {
    const lineStart = lineStartAt(this.document.source, offset);
    return this.text.slice(lineStart, this.skipBlanks(lineStart));
  }
}

/** The number of CRLF line breaks in a text, minus the number of plain LF ones. */
export function crlfLead(text: string): number {
  let lead = 0;
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) lead += text[at - 1] === '\r' ? 1 : -1;
  return lead;
}
