// A text as lines that can be commented on, and commented out.
import { lastAtOrBefore } from '@polyconf/core/internal';
import { type CommentSyntax, toComments } from '@polyconf/edit';

interface Line {
  text: string;
  readonly isComment: boolean;
}

/** A line of the text, after those that were put above it. */
type Row = Line[];

/** Every offset is one of the text as it was given. */
export class Rows {
  private readonly starts: number[] = [];
  private readonly indents: string[] = [];
  private readonly rows: Row[] = [];
  private readonly commentSyntax: CommentSyntax;

  constructor(text: string, commentSyntax: CommentSyntax) {
    this.commentSyntax = commentSyntax;
    for (const { 0: line, index } of text.matchAll(/[^\n]*\n/g)) {
      this.starts.push(index);
      this.indents.push(/^[ \t]*/.exec(line)?.[0] ?? '');
      this.rows.push([{ text: line.slice(0, -1), isComment: false }]);
    }
  }

  remove(offset: number): void {
    this.rows[this.rowAt(offset)] = [];
  }

  addAbove(offset: number, remarks: readonly string[], isSetOff: boolean): void {
    const row = this.rowAt(offset);
    const hasGap = this.rows[row - 1]?.at(-1)?.text === '';
    this.rows[row]?.unshift(...this.comments(remarks, this.indents[row] ?? '', isSetOff && !hasGap));
  }

  addAtEnd(remarks: readonly string[]): void {
    if (remarks.length > 0) this.rows.push(this.comments(remarks, '', this.text() !== ''));
  }

  /** As an editor would: taking one marker off each line gives back what was there, comments included. */
  commentOut(start: number, end: number): void {
    const first = this.rowAt(start);
    const indent = this.indents[first] ?? '';
    const lines = [...(this.rows[first]?.slice(-1) ?? []), ...this.rows.slice(first + 1, this.rowAt(end) + 1).flat()];
    const { opener, closer } = this.commentSyntax.comments[0];
    for (const line of lines.filter(({ text }) => text !== '')) {
      const text = line.text.slice(indent.length);
      // A comment with a closer cannot hold another, so it stays one, and only takes its indentation inside.
      const stays = closer && line.isComment;
      const [comment] = stays ? [opener + text.replace(opener, '')] : toComments({ text }, this.commentSyntax);
      line.text = indent + comment;
    }
  }

  text(): string {
    return this.rows.flatMap((row) => row.map(({ text }) => `${text}\n`)).join('');
  }

  private comments(remarks: readonly string[], indent: string, isSetOff: boolean): Line[] {
    const comments = remarks.flatMap((text) => toComments({ text }, this.commentSyntax));
    return [...(isSetOff ? [''] : []), ...comments.map((each) => indent + each)].map((text) => ({
      text,
      isComment: true,
    }));
  }

  private rowAt(offset: number): number {
    return lastAtOrBefore(this.starts, offset, (start) => start);
  }
}
