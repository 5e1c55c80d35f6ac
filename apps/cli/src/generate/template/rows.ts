// Adds comments to the lines of a text, and comments lines out.
import { lastAtOrBefore } from '@polyconf/core/internal';
import { type CommentSyntax, toComments } from '@polyconf/edit';

interface Line {
  text: string;
  readonly isComment: boolean;
}

/** The comment lines that were added above a line of the text, and then that line. */
type Row = Line[];

/** All offsets refer to the original text. */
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

  addAbove(offset: number, texts: readonly string[], needsBlankLine: boolean): void {
    const row = this.rowAt(offset);
    const hasGap = this.rows[row - 1]?.at(-1)?.text === '';
    this.rows[row]?.unshift(...this.comments(texts, this.indents[row] ?? '', needsBlankLine && !hasGap));
  }

  addAtEnd(texts: readonly string[]): void {
    if (texts.length > 0) this.rows.push(this.comments(texts, '', this.text() !== ''));
  }

  /** Comments lines out as an editor does, so that removing one marker from each line restores them. */
  commentOut(start: number, end: number): void {
    const first = this.rowAt(start);
    const indent = this.indents[first] ?? '';
    const lines = [...(this.rows[first]?.slice(-1) ?? []), ...this.rows.slice(first + 1, this.rowAt(end) + 1).flat()];
    const { opener, closer } = this.commentSyntax.comments[0];
    for (const line of lines.filter(({ text }) => text !== '')) {
      const text = line.text.slice(indent.length);
      // Block comments cannot nest, so an existing one stays a single comment, with its indentation moved inside.
      const stays = closer && line.isComment;
      const [comment] = stays ? [opener + text.replace(opener, '')] : toComments({ text }, this.commentSyntax);
      line.text = indent + comment;
    }
  }

  text(): string {
    return this.rows.flatMap((row) => row.map(({ text }) => `${text}\n`)).join('');
  }

  private comments(texts: readonly string[], indent: string, needsBlankLine: boolean): Line[] {
    const comments = texts.flatMap((text) => toComments({ text }, this.commentSyntax));
    return [...(needsBlankLine ? [''] : []), ...comments.map((each) => indent + each)].map((text) => ({
      text,
      isComment: true,
    }));
  }

  private rowAt(offset: number): number {
    return lastAtOrBefore(this.starts, offset, (start) => start);
  }
}
