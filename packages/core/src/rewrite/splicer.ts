import type { Refuse } from '../dialect';
import type { Document, Node } from '../tree/ast';
import { contentStart } from '../tree/source';
import type { Value, ValueEntry } from '../tree/value';
import { levelAround } from './indentation';
import {
  type Container,
  hasBrackets,
  INDENT_MARK,
  inPlace,
  insertion,
  isContainer,
  LINE_BREAK,
  LONGEST_INLINE,
  type Member,
  type MemberLayout,
  type Site,
  type Splice,
} from './layout';
import type { Reached } from './locate';
import { membersOf } from './members';
import { Remarks } from './remarks';
import { Spacing } from './spacing';
import { inSpellingOf } from './spelling';
import { applySplices, deletion } from './splices';

const MARKED_LINE = /\n\ud800( *)/g;
const MARKED_LINE_AT_SQUARE_BRACKET = /(?<=\[)\n\ud800 *|\n\ud800 *(?=\])/g;

export type Holding = Reached & { readonly node: Container };

/** Makes the text that results from one change to one container. */
export class Splicer {
  private readonly text: string;
  private readonly spacing: Spacing;
  private readonly layout: MemberLayout;
  private readonly holding: Holding;
  private readonly site: Site;
  private readonly members: readonly Member[];
  private knownUnit: string | undefined;

  constructor(document: Document, layout: MemberLayout, holding: Holding, refuse: Refuse) {
    this.text = document.source.text;
    this.spacing = new Spacing(document);
    this.layout = layout;
    this.holding = holding;
    const { node: container, entry: holder, parent } = holding;
    this.site = { text: this.text, container, holder, isRoot: !parent, indent: INDENT_MARK, refuse };
    this.members = membersOf(container, layout);
  }

  /** Gives nothing if the language cannot put this value in that member's place. */
  replace(index: number, value: Value): string | undefined {
    const { layout, spacing } = this;
    const member = this.members[index] as Member;
    const respelled = inSpellingOf(member.node, value);
    const splice = respelled ? inPlace(member, respelled) : layout.replace(member, value, this.site);
    if (!splice) return undefined;
    const joined = this.onOneLine(splice.text);
    const staysInline =
      !spacing.startsLine(member.start) || (this.isFilledInline(member.node) && joined.length <= LONGEST_INLINE);
    const isEmptied = value.kind === 'object' && value.entries.length === 0;
    const written = staysInline ? { ...splice, text: joined } : splice;
    return this.apply(new Remarks(spacing, layout).keptThrough(written, member, isEmptied), this.indentAt(member));
  }

  addEntry(entry: ValueEntry, pathDepth: number): string {
    const written = this.layout.writeEntry(entry, this.site, pathDepth);
    // What followed a section would become part of it.
    const statements = this.members.filter((member) => member.entry?.form !== 'section');
    const last = statements.findLast((member) => member.entry?.key === entry.key) ?? statements.at(-1);
    return last ? this.addAfter(last, written, this.indentAt(last)) : this.addFirst(written);
  }

  addItem(item: Value): string {
    const written = this.layout.writeItem(item, this.site);
    const last = this.members.at(-1);
    if (!last) return this.addFirst(written);
    // Only lines with keys are bound to whole levels.
    return this.addAfter(last, written, 'value' in item ? this.writtenIndentAt(last) : this.indentAt(last));
  }

  remove(index: number): string {
    const { text, members, spacing } = this;
    const member = members[index] as Member;
    const previous = members[index - 1];
    const isLast = index === members.length - 1;
    const memberEnd = spacing.pastOwnComments(member.end);
    const comma = this.commaAfter(memberEnd);
    const end = comma === undefined && !this.endsItem(member) ? memberEnd : spacing.pastComma(memberEnd);
    const lineEnd = spacing.lineEndAfter(end);
    const startsLine = spacing.startsLine(member.start);

    // The member before takes over the end of the line or the container, and with that its comma or lack of one.
    const spareComma = comma ?? (previous && (isLast || !startsLine) ? this.commaAfter(previous.end) : undefined);
    const commas: Splice[] = [];
    if (spareComma !== undefined && spareComma !== end - 1) commas.push(deletion(spareComma, spareComma + 1));
    if (previous && this.endsItem(member)) commas.push(insertion(previous.end, ','));

    const before = spacing.skipBlanksBack(member.start);
    const after = spacing.skipBlanks(end);
    if (lineEnd !== undefined && startsLine) {
      const next = text.indexOf('\n', lineEnd) + 1;
      // The last line of a file that has no final line end takes the one before it along.
      return this.apply([
        ...commas,
        next ? deletion(before, next) : deletion(spacing.beforeLineBreak(before), lineEnd),
      ]);
    }
    if (lineEnd !== undefined) return this.apply([...commas, deletion(before, end)]);
    if (!isLast) {
      // Brackets and quotes may touch their neighbours, which must not come to touch each other.
      const filler = previous?.end !== member.start ? '' : end > memberEnd ? ', ' : ' ';
      return this.apply([...commas, { start: member.start, end: after, text: filler }]);
    }
    if (previous && /^[\s,]*$/.test(text.slice(previous.end, member.start))) {
      return this.apply([deletion(previous.end, memberEnd)]);
    }
    const isAllInside = before === this.holding.node.start + 1 && after === this.holding.node.end - 1;
    return this.apply([...commas, deletion(before, isAllInside ? after : end)]);
  }

  private addAfter(last: Member, written: string, indent: string): string {
    const { layout, members, spacing } = this;
    const comma = this.commaAfter(last.end);
    const separator = layout.commas?.(this.site) === 'required' ? ',' : '';
    const line = LINE_BREAK + written;
    const itemEnd = spacing.pastComma(last.end);
    const itemLineEnd = this.endsItem(last) ? spacing.lineEndAfter(itemEnd) : undefined;
    if (itemLineEnd !== undefined) {
      return this.apply([deletion(last.end, itemEnd), insertion(itemLineEnd, `${line},`)], indent);
    }
    const lineEnd = spacing.lineEndAfter(comma === undefined ? last.end : comma + 1);
    if (lineEnd === undefined) {
      const needsLine = layout.isIndented && (last.entry || written.includes(LINE_BREAK));
      const staysInline = !spacing.startsLine(last.start) && !needsLine;
      const added = separator + (staysInline ? ` ${this.onOneLine(written)}` : line);
      return this.apply([insertion(spacing.pastOwnComments(last.end), added)], indent);
    }
    if (comma !== undefined) return this.apply([insertion(lineEnd, `${line},`)], indent);
    const isCommaFree = members.length > 1 && this.commaAfter((members[0] as Member).end) === undefined;
    return this.apply([insertion(last.end, isCommaFree ? '' : separator), insertion(lineEnd, line)], indent);
  }

  private addFirst(written: string): string {
    const { text, holding, spacing } = this;
    const { start, end } = holding.node;
    const line = LINE_BREAK + written;
    const [section] = this.members;
    if (section) {
      const top = Math.max(spacing.aboveComments(section.start), this.layout.preambleEnd?.(text) ?? 0);
      return this.apply([insertion(top, `${written}\n`)]);
    }
    const outer = spacing.indentOfLine(start);
    if (!hasBrackets(holding.node)) {
      if (holding.parent) return this.apply([insertion(spacing.lineEndAfter(end) ?? end, line)], outer);
      const isAtLineStart = text.length === contentStart(text) || text.endsWith('\n');
      return this.apply([insertion(text.length, `${isAtLineStart ? '' : '\n'}${written}\n`)]);
    }
    const closer = end - 1;
    const inner = outer + this.unit();
    const inside = start + text.slice(start, closer).trimEnd().length;
    if (spacing.startsLine(closer)) return this.apply([insertion(spacing.lineEndAfter(inside) ?? inside, line)], inner);
    const isArray = text[start] === '[';
    const staysInline = isArray
      ? !written.includes('\n')
      : this.layout.hasInlineBraces || !spacing.startsLine(holding.entry?.start ?? start);
    const padding = isArray ? '' : ' ';
    const filling = staysInline ? padding + this.onOneLine(written) + padding : `${line}\n${outer}`;
    return this.apply([{ start: inside, end: closer, text: filling }], inner);
  }

  /** Makes the changes. What they write takes the file's indentation. */
  private apply(splices: readonly Splice[], indent = ''): string {
    const indentLine = (_: string, spaces: string): string =>
      `\n${indent}${spaces && this.unit().repeat(spaces.length / this.layout.indent.length)}`;
    const indented = splices.map((splice) => ({ ...splice, text: splice.text.replace(MARKED_LINE, indentLine) }));
    return applySplices(this.text, indented);
  }

  private onOneLine(written: string): string {
    if (this.layout.isIndented) return written;
    return written.replace(MARKED_LINE_AT_SQUARE_BRACKET, '').replace(MARKED_LINE, ' ');
  }

  /** An empty container is on one line whatever its writer prefers. */
  private isFilledInline(node: Node): boolean {
    const isFilled = isContainer(node) && hasBrackets(node) && membersOf(node, this.layout).length > 0;
    return isFilled && this.spacing.isOneLine(node);
  }

  /** Whether the comma after a member is that of an array, which holds the member's object without brackets. */
  private endsItem({ end }: Member): boolean {
    return !this.layout.commas?.(this.site) && this.spacing.pastComma(end) > end;
  }

  /** The indentation for lines that are written beside a member, in whole levels where it has meaning. */
  private indentAt(member: Member): string {
    const { indent: level, isIndented } = this.layout;
    const indent = this.writtenIndentAt(member);
    return isIndented ? level.repeat(Math.ceil(indent.length / level.length)) : indent;
  }

  private writtenIndentAt(member: Member): string {
    const model = [member, ...this.members].find(({ start }) => this.spacing.startsLine(start));
    if (model) return this.spacing.indentOfLine(model.start);
    return this.holding.parent ? this.spacing.indentOfLine(member.start) + this.unit() : '';
  }

  private unit(): string {
    this.knownUnit ??= levelAround(this.holding, this.spacing, this.layout);
    return this.knownUnit;
  }

  private commaAfter(offset: number): number | undefined {
    const at = this.spacing.nextToken(offset);
    return this.text[at] === ',' && this.layout.commas?.(this.site) ? at : undefined;
  }
}
