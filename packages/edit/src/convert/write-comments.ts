import type { Source } from '@polyconf/core';
import { insertion, type Splice } from '../layout';
import { append, BLANK_LINE, type Commentary, type Line, type Remark, remarksOf } from './comment-map';
import type { Notation } from './comment-syntax';
import { toComments } from './comment-text';
import { columnOf, indentAt, isHeader, isOneLine, marginOf, type Place, startsLine } from './node-location';

/** Makes lines for comments: one for each member of a container that has any, and one for a table that is only implied. */
export function unfolding(root: Place, commentary: Commentary, notation: Notation, unit: string): Splice[] {
  const { source } = root.node;
  const splices: Splice[] = [];
  const breakAt = (offset: number, indent: string): string => {
    if (startsLine(source, offset)) return indentAt(source, offset);
    splices.push({ start: source.text[offset - 1] === ' ' ? offset - 1 : offset, end: offset, text: `\n${indent}` });
    return indent;
  };
  const visit = (place: Place, { members, below }: Commentary, indent: string): void => {
    const { hasBrackets, node } = place;
    if ((members.size === 0 && below.length === 0) || (hasBrackets && notation.staysOnItsLine?.(node))) return;
    for (const member of place.members) {
      const inner = hasBrackets ? breakAt(member.start, indent + unit) : indentAt(source, member.start);
      const own = members.get(member.step);
      if (!own) continue;
      const header = member.isImplied && own.description() !== undefined && notation.declare?.(member);
      if (header) splices.push(header);
      visit(member, own, inner);
    }
    if (hasBrackets) breakAt(place.end - 1, indent);
  };
  visit(root, commentary, '');
  return splices;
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
  private readonly notation: Notation;
  private readonly unit: string;
  /** By their start. */
  private readonly rows = new Map<number, Row>();

  constructor(source: Source, notation: Notation, unit: string) {
    this.source = source;
    this.notation = notation;
    this.unit = unit;
  }

  write(root: Place, commentary: Commentary): Splice[] {
    const { above, beside, below, after } = commentary;
    const { length } = this.source.text;
    const first = root.members[0];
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
    this.addMembers(root, commentary);
    if (root.hasBrackets) this.addBelow(root, below);
    this.addLines(end, root.hasBrackets ? after : [...below, ...after], '');
    const rows = [...this.rows.values()].flatMap((row) => this.splicesOf(row));
    return [...rows, insertion(length, tidy(end, length === 0, true).join(''))];
  }

  private addMembers({ members }: Place, commentary: Commentary): void {
    const declared = new Set(members.filter(({ isImplied }) => !isImplied).map(({ step }) => step));
    for (const member of members) {
      const own = commentary.members.get(member.step);
      if (!own) continue;
      // A key may be a step in the head of one block and have another of its own, which then gets its comments.
      if (member.isImplied && declared.has(member.step)) {
        this.addMembers(member, own);
        continue;
      }
      const { above } = own;
      this.addAbove(member, member === members[0] && above[0] === BLANK_LINE ? above.slice(1) : above);
      if (this.hasLines(member)) this.addToBlock(member, own);
      else this.addToLine(member, own);
      this.addUnder(member, own.under, '');
    }
  }

  private hasLines({ hasBrackets, members, node }: Place): boolean {
    if (!hasBrackets) return members.length > 0;
    return !isOneLine(this.source, node.start, node.end) && !this.notation.staysOnItsLine?.(node);
  }

  private addToBlock(place: Place, commentary: Commentary): void {
    const { beside, below, after } = commentary;
    const opener = place.hasBrackets ? place.node.start : (place.entry?.keyEnd ?? place.start);
    const first = place.members[0];
    const sharesLine = !place.hasBrackets && first && isOneLine(this.source, opener, first.start);
    this.addBeside(place, beside, sharesLine ? undefined : opener);
    this.addMembers(place, commentary);
    this.addBelow(place, place.hasBrackets ? below : [...below, ...after]);
    if (!place.hasBrackets) return;
    const closer = { ...place, start: place.end - 1 };
    this.addBeside(closer, remarksOf(after), place.end);
  }

  /** For a value that has no lines inside it to put comments on. */
  private addToLine(place: Place, commentary: Commentary): void {
    const { node } = place;
    const after = remarksOf(commentary.after);
    const inner = node.kind === 'object' || node.kind === 'array' ? commentary.inner() : [];
    const where = this.notation.besideAt?.(node);
    const offset = where === 'key' ? place.start : where === 'value' ? node.start : place.end;
    if (inner.length === 0) {
      this.addBeside(place, [...commentary.beside, ...after], where === 'nowhere' ? undefined : offset);
    } else if (place.members.length === 0 && (isHeader(place) || place.hasBrackets)) {
      // What follows a header is inside its table, and so is what is indented under an empty pair of brackets.
      this.addBeside(place, commentary.beside, offset);
      this.addUnder(place, [...inner, ...after], place.hasBrackets ? this.unit : '');
    } else {
      this.addAbove(place, commentary.within());
    }
  }

  private addAbove({ start }: Place, lines: readonly Line[]): void {
    if (lines.length > 0) this.addLines(this.rowAt(start).before, lines, indentAt(this.source, start));
  }

  /** A line ends in one comment at most, so any that come before it go above. */
  private addBeside(place: Place, remarks: readonly Remark[], offset: number | undefined): void {
    const last = remarks.at(-1);
    const [comment, ...more] = last && offset !== undefined ? toComments(last, this.notation) : [];
    const fits = comment !== undefined && offset !== undefined && more.length === 0;
    this.addAbove(place, fits ? remarks.slice(0, -1) : remarks);
    if (!fits) return;
    this.rowAt(offset).beside = ` ${comment}`;
    this.placed++;
    this.written++;
  }

  private addBelow(place: Place, lines: readonly Line[]): void {
    if (lines.length === 0) return;
    if (!place.hasBrackets) this.addUnder(place.members.at(-1) as Place, lines, '');
    else this.addLines(this.rowAt(place.end).before, lines, indentAt(this.source, place.end) + this.unit);
  }

  private addUnder(place: Place, lines: readonly Line[], step: string): void {
    if (lines.length > 0) this.addLines(this.rowAt(lastEnd(place)).after, lines, ' '.repeat(marginOf(place)) + step);
  }

  private addLines(target: string[], lines: readonly Line[], indent: string): void {
    for (const line of lines) {
      const comments = line ? toComments(line, this.notation) : [];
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

  private splicesOf({ start, end, before, beside, after }: Row): Splice[] {
    const { text } = this.source;
    const followsBlankLine = start === 0 || text[start - 2] === '\n';
    const rest = [`${beside}\n`, ...tidy(after, false, true)].join('');
    return [insertion(start, tidy(before, followsBlankLine, false).join('')), insertion(end, rest.slice(0, -1))];
  }
}

/** A table's span leaves out the tables below it. */
export function lastEnd(place: Place): number {
  const last = place.members.at(-1);
  return last && !place.hasBrackets ? Math.max(place.end, lastEnd(last)) : place.end;
}

/** Leaves out each blank line that follows another. */
function tidy(lines: readonly string[], followsBlankLine: boolean, endsBlock: boolean): string[] {
  const kept = lines.filter(
    (line, index) => line !== '\n' || (index > 0 ? lines[index - 1] !== '\n' : !followsBlankLine),
  );
  return endsBlock && kept.at(-1) === '\n' ? kept.slice(0, -1) : kept;
}
