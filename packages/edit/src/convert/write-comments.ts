import type { Source } from '@polyconf/core';
import type { CommentSyntax } from '../support/comment-syntax';
import { insertion, type TextEdit } from '../text/text-edits';
import {
  columnOf,
  indentAt,
  isHeader,
  isOneLine,
  marginOf,
  type NodeLocation,
  startsLine,
} from '../tree/node-location';
import { append, BLANK_LINE, type CommentMap, type CommentText, commentsIn, type Line } from './comment-map';
import { toComments } from './comment-text';

/** Makes lines for comments: one for each member of a container that has any, and one for a table that is only implied. */
export function unfolding(
  root: NodeLocation,
  commentMap: CommentMap,
  commentSyntax: CommentSyntax,
  unit: string,
): TextEdit[] {
  const { source } = root.node;
  const textEdits: TextEdit[] = [];
  const breakAt = (offset: number, indent: string): string => {
    if (startsLine(source, offset)) return indentAt(source, offset);
    textEdits.push({ start: source.text[offset - 1] === ' ' ? offset - 1 : offset, end: offset, text: `\n${indent}` });
    return indent;
  };
  const visit = (place: NodeLocation, { children, below }: CommentMap, indent: string): void => {
    const { hasBrackets, node } = place;
    if ((children.size === 0 && below.length === 0) || (hasBrackets && commentSyntax.staysOnItsLine?.(node))) return;
    for (const member of place.children) {
      const inner = hasBrackets ? breakAt(member.start, indent + unit) : indentAt(source, member.start);
      const own = children.get(member.segment);
      if (!own) continue;
      const header = member.isImplied && own.description() !== undefined && commentSyntax.declare?.(member);
      if (header) textEdits.push(header);
      visit(member, own, inner);
    }
    if (hasBrackets) breakAt(place.end - 1, indent);
  };
  visit(root, commentMap, '');
  return textEdits;
}

/** What is added around one line of the text. */
interface Row {
  readonly start: number;
  readonly end: number;
  readonly before: string[];
  beside: string;
  readonly after: string[];
}

/** Adds comments to a text that a dialect's writer made, once it is unfolded. Each gets a line, or the end of one. */
export class CommentWriter {
  /** How many remarks found a place. */
  placed = 0;
  /** How many comments they came to. */
  written = 0;
  private readonly source: Source;
  private readonly commentSyntax: CommentSyntax;
  private readonly unit: string;
  /** By their start. */
  private readonly rows = new Map<number, Row>();

  constructor(source: Source, commentSyntax: CommentSyntax, unit: string) {
    this.source = source;
    this.commentSyntax = commentSyntax;
    this.unit = unit;
  }

  write(root: NodeLocation, commentMap: CommentMap): TextEdit[] {
    const { above, beside, below, after } = commentMap;
    const { length } = this.source.text;
    const first = root.children[0];
    const end: string[] = [];
    if (root.hasBrackets) {
      this.addAbove(root, above);
      this.addBeside(root, beside, root.start);
    } else if (first) {
      const head = [...above, ...beside];
      this.addAbove(first, head.length > 0 ? [...head, BLANK_LINE] : []);
    } else {
      this.addLines(end, [...above, ...beside], '');
    }
    this.addMembers(root, commentMap);
    if (root.hasBrackets) this.addBelow(root, below);
    this.addLines(end, root.hasBrackets ? after : [...below, ...after], '');
    const rows = [...this.rows.values()].flatMap((row) => this.splicesOf(row));
    return [...rows, insertion(length, tidy(end, length === 0, true).join(''))];
  }

  private addMembers({ children }: NodeLocation, commentMap: CommentMap): void {
    const declared = new Set(children.filter(({ isImplied }) => !isImplied).map(({ segment }) => segment));
    for (const member of children) {
      const own = commentMap.children.get(member.segment);
      if (!own) continue;
      // A key may be a step in the head of one block and have another of its own, which then gets its comments.
      if (member.isImplied && declared.has(member.segment)) {
        this.addMembers(member, own);
        continue;
      }
      const { above } = own;
      this.addAbove(member, member === children[0] && above[0] === BLANK_LINE ? above.slice(1) : above);
      if (this.hasLines(member)) this.addToBlock(member, own);
      else this.addToLine(member, own);
      this.addUnder(member, own.under, '');
    }
  }

  private hasLines({ hasBrackets, children, node }: NodeLocation): boolean {
    if (!hasBrackets) return children.length > 0;
    return !isOneLine(this.source, node.start, node.end) && !this.commentSyntax.staysOnItsLine?.(node);
  }

  private addToBlock(place: NodeLocation, commentMap: CommentMap): void {
    const { beside, below, after } = commentMap;
    const opener = place.hasBrackets ? place.node.start : (place.entry?.keyEnd ?? place.start);
    const first = place.children[0];
    const sharesLine = !place.hasBrackets && first && isOneLine(this.source, opener, first.start);
    this.addBeside(place, beside, sharesLine ? undefined : opener);
    this.addMembers(place, commentMap);
    this.addBelow(place, place.hasBrackets ? below : [...below, ...after]);
    if (!place.hasBrackets) return;
    const closer = { ...place, start: place.end - 1 };
    this.addBeside(closer, commentsIn(after), place.end);
  }

  /** For a value that has no lines inside it to put comments on. */
  private addToLine(place: NodeLocation, commentMap: CommentMap): void {
    const { node } = place;
    const after = commentsIn(commentMap.after);
    const inner = node.kind === 'object' || node.kind === 'array' ? commentMap.inner() : [];
    const where = this.commentSyntax.besideAt?.(node);
    const offset = where === 'key' ? place.start : where === 'value' ? node.start : place.end;
    if (inner.length === 0) {
      this.addBeside(place, [...commentMap.beside, ...after], where === 'nowhere' ? undefined : offset);
    } else if (place.children.length === 0 && (isHeader(place) || place.hasBrackets)) {
      // What follows a header is inside its table, and so is what is indented under an empty pair of brackets.
      this.addBeside(place, commentMap.beside, offset);
      this.addUnder(place, [...inner, ...after], place.hasBrackets ? this.unit : '');
    } else {
      this.addAbove(place, commentMap.within());
    }
  }

  private addAbove({ start }: NodeLocation, lines: readonly Line[]): void {
    if (lines.length > 0) this.addLines(this.rowAt(start).before, lines, indentAt(this.source, start));
  }

  /** A line ends in one comment at most, so any that come before it go above. */
  private addBeside(place: NodeLocation, remarks: readonly CommentText[], offset: number | undefined): void {
    const last = remarks.at(-1);
    const [comment, ...more] = last && offset !== undefined ? toComments(last, this.commentSyntax) : [];
    const fits = comment !== undefined && offset !== undefined && more.length === 0;
    this.addAbove(place, fits ? remarks.slice(0, -1) : remarks);
    if (!fits) return;
    this.rowAt(offset).beside = ` ${comment}`;
    this.placed++;
    this.written++;
  }

  private addBelow(place: NodeLocation, lines: readonly Line[]): void {
    if (lines.length === 0) return;
    if (!place.hasBrackets) this.addUnder(place.children.at(-1) as NodeLocation, lines, '');
    else this.addLines(this.rowAt(place.end).before, lines, indentAt(this.source, place.end) + this.unit);
  }

  private addUnder(place: NodeLocation, lines: readonly Line[], step: string): void {
    if (lines.length > 0) this.addLines(this.rowAt(lastEnd(place)).after, lines, ' '.repeat(marginOf(place)) + step);
  }

  private addLines(target: string[], lines: readonly Line[], indent: string): void {
    for (const line of lines) {
      const comments = line ? toComments(line, this.commentSyntax) : [];
      append(target, line ? comments.map((comment) => `${indent}${comment}\n`) : ['\n']);
      if (line) this.placed++;
      this.written += comments.length;
    }
  }

  private rowAt(offset: number): Row {
    const start = offset - columnOf(this.source, offset);
    const end = this.source.text.indexOf('\n', offset);
    const row = this.rows.get(start) ?? { start, end, before: [], beside: '', after: [] };
    this.rows.set(start, row);
    return row;
  }

  private splicesOf({ start, end, before, beside, after }: Row): TextEdit[] {
    const { text } = this.source;
    const followsBlankLine = start === 0 || text[start - 2] === '\n';
    const rest = [`${beside}\n`, ...tidy(after, false, true)].join('');
    return [insertion(start, tidy(before, followsBlankLine, false).join('')), insertion(end, rest.slice(0, -1))];
  }
}

/** A table's span leaves out the tables below it. */
export function lastEnd(place: NodeLocation): number {
  const last = place.children.at(-1);
  return last && !place.hasBrackets ? Math.max(place.end, lastEnd(last)) : place.end;
}

/** Leaves out each blank line that follows another. */
function tidy(lines: readonly string[], followsBlankLine: boolean, endsBlock: boolean): string[] {
  const kept = lines.filter(
    (line, index) => line !== '\n' || (index > 0 ? lines[index - 1] !== '\n' : !followsBlankLine),
  );
  return endsBlock && kept.at(-1) === '\n' ? kept.slice(0, -1) : kept;
}
