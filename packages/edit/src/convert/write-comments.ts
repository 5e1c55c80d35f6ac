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
import { append, BLANK_LINE, type CommentMap, type CommentOrBlank, type CommentText, commentsIn } from './comment-map';
import { toComments } from './comment-text';

/**
 * Makes room for comments. It spreads a container that has any over one line for each child, and gives an implied TOML
 * table with a comment its own header.
 */
export function expandForComments(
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
  const visit = (location: NodeLocation, { children, below }: CommentMap, indent: string): void => {
    const { hasBrackets, node } = location;
    if ((children.size === 0 && below.length === 0) || (hasBrackets && commentSyntax.staysOnItsLine?.(node))) return;
    for (const child of location.children) {
      const inner = hasBrackets ? breakAt(child.start, indent + unit) : indentAt(source, child.start);
      const own = children.get(child.segment);
      if (!own) continue;
      const header = child.isImplied && own.description() !== undefined && commentSyntax.declare?.(child);
      if (header) textEdits.push(header);
      visit(child, own, inner);
    }
    if (hasBrackets) breakAt(location.end - 1, indent);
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

/**
 * Inserts comments into a writer's output, after `expandForComments`. Each goes on its own line or at the end of a
 * line.
 */
export class CommentWriter {
  /** How many of the source's comments were placed. */
  placed = 0;
  /** How many comments were written. One of several lines becomes several. */
  written = 0;
  private readonly source: Source;
  private readonly commentSyntax: CommentSyntax;
  private readonly unit: string;
  /** By the offset at which the line starts. */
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
    this.addChildren(root, commentMap);
    if (root.hasBrackets) this.addBelow(root, below);
    this.addLines(end, root.hasBrackets ? after : [...below, ...after], '');
    const rows = [...this.rows.values()].flatMap((row) => this.editsOf(row));
    return [...rows, insertion(length, tidy(end, length === 0, true).join(''))];
  }

  private addChildren({ children }: NodeLocation, commentMap: CommentMap): void {
    const declared = new Set(children.filter(({ isImplied }) => !isImplied).map(({ segment }) => segment));
    for (const child of children) {
      const own = commentMap.children.get(child.segment);
      if (!own) continue;
      // With `a "b" {}` beside `a {}`, the comments of `a` go to the second block.
      if (child.isImplied && declared.has(child.segment)) {
        this.addChildren(child, own);
        continue;
      }
      const { above } = own;
      this.addAbove(child, child === children[0] && above[0] === BLANK_LINE ? above.slice(1) : above);
      if (this.hasLines(child)) this.addToBlock(child, own);
      else this.addToLine(child, own);
      this.addUnder(child, own.under, '');
    }
  }

  private hasLines({ hasBrackets, children, node }: NodeLocation): boolean {
    if (!hasBrackets) return children.length > 0;
    return !isOneLine(this.source, node.start, node.end) && !this.commentSyntax.staysOnItsLine?.(node);
  }

  private addToBlock(location: NodeLocation, commentMap: CommentMap): void {
    const { beside, below, after } = commentMap;
    const opener = location.hasBrackets ? location.node.start : (location.entry?.keyEnd ?? location.start);
    const first = location.children[0];
    const sharesLine = !location.hasBrackets && first && isOneLine(this.source, opener, first.start);
    this.addBeside(location, beside, sharesLine ? undefined : opener);
    this.addChildren(location, commentMap);
    this.addBelow(location, location.hasBrackets ? below : [...below, ...after]);
    if (!location.hasBrackets) return;
    const closer = { ...location, start: location.end - 1 };
    this.addBeside(closer, commentsIn(after), location.end);
  }

  /** Adds the comments of a value that has no inner lines to put them on. */
  private addToLine(location: NodeLocation, commentMap: CommentMap): void {
    const { node } = location;
    const after = commentsIn(commentMap.after);
    const inner = node.kind === 'object' || node.kind === 'array' ? commentMap.inner() : [];
    const where = this.commentSyntax.besideAt?.(node);
    const offset = where === 'key' ? location.start : where === 'value' ? node.start : location.end;
    if (inner.length === 0) {
      this.addBeside(location, [...commentMap.beside, ...after], where === 'nowhere' ? undefined : offset);
    } else if (location.children.length === 0 && (isHeader(location) || location.hasBrackets)) {
      // Comments after a TOML header are read as inside its table, and so are those indented under empty brackets.
      this.addBeside(location, commentMap.beside, offset);
      this.addUnder(location, [...inner, ...after], location.hasBrackets ? this.unit : '');
    } else {
      this.addAbove(location, commentMap.within());
    }
  }

  private addAbove({ start }: NodeLocation, lines: readonly CommentOrBlank[]): void {
    if (lines.length > 0) this.addLines(this.rowAt(start).before, lines, indentAt(this.source, start));
  }

  /** Only one comment can end a line, so any earlier ones go above it. */
  private addBeside(location: NodeLocation, comments: readonly CommentText[], offset: number | undefined): void {
    const last = comments.at(-1);
    const [comment, ...more] = last && offset !== undefined ? toComments(last, this.commentSyntax) : [];
    const fits = comment !== undefined && offset !== undefined && more.length === 0;
    this.addAbove(location, fits ? comments.slice(0, -1) : comments);
    if (!fits) return;
    this.rowAt(offset).beside = ` ${comment}`;
    this.placed++;
    this.written++;
  }

  private addBelow(location: NodeLocation, lines: readonly CommentOrBlank[]): void {
    if (lines.length === 0) return;
    if (!location.hasBrackets) this.addUnder(location.children.at(-1) as NodeLocation, lines, '');
    else this.addLines(this.rowAt(location.end).before, lines, indentAt(this.source, location.end) + this.unit);
  }

  private addUnder(location: NodeLocation, lines: readonly CommentOrBlank[], extraIndent: string): void {
    if (lines.length > 0)
      this.addLines(this.rowAt(lastEnd(location)).after, lines, ' '.repeat(marginOf(location)) + extraIndent);
  }

  private addLines(target: string[], lines: readonly CommentOrBlank[], indent: string): void {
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

  private editsOf({ start, end, before, beside, after }: Row): TextEdit[] {
    const { text } = this.source;
    const followsBlankLine = start === 0 || text[start - 2] === '\n';
    const rest = [`${beside}\n`, ...tidy(after, false, true)].join('');
    return [insertion(start, tidy(before, followsBlankLine, false).join('')), insertion(end, rest.slice(0, -1))];
  }
}

/** Where a value ends, including the TOML subtables that its own span leaves out. */
export function lastEnd(location: NodeLocation): number {
  const last = location.children.at(-1);
  return last && !location.hasBrackets ? Math.max(location.end, lastEnd(last)) : location.end;
}

/** Leaves out each blank line that follows another. */
function tidy(lines: readonly string[], followsBlankLine: boolean, endsBlock: boolean): string[] {
  const kept = lines.filter(
    (line, index) => line !== '\n' || (index > 0 ? lines[index - 1] !== '\n' : !followsBlankLine),
  );
  return endsBlock && kept.at(-1) === '\n' ? kept.slice(0, -1) : kept;
}
