import type { Document, Node, Refuse, Value, ValueEntry } from '@polyconf/core';
import { type Child, childrenOf, contentStart } from '@polyconf/core/internal';
import { levelAround } from '../layout/indentation';
import { type ChildLayout, type EditSite, INDENT_MARK, LINE_BREAK } from '../layout/layout';
import { MAX_INLINE_LENGTH } from '../layout/printer';
import { Spacing } from '../text/spacing';
import { deletion, insertion, replacement, type TextEdit } from '../text/text-edits';
import { type Container, hasBrackets, isContainer, sizeOf } from '../tree/containers';
import { inStyleOf } from '../tree/literal-style';
import { indexesOfKey, type PathMatch } from '../tree/locate';
import { memoize } from '../tree/memoize';
import { AttachedComments } from './attached-comments';

const MARKED_LINE = /\n\ud800( *)/g;
const MARKED_LINE_AT_SQUARE_BRACKET = /(?<=\[)\n\ud800 *|\n\ud800 *(?=\])/g;

const cachedChildrenOf = /* @__PURE__ */ memoize(childrenOf);

export type ContainerMatch = PathMatch & { readonly node: Container };

/** Computes the text edits for one change to one container. */
export class ContainerEditor {
  private readonly text: string;
  private readonly spacing: Spacing;
  private readonly layout: ChildLayout;
  private readonly target: ContainerMatch;
  private readonly site: EditSite;
  private readonly children: readonly Child[];

  constructor(document: Document, layout: ChildLayout, target: ContainerMatch, refuse: Refuse) {
    this.text = document.source.text;
    this.spacing = new Spacing(document);
    this.layout = layout;
    this.target = target;
    const { node: container, entry: parentEntry, parent } = target;
    this.site = { text: this.text, container, parentEntry, isRoot: !parent, indent: INDENT_MARK, refuse };
    this.children = cachedChildrenOf(container, layout.itemStart);
  }

  /** Returns `undefined` if the language cannot write this value in that child's place. */
  replace(index: number, value: Value): TextEdit[] | undefined {
    const { layout, spacing } = this;
    const child = this.children[index] as Child;
    const restyled = inStyleOf(child.node, value);
    const textEdit = restyled ? replacement(child, restyled) : layout.replace(child, value, this.site);
    if (!textEdit) return undefined;
    const text = spacing.startsLine(child.start)
      ? this.inLinesOf(child.node, textEdit.text)
      : this.onOneLine(textEdit.text);
    const isEmptied = value.kind === 'object' && value.entries.length === 0;
    return this.indented(
      new AttachedComments(spacing, layout).keepThrough({ ...textEdit, text }, child, isEmptied),
      this.indentAt(child),
    );
  }

  addEntry(entry: ValueEntry, pathDepth: number): TextEdit[] {
    const written = this.layout.writeEntry(entry, this.site, pathDepth);
    // An entry after a section would become part of that section.
    const isStatement = (child: Child | undefined): boolean => child?.entry?.form !== 'section';
    const { node } = this.target;
    const sameKey = node.kind === 'object' ? indexesOfKey(node, entry.key).map((index) => this.children[index]) : [];
    const last = sameKey.findLast(isStatement) ?? this.children.findLast(isStatement);
    return last ? this.addAfter(last, written, this.indentAt(last)) : this.addFirst(written);
  }

  addItem(item: Value): TextEdit[] {
    const spread = this.layout.writeItem(item, this.site);
    const last = this.children.at(-1);
    if (!last) return this.addFirst(spread);
    const written = this.inLinesOf(last.node, spread);
    // A scalar item may be indented freely, but a line with a key must be indented by whole levels.
    return this.addAfter(last, written, 'value' in item ? this.writtenIndentAt(last) : this.indentAt(last));
  }

  remove(index: number): TextEdit[] {
    const { text, children, spacing } = this;
    const child = children[index] as Child;
    const previous = children[index - 1];
    const isLast = index === children.length - 1;
    const childEnd = spacing.pastOwnComments(child.end);
    const comma = this.commaAfter(childEnd);
    const end = comma === undefined && !this.endsItem(child) ? childEnd : spacing.pastComma(childEnd);
    const lineEnd = spacing.lineEndAfter(end);
    const startsLine = spacing.startsLine(child.start);

    // If the previous child becomes the last of its line or container, it gets a comma only if the removed child had
    // one.
    const spareComma = comma ?? (previous && (isLast || !startsLine) ? this.commaAfter(previous.end) : undefined);
    const commas: TextEdit[] = [];
    if (spareComma !== undefined && spareComma !== end - 1) commas.push(deletion(spareComma, spareComma + 1));
    if (previous && this.endsItem(child)) commas.push(insertion(previous.end, ','));

    const before = spacing.skipBlanksBack(child.start);
    const after = spacing.skipBlanks(end);
    if (lineEnd !== undefined && startsLine) {
      const next = text.indexOf('\n', lineEnd) + 1;
      // If the file has no final line break, the break before its last line is removed too.
      return [...commas, next ? deletion(before, next) : deletion(spacing.beforeLineBreak(before), lineEnd)];
    }
    if (lineEnd !== undefined) return [...commas, deletion(before, end)];
    if (!isLast) {
      // Brackets and quotes need no space around them, but the children on either side may.
      const filler = previous?.end !== child.start ? '' : end > childEnd ? ', ' : ' ';
      return [...commas, { start: child.start, end: after, text: filler }];
    }
    if (previous && /^[\s,]*$/.test(text.slice(previous.end, child.start))) {
      return [deletion(previous.end, childEnd)];
    }
    const isAllInside = before === this.target.node.start + 1 && after === this.target.node.end - 1;
    return [...commas, deletion(before, isAllInside ? after : end)];
  }

  private addAfter(last: Child, written: string, indent: string): TextEdit[] {
    const { layout, children, spacing } = this;
    const comma = this.commaAfter(last.end);
    const separator = layout.commas?.(this.site) === 'required' ? ',' : '';
    const line = LINE_BREAK + written;
    const itemEnd = spacing.pastComma(last.end);
    const itemLineEnd = this.endsItem(last) ? spacing.lineEndAfter(itemEnd) : undefined;
    if (itemLineEnd !== undefined) {
      return this.indented([deletion(last.end, itemEnd), insertion(itemLineEnd, `${line},`)], indent);
    }
    const lineEnd = spacing.lineEndAfter(comma === undefined ? last.end : comma + 1);
    if (lineEnd === undefined) {
      const needsLine = layout.isIndented && (last.entry || written.includes(LINE_BREAK));
      const staysInline = !spacing.startsLine(last.start) && !needsLine;
      const isPacked =
        !last.entry && this.text.slice(children.at(-2)?.end ?? last.start, last.start) === ',' && separator;
      const added = separator + (staysInline ? `${isPacked ? '' : ' '}${this.onOneLine(written)}` : line);
      return this.indented([insertion(spacing.pastOwnComments(last.end), added)], indent);
    }
    if (comma !== undefined) return this.indented([insertion(lineEnd, `${line},`)], indent);
    const isCommaFree = children.length > 1 && this.commaAfter((children[0] as Child).end) === undefined;
    return this.indented([insertion(last.end, isCommaFree ? '' : separator), insertion(lineEnd, line)], indent);
  }

  private addFirst(written: string): TextEdit[] {
    const { text, target, spacing } = this;
    const { start, end } = target.node;
    const line = LINE_BREAK + written;
    const [section] = this.children;
    if (section) {
      const top = Math.max(spacing.aboveComments(section.start), this.layout.preambleEnd?.(text) ?? 0);
      return this.indented([insertion(top, `${written}\n`)]);
    }
    const outer = spacing.indentOfLine(start);
    if (!hasBrackets(target.node)) {
      if (target.parent) return this.indented([insertion(spacing.lineEndAfter(end) ?? end, line)], outer);
      const isAtLineStart = text.length === contentStart(text) || text.endsWith('\n');
      return this.indented([insertion(text.length, `${isAtLineStart ? '' : '\n'}${written}\n`)]);
    }
    const closer = end - 1;
    const inner = outer + this.unit();
    // `trimEnd` would also strip a no-break space that is part of a comment.
    const lastComment = spacing.commentsBetween(start, closer).at(-1);
    const inside = Math.max(start + text.slice(start, closer).trimEnd().length, lastComment?.end ?? 0);
    if (spacing.startsLine(closer))
      return this.indented([insertion(spacing.lineEndAfter(inside) ?? inside, line)], inner);
    const isArray = text[start] === '[';
    const staysInline = isArray
      ? !written.includes('\n')
      : this.layout.hasInlineBraces || !spacing.startsLine(target.entry?.start ?? start);
    const padding = isArray ? '' : ' ';
    const filling = staysInline ? padding + this.onOneLine(written) + padding : `${line}\n${outer}`;
    return this.indented([{ start: inside, end: closer, text: filling }], inner);
  }

  /** Replaces the indentation marks in the edits with the file's own indentation. */
  private indented(textEdits: readonly TextEdit[], indent = ''): TextEdit[] {
    const indentLine = (_: string, spaces: string): string =>
      `\n${indent}${spaces && this.unit().repeat(spaces.length / this.layout.indent.length)}`;
    return textEdits.map((textEdit) => ({ ...textEdit, text: textEdit.text.replace(MARKED_LINE, indentLine) }));
  }

  private onOneLine(written: string): string {
    if (this.layout.isIndented) return written;
    return written.replace(MARKED_LINE_AT_SQUARE_BRACKET, '').replace(MARKED_LINE, ' ');
  }

  /**
   * Puts a short value on one line if `model` is a container on one line. An empty container is no model, because it is
   * always on one line.
   */
  private inLinesOf(model: Node, written: string): string {
    const isFilled = isContainer(model) && hasBrackets(model) && sizeOf(model) > 0;
    const joined = isFilled && this.spacing.isOneLine(model) ? this.onOneLine(written) : written;
    return joined.length <= MAX_INLINE_LENGTH ? joined : written;
  }

  /** Whether a child's comma belongs to the enclosing array, as after the last key of a Gura object in an array. */
  private endsItem({ end }: Child): boolean {
    return !this.layout.commas?.(this.site) && this.spacing.pastComma(end) > end;
  }

  /** The indentation for new lines next to a child. Where indentation has meaning, it is rounded up to whole levels. */
  private indentAt(child: Child): string {
    const { indent: level, isIndented } = this.layout;
    const indent = this.writtenIndentAt(child);
    return isIndented ? level.repeat(Math.ceil(indent.length / level.length)) : indent;
  }

  private writtenIndentAt(child: Child): string {
    const startsLine = ({ start }: Child): boolean => this.spacing.startsLine(start);
    const model = startsLine(child) ? child : this.children.find(startsLine);
    if (model) return this.spacing.indentOfLine(model.start);
    return this.target.parent ? this.spacing.indentOfLine(child.start) + this.unit() : '';
  }

  private unit(): string {
    return levelAround(this.target, this.spacing, this.layout);
  }

  private commaAfter(offset: number): number | undefined {
    const at = this.spacing.nextToken(offset);
    return this.text[at] === ',' && this.layout.commas?.(this.site) ? at : undefined;
  }
}
