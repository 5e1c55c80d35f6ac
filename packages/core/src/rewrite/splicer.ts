import type { Refuse } from '../dialect';
import type { Document, Node } from '../tree/ast';
import { contentStart } from '../tree/source';
import type { Value, ValueEntry } from '../tree/value';
import type { Container, Layout, Member, Site, Splice } from './layout';
import type { Reached } from './locate';
import { crlfLead, Spacing } from './spacing';

/** Stands for the indentation in what a dialect writes. No writer lets it through in a string. */
const INDENT_MARK = '\ud800';
const MARKED_LINE = /\n\ud800( *)/g;

type Holding = Reached & { readonly node: Container };

/** Makes the text that results from one change to one container. */
export class Splicer {
  private readonly document: Document;
  private readonly text: string;
  private readonly spacing: Spacing;
  private readonly layout: Layout;
  private readonly holding: Holding;
  private readonly site: Site;
  private readonly members: readonly Member[];

  constructor(document: Document, layout: Layout, holding: Holding, refuse: Refuse) {
    this.document = document;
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
    const member = this.members[index] as Member;
    const splice = this.layout.replace(member, value, this.site);
    return splice && this.apply([splice], !this.spacing.startsLine(member.start), this.indentAt(member));
  }

  add(added: ValueEntry | Value): string {
    const written = 'key' in added ? this.layout.writeEntry(added, this.site) : this.layout.writeItem(added, this.site);
    // What followed a section would become part of it.
    const last = this.members.findLast(({ entry }) => entry?.form !== 'section');
    return last ? this.addAfter(last, written) : this.addFirst(written);
  }

  remove(index: number): string {
    const { text, members } = this;
    const member = members[index] as Member;
    const previous = members[index - 1];
    const comma = this.commaAfter(member.end);
    const ownComma = comma ?? (previous && index === members.length - 1 ? this.commaAfter(previous.end) : undefined);
    const isCommaNext = comma !== undefined && this.spacing.skipBlanks(member.end) === comma;
    const end = isCommaNext ? comma + 1 : member.end;
    const splices = ownComma === undefined || isCommaNext ? [] : [{ start: ownComma, end: ownComma + 1, text: '' }];
    const lineEnd = this.spacing.lineEndAfter(end);
    const before = this.spacing.skipBlanksBack(member.start);
    let cut: Splice = { start: before, end, text: '' };
    if (lineEnd !== undefined && this.spacing.startsLine(member.start)) {
      const next = text.indexOf('\n', lineEnd) + 1;
      // The last line of a file that has no final line end takes the one before it along.
      cut = next ? { ...cut, end: next } : { ...cut, start: this.spacing.beforeLineBreak(before), end: lineEnd };
    } else if (lineEnd === undefined && index < members.length - 1) {
      // Brackets and quotes may touch their neighbours, which must not come to touch each other.
      const isTouched = previous?.end === member.start;
      cut = {
        start: member.start,
        end: this.spacing.skipBlanks(end),
        text: isTouched ? (isCommaNext ? ', ' : ' ') : '',
      };
    } else if (previous && lineEnd === undefined && /^[\s,]*$/.test(text.slice(previous.end, member.start))) {
      return this.apply([{ start: previous.end, end: member.end, text: '' }], false, '');
    }
    return this.apply([...splices, cut], false, '');
  }

  private addAfter(last: Member, written: string): string {
    const { layout, members } = this;
    const comma = this.commaAfter(last.end);
    const separator = layout.commas?.(this.site) === 'required' ? ',' : '';
    const lineEnd = this.spacing.lineEndAfter(comma === undefined ? last.end : comma + 1);
    const indent = this.indentAt(last);
    const line = `\n${INDENT_MARK}${written}`;
    if (lineEnd === undefined) {
      const staysInline = !this.spacing.startsLine(last.start) && !(layout.isIndented && last.entry);
      return this.apply([insertion(last.end, separator + (staysInline ? ` ${written}` : line))], staysInline, indent);
    }
    if (comma !== undefined) return this.apply([insertion(lineEnd, `${line},`)], false, indent);
    const isCommaFree = members.length > 1 && this.commaAfter((members[0] as Member).end) === undefined;
    return this.apply([insertion(last.end, isCommaFree ? '' : separator), insertion(lineEnd, line)], false, indent);
  }

  private addFirst(written: string): string {
    const { text, holding } = this;
    const { start, end } = holding.node;
    const line = `\n${INDENT_MARK}${written}`;
    const [section] = this.members;
    if (section) return this.apply([insertion(this.spacing.aboveComments(section.start), `${written}\n`)], false, '');
    const outer = this.spacing.indentOfLine(start);
    if (end === start || !/[{[]/.test(text.charAt(start))) {
      if (holding.parent) return this.apply([insertion(this.spacing.lineEndAfter(end) ?? end, line)], false, outer);
      const isAtLineStart = text.length === contentStart(text) || text.endsWith('\n');
      return this.apply([insertion(text.length, `${isAtLineStart ? '' : '\n'}${written}\n`)], false, '');
    }
    const closer = end - 1;
    const inner = outer + this.unit();
    const inside = start + text.slice(start, closer).trimEnd().length;
    if (this.spacing.startsLine(closer)) {
      return this.apply([insertion(this.spacing.lineEndAfter(inside) ?? inside, line)], false, inner);
    }
    const isArray = text[start] === '[';
    const staysInline = isArray ? !written.includes('\n') : !this.spacing.startsLine(holding.entry?.start ?? start);
    const padding = isArray ? '' : ' ';
    const filling = staysInline ? padding + written + padding : `${line}\n${outer}`;
    return this.apply([{ start: inside, end: closer, text: filling }], staysInline, inner);
  }

  /** Makes the changes. What they write takes the file's line ends and indentation, or if `isInline` one line. */
  private apply(splices: readonly Splice[], isInline: boolean, indent: string): string {
    const { text, layout } = this;
    const lineEnd = crlfLead(text) > 0 ? '\r\n' : '\n';
    const unit = this.unit();
    let result = '';
    let copied = 0;
    for (const splice of splices.toSorted((left, right) => left.start - right.start)) {
      const written = splice.text.replace(MARKED_LINE, (_, spaces: string) =>
        isInline && !layout.isIndented ? ' ' : `\n${indent}${unit.repeat(spaces.length / layout.indent.length)}`,
      );
      result += text.slice(copied, splice.start) + written.replaceAll('\n', lineEnd);
      copied = Math.max(copied, splice.end);
    }
    return result + text.slice(copied);
  }

  /** The indentation for lines that are written beside a member. */
  private indentAt(member: Member): string {
    const model = [member, ...this.members].find(({ start }) => this.spacing.startsLine(start));
    const indent = model
      ? this.spacing.indentOfLine(model.start)
      : this.spacing.indentOfLine(member.start) + this.unit();
    if (!this.layout.isIndented) return model || this.holding.parent ? indent : '';
    return this.layout.indent.repeat(Math.ceil(indent.length / this.layout.indent.length));
  }

  /** One level of indentation, as the file has it. */
  private unit(): string {
    const stepBelow = (node: Node, outer: string): string | undefined => {
      for (const member of node.kind === 'object' || node.kind === 'array' ? membersOf(node, this.layout) : []) {
        const own = this.spacing.startsLine(member.start) ? this.spacing.indentOfLine(member.start) : outer;
        const step = own.length > outer.length ? own.slice(outer.length) : stepBelow(member.node, own);
        if (step) return step;
      }
      return undefined;
    };
    return (!this.layout.isIndented && stepBelow(this.document.root, '')) || this.layout.indent;
  }

  private commaAfter(offset: number): number | undefined {
    const at = this.spacing.nextToken(offset);
    return this.text[at] === ',' && this.layout.commas?.(this.site) ? at : undefined;
  }
}

function insertion(offset: number, text: string): Splice {
  return { start: offset, end: offset, text };
}

export function membersOf(container: Container, layout: Layout): Member[] {
  if (container.kind === 'object') {
    return container.entries.map((entry) => ({ start: entry.start, end: entry.value.end, node: entry.value, entry }));
  }
  return container.items.map((node, index) => {
    return { start: layout.itemStart?.(container, index) ?? node.label?.start ?? node.start, end: node.end, node };
  });
}
