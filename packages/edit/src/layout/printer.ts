import type { Comment, Document, Entry, Node, Source } from '@polyconf/core';
import { contentStart } from '@polyconf/core/internal';
import { crlfLead } from '../text/spacing';
import type { Range } from '../text/text-edits';
import type { Container } from '../tree/containers';

/** The most characters that a container may have to stay on one line. */
export const MAX_INLINE_LENGTH = 80;

/** The part of a `Layout` that the printer needs. */
export interface PrintStyle {
  /** One level of indentation, as the dialect's writer has it. */
  readonly indent: string;
  /** The opener of a block comment, such as `/*`. Other tokens may follow such a comment on its line. */
  readonly blockComment?: string;
}

export function isBlockComment({ text }: Comment, { blockComment }: PrintStyle): boolean {
  return blockComment !== undefined && text.startsWith(blockComment);
}

/** How a container's children are laid out between its brackets. */
export interface Brackets {
  /** What follows each child but the last. */
  readonly separator?: string;
  /** Whether a space stands inside the brackets when they share a line. */
  readonly isPadded?: boolean;
  readonly neverInline?: boolean;
  /** Whether the brackets get no lines of their own, however long the container is. */
  readonly alwaysInline?: boolean;
  /** Whether the separator also follows the last child when the closing bracket has its own line. */
  readonly hasTrailingSeparator?: boolean;
}

/** A child of a container. A TOML pair with a dotted key is no single entry, so it is only a range. */
type Printable = Entry | Node | Range;

/**
 * Builds a formatted text. A dialect copies its tokens from the source, in order, and says where lines start. The
 * printer places the comments and blank lines between them.
 */
export class Printer {
  private readonly source: Source;
  private readonly comments: readonly Comment[];
  private readonly layout: PrintStyle;
  private readonly indent: string;
  private readonly lines: string[] = [];
  private line = '';
  private level = 0;
  /** For each open level, the source column of its most recent line. */
  private readonly columns: number[] = [];
  /** Where the last thing printed ends in the source. */
  private cursor = 0;
  private nextComment = 0;
  /** The comments that have been passed but not yet printed. */
  private waiting: Comment[] = [];
  private endsInLineComment = false;
  private isAfterOpener = true;
  /** The `crlfLead` of the line breaks inside copied tokens. */
  private copiedCrlfLead = 0;

  constructor({ source, comments }: Document, layout: PrintStyle, indent: string = layout.indent) {
    this.source = source;
    this.comments = comments;
    this.layout = layout;
    this.indent = indent;
  }

  /** Adds punctuation or spacing. */
  text(text: string): void {
    this.line += text;
  }

  /** Copies a token from the source, with any comments inside it. */
  copy({ start, end }: Range): void {
    this.passCommentsBefore(start);
    if (this.inlineComments()) this.line += ' ';
    while ((this.comments[this.nextComment]?.start ?? end) < end) this.nextComment++;
    this.append({ start, end });
  }

  key({ keyStart, keyEnd }: Entry): void {
    this.copy({ start: keyStart, end: keyEnd });
  }

  /** Starts the line for the token at `offset`. */
  startLine(offset: number, level: number = this.level): void {
    const leading = this.flushComments(offset, level);
    if (leading && this.isBlock(leading) && this.isSameLine(leading.end, offset)) this.line += ' ';
    else this.breakLine(offset, level);
    this.columns.length = level;
    this.columns.push(this.source.position(offset).column);
  }

  indented(print: () => void): void {
    this.level++;
    this.isAfterOpener = true;
    print();
    this.level--;
  }

  /** Prints each entry on a line of its own. */
  entries(entries: readonly Entry[], print: (entry: Entry) => void): void {
    for (const entry of entries) {
      this.startLine(entry.start);
      print(entry);
    }
  }

  /**
   * Prints a container with its brackets. It stays on one line if it was on one and is short. Otherwise each child gets
   * a line.
   */
  bracketed<Item extends Printable>(
    node: Container,
    children: readonly Item[],
    print: (child: Item) => void,
    { separator = '', isPadded, neverInline, alwaysInline, hasTrailingSeparator }: Brackets = {},
  ): void {
    const closer = { start: node.end - 1, end: node.end };
    this.copy({ start: node.start, end: node.start + 1 });
    const isOneLine = this.isSameLine(node.start, closer.start);
    const isEmpty = children.length === 0 && (this.comments[this.nextComment]?.start ?? node.end) >= node.end;
    if (isEmpty || alwaysInline || (isOneLine && !neverInline && this.isShort(node))) {
      // If a line comment is waiting, the comments inside the brackets must be printed after it.
      const showsNothing = isEmpty || (children.length === 0 && this.waiting.length > 0);
      const padding = isPadded && !showsNothing ? ' ' : '';
      for (const [index, child] of children.entries()) {
        this.text(index === 0 ? padding : `${separator} `);
        print(child);
        this.passAdjacentComments();
      }
      if (this.waiting.length === 0 && this.keepsLastComma(children, closer.start)) this.text(separator);
      this.passCommentsBefore(closer.start);
      this.inlineComments();
      this.text(padding);
    } else {
      this.level++;
      this.isAfterOpener = true;
      for (const [index, child] of children.entries()) {
        const start = Math.min(child.start, ('label' in child ? child.label?.start : undefined) ?? Infinity);
        if (index > 0) this.text(separator);
        if (!isOneLine && this.continuesRow(children[index - 1], child, start)) this.text(' ');
        else this.startLine(start);
        print(child);
      }
      if (hasTrailingSeparator ? children.length > 0 : this.keepsLastComma(children, closer.start))
        this.text(separator);
      this.flushComments(closer.start);
      this.level--;
      this.isAfterOpener = true;
      this.startLine(closer.start);
    }
    this.copy(closer);
  }

  finish(): string {
    const { text } = this.source;
    this.flushComments(text.length);
    if (this.line) this.lines.push(this.line);
    const lineEnd = crlfLead(text) > this.copiedCrlfLead ? '\r\n' : '\n';
    return text.slice(0, contentStart(text)) + this.lines.map((line) => line + lineEnd).join('');
  }

  /** Scalars that shared a line in a multi-line array stay together, since they may form a table or pairs. */
  private continuesRow(previous: Printable | undefined, child: Printable, start: number): boolean {
    const isScalar = (each: Printable): boolean => 'kind' in each && each.kind !== 'object' && each.kind !== 'array';
    const canGoOn = previous !== undefined && isScalar(previous) && isScalar(child) && this.waiting.length === 0;
    return canGoOn && this.isSameLine(this.cursor, start);
  }

  /**
   * A trailing comma stays if a comment follows it. The comment may be a disabled child that someone will enable again.
   */
  private keepsLastComma(children: readonly unknown[], closer: number): boolean {
    let gapStart = this.cursor;
    for (let index = this.nextComment; children.length > 0; index++) {
      const comment = this.comments[index];
      if (!comment || comment.start > closer) break;
      if (this.source.text.slice(gapStart, comment.start).includes(',')) return true;
      gapStart = comment.end;
    }
    return false;
  }

  private append({ start, end }: Range): void {
    const token = this.source.text.slice(start, end);
    this.copiedCrlfLead += crlfLead(token);
    this.line += token;
    this.cursor = Math.max(this.cursor, end);
  }

  private passCommentsBefore(offset: number): void {
    for (let next = this.comments[this.nextComment]; next && next.start < offset; ) {
      this.waiting.push(next);
      next = this.comments[++this.nextComment];
    }
  }

  /** Prints the comments that directly follow a child, so that they stay before its comma. */
  private passAdjacentComments(): void {
    for (let next = this.comments[this.nextComment]; next; next = this.comments[this.nextComment]) {
      const blanks = /[ \t]*/y;
      blanks.lastIndex = this.cursor;
      if (this.waiting.length > 0 || this.cursor + (blanks.exec(this.source.text)?.[0].length ?? 0) < next.start)
        return;
      this.passCommentsBefore(next.end);
      this.inlineComments();
    }
  }

  /** Prints the waiting block comments, which a token can follow on the same line, and tells whether there were any. */
  private inlineComments(): boolean {
    const blocked = this.waiting.findIndex((comment) => !this.isBlock(comment));
    const inline = this.waiting.splice(0, blocked === -1 ? Infinity : blocked);
    for (const [index, comment] of inline.entries()) {
      if (index > 0 || !/[ []$/.test(this.line.slice(-1))) this.line += ' ';
      this.append(comment);
    }
    return inline.length > 0;
  }

  /** Prints the comments before `offset`. Returns the last one if it is on a line without tokens. */
  private flushComments(offset: number, level: number = this.level): Comment | undefined {
    this.passCommentsBefore(offset);
    let hasOwnLine = false;
    for (const comment of this.waiting) {
      const trails = comment.start < this.cursor || this.isSameLine(this.cursor, comment.start);
      if (trails && this.line && !this.endsInLineComment) {
        this.line += ' ';
      } else {
        // A comment at the end of an indented block may belong to that block, or to what follows it.
        const { column } = this.source.position(comment.start);
        const written = this.columns.findLastIndex((start) => start <= column);
        this.breakLine(comment.start, Math.max(level, written));
        hasOwnLine = true;
      }
      this.append(comment);
      this.endsInLineComment = !this.isBlock(comment);
    }
    const last = this.waiting.at(-1);
    this.waiting = [];
    return hasOwnLine ? last : undefined;
  }

  private breakLine(offset: number, level: number): void {
    if (this.line) this.lines.push(this.line);
    if (!this.isAfterOpener && this.followsBlankLine(offset)) this.lines.push('');
    this.line = this.indent.repeat(level);
    this.isAfterOpener = false;
    this.endsInLineComment = false;
  }

  private followsBlankLine(offset: number): boolean {
    const { text } = this.source;
    let breaks = 0;
    for (let at = offset - 1; breaks < 2 && /[ \t\r\n\f]/.test(text.charAt(at)); at--) if (text[at] === '\n') breaks++;
    return breaks === 2;
  }

  private isBlock(comment: Comment): boolean {
    return isBlockComment(comment, this.layout);
  }

  private isSameLine(one: number, other: number): boolean {
    return this.source.position(one).line === this.source.position(other).line;
  }

  /**
   * Whether a container fits on one line. Spaces and commas do not count, so that formatting twice gives the same
   * result. A line comment, which a lone CR can end, never fits.
   */
  private isShort({ start, end }: Range): boolean {
    const { text } = this.source;
    let length = 0;
    for (let at = start; at < end && length <= MAX_INLINE_LENGTH; at++)
      if (!/[ \t\f\r,]/.test(text.charAt(at))) length++;
    if (length > MAX_INLINE_LENGTH) return false;
    const inside = this.comments.slice(this.nextComment, this.nextComment + MAX_INLINE_LENGTH);
    return inside.every((comment) => comment.start >= end || this.isBlock(comment));
  }
}
