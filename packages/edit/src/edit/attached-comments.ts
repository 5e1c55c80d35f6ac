import type { Comment } from '@polyconf/core';
import type { Child } from '@polyconf/core/internal';
import { type ChildLayout, LINE_BREAK } from '../layout/layout';
import { isBlockComment } from '../layout/printer';
import type { Spacing } from '../text/spacing';
import { insertion, type TextEdit } from '../text/text-edits';
import { hasBrackets, isContainer } from '../tree/containers';

/**
 * Keeps the comments on a child's first line when its value is replaced, however many lines the old and new values
 * have.
 */
export class AttachedComments {
  private readonly spacing: Spacing;
  private readonly layout: ChildLayout;

  constructor(spacing: Spacing, layout: ChildLayout) {
    this.spacing = spacing;
    this.layout = layout;
  }

  /**
   * Extends `textEdit` so that it keeps the comments. With `isEmptied`, those above the old value's first child are
   * kept too.
   */
  keepThrough(textEdit: TextEdit, child: Child, isEmptied: boolean): TextEdit[] {
    const { spacing } = this;
    const { text } = textEdit;
    const tailStart = spacing.pastComma(child.end);
    const lineEnd = spacing.lineEndAfter(tailStart);
    const tail = spacing.commentsBetween(tailStart, lineEnd ?? tailStart);
    const firstBreak = text.indexOf(LINE_BREAK);
    const wasMultiLine = isContainer(child.node) && !spacing.isOneLine(child);
    const isTailOfChild = wasMultiLine && !hasBrackets(child.node);
    // A CLEO line with neither value nor children takes no comment.
    const isChildless = text === '' && this.layout.isIndented === true;
    const endsAsBefore = firstBreak === -1 ? !isChildless : wasMultiLine && /[{[]/.test(text.charAt(firstBreak - 1));
    const tailStays = endsAsBefore && !isTailOfChild;

    const head = spacing.commentsBetween(textEdit.start, this.headEnd(textEdit, child, isEmptied));
    const moved = tailStays || isTailOfChild ? head : [...head, ...tail];
    const cut = tailStays || lineEnd === undefined ? [] : [{ start: tailStart, end: lineEnd, text: '' }];
    if (firstBreak !== -1) {
      return [{ ...textEdit, text: text.slice(0, firstBreak) + this.write(moved) + text.slice(firstBreak) }, ...cut];
    }
    if (lineEnd === undefined) {
      return [{ ...textEdit, text: text + this.write(moved) + (this.endsLine(moved.at(-1)) ? LINE_BREAK : '') }];
    }
    const isLineFull = isChildless || (tailStays && this.endsLine(tail.at(-1)));
    return [textEdit, ...cut, insertion(lineEnd, this.write(moved, isLineFull))];
  }

  /** The offset that separates the comments about the child itself from those about its own children. */
  private headEnd(textEdit: TextEdit, { node }: Child, isEmptied: boolean): number {
    if (hasBrackets(node)) return this.spacing.lineEndAfter(node.start + 1) ?? node.start;
    if (!isContainer(node) || isEmptied) return node.start;
    return Math.min(this.spacing.lineEndAfter(textEdit.start) ?? textEdit.start, textEdit.end);
  }

  private write(comments: readonly Comment[], isLineFull = false): string {
    const written = comments.map(({ start, text }, index) => {
      const blanks = this.spacing.blanksBefore(start);
      if (this.spacing.startsLine(start)) return `\n${blanks}${text}`;
      const needsLine = index === 0 ? isLineFull : this.endsLine(comments[index - 1]);
      return (needsLine ? LINE_BREAK : blanks || ' ') + text;
    });
    return written.join('');
  }

  private endsLine(comment: Comment | undefined): boolean {
    return comment !== undefined && !isBlockComment(comment, this.layout);
  }
}
