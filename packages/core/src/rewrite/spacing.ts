import type { Document } from '../tree/ast';
import { contentStart, lastAtOrBefore } from '../tree/source';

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

  /** Where the line ends, if only blanks and comments stand between `offset` and there. */
  lineEndAfter(offset: number): number | undefined {
    let at = this.skipBlanks(offset);
    for (let end = this.commentEnd(at); end !== undefined; end = this.commentEnd(at)) at = this.skipBlanks(end);
    return /^(?:\r?\n|$)/.test(this.text.slice(at, at + 2)) ? at : undefined;
  }

  private commentEnd(offset: number): number | undefined {
    const { comments } = this.document;
    const comment = comments[lastAtOrBefore(comments, offset, ({ start }) => start)];
    return comment?.start === offset ? comment.end : undefined;
  }

  /** The start of the comment lines that stand directly above the token at `offset`, or else of that token. */
  aboveComments(offset: number): number {
    let top = offset;
    for (const { start, end } of this.document.comments.filter((comment) => comment.start < offset).reverse()) {
      if (!/^[ \t\r]*\n?[ \t]*$/.test(this.text.slice(end, top))) break;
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

  beforeLineBreak(lineStart: number): number {
    return lineStart - (/\r?\n$/.exec(this.text.slice(Math.max(0, lineStart - 2), lineStart))?.[0].length ?? 0);
  }

  startsLine(offset: number): boolean {
    const before = this.skipBlanksBack(offset);
    return before <= contentStart(this.text) || this.text[before - 1] === '\n';
  }

  indentOfLine(offset: number): string {
    const lineStart = offset - this.document.source.position(offset).column + 1;
    return this.text.slice(lineStart, this.skipBlanks(lineStart));
  }
}

/** How many more of a text's line ends are CRLF than LF. */
export function crlfLead(text: string): number {
  let lead = 0;
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) lead += text[at - 1] === '\r' ? 1 : -1;
  return lead;
}
