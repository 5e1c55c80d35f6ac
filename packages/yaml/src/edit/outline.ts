// The AST has the spans of keys and values. An edit also needs the dashes, colons, anchors and tags between them.
import type { ArrayNode, Document, Entry, Node } from '@polyconf/core';
import type { Child } from '@polyconf/core/internal';
import { type Container, hasBrackets, isContainer, type Range, Spacing } from '@polyconf/edit';

/** An entry or an item, with all that is written before its value. */
export interface Part extends Child {
  /** The offset after the colon or dash. For a key without a colon, it is the end of the key. */
  readonly headEnd: number;
  readonly lacksColon: boolean;
  /** Its anchor and its tag. */
  readonly properties: readonly Range[];
}

const PROPERTY = /!<[^>]*>|[&!][^\s,[\]{}]*/y;
const BEFORE_KEY = /(?<=^|[\s,[{])(?:\?(?:[ \t]+|$))?(?:[&!][^\s,[\]{}]*(?:[ \t]+|$)){0,2}$/;
/** How far back to search for a key's anchor and tag. */
const LOOK_BACK = 256;

export function isBlockScalar({ kind, source, start, end }: Node): boolean {
  return kind !== 'object' && end > start && /[|>]/.test(source.text.charAt(start));
}

export class Outline extends Spacing {
  private readonly source: Document['source'];

  constructor(document: Document) {
    super(document);
    this.source = document.source;
  }

  column(offset: number): number {
    return this.source.position(offset).column - 1;
  }

  partsOf(container: Container): Part[] {
    const size = container.kind === 'array' ? container.items.length : container.entries.length;
    return Array.from({ length: size }, (_, index) => this.part(container, index));
  }

  part(container: Container, index: number): Part {
    if (container.kind === 'object') return this.entry(container.entries[index] as Entry);
    const start = this.itemStart(container, index);
    return this.withValue(container.items[index] as Node, start, hasBrackets(container) ? start : start + 1);
  }

  itemStart(array: ArrayNode, index: number): number {
    const previous = array.items[index - 1];
    if (!hasBrackets(array)) return previous ? this.nextToken(previous.end) : array.start;
    return this.nextToken((previous ? this.nextToken(previous.end) : array.start) + 1);
  }

  /** Where an entry begins: a `?`, an anchor or a tag may come before its key. */
  keyStart(entry: Entry): number {
    // An empty key may be placed at the start of its line, before the indentation.
    const keyStart = this.startsLine(entry.keyStart) ? this.skipBlanks(entry.keyStart) : entry.keyStart;
    const before = this.source.text.slice(Math.max(0, keyStart - LOOK_BACK), keyStart);
    return keyStart - (BEFORE_KEY.exec(before)?.[0].length ?? 0);
  }

  private entry(entry: Entry): Part {
    const { text } = this.source;
    const start = this.keyStart(entry);
    const colon = this.nextToken(entry.keyEnd);
    const lacksColon = text[colon] !== ':' || colon >= entry.value.start;
    return { ...this.withValue(entry.value, start, lacksColon ? entry.keyEnd : colon + 1), entry, lacksColon };
  }

  private withValue(node: Node, start: number, headEnd: number): Part {
    const hasOwnLines = isContainer(node) && !hasBrackets(node);
    const first = hasOwnLines && node.kind === 'object' ? node.entries[0] : undefined;
    const valueStart = first ? this.keyStart(first) : node.start;
    const properties: Range[] = [];
    for (let at = this.nextToken(headEnd); at < valueStart; at = this.nextToken(at)) {
      PROPERTY.lastIndex = at;
      if (!PROPERTY.test(this.source.text)) break;
      properties.push({ start: at, end: PROPERTY.lastIndex });
      at = PROPERTY.lastIndex;
    }
    const end = node.end > node.start ? this.endOf(node) : (properties.at(-1)?.end ?? headEnd);
    return { start, end, node, headEnd, lacksColon: false, properties };
  }

  /** Where a value's text ends. A block scalar's span also includes the line breaks after its text. */
  private endOf(node: Node): number {
    if (isContainer(node) && !hasBrackets(node)) {
      return this.part(node, (node.kind === 'array' ? node.items : node.entries).length - 1).end;
    }
    if (!isBlockScalar(node)) return node.end;
    const { text } = this.source;
    if (/^.\d?\+/.test(text.slice(node.start, node.start + 3))) return this.beforeLineBreak(node.end);
    const value = node.kind === 'string' ? node.value : '';
    // Lines of blanks at the end are text if they are indented further than the rest.
    if (/\n[ \t]+\n?$/.test(value)) return this.beforeLineBreak(node.end);
    let end = node.end;
    while (/[ \t\r\n]/.test(text.charAt(end - 1))) end--;
    return this.skipBlanks(end);
  }
}
