import type { Dialect, Refuse } from '../dialect';
import type { ArrayNode, Document, Entry, ImportNode, Node, ObjectNode } from '../tree/ast';
import type { Value, ValueEntry } from '../tree/value';
import type { Printer } from './printer';

export type Container = ObjectNode | ArrayNode;

/** Replaces a stretch of the text. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** An entry or an item, from its first character to its value's last. */
export interface Member {
  readonly start: number;
  readonly end: number;
  readonly node: Node;
  readonly entry?: Entry;
}

/** The container that an edit writes in. */
export interface Site {
  readonly text: string;
  readonly container: Container;
  /** The entry whose value it is. The root and an array's item have none. */
  readonly holder: Entry | undefined;
  readonly isRoot: boolean;
  /** What to write after each line break. The editor turns it into the indentation of the neighbours. */
  readonly indent: string;
  readonly refuse: Refuse;
}

/** What the formatter and the editor need to know of a language, besides its grammar. */
export interface Layout {
  /** One level, as the dialect's writer indents it. */
  readonly indent: string;
  /** Whether indentation has meaning, so that lines can be neither joined nor indented in another way. */
  readonly isIndented?: boolean;
  /** How a comment starts that need not end its line. */
  readonly blockComment?: string;

  format(printer: Printer, document: Document): void;

  writeEntry(entry: ValueEntry, site: Site): string;
  writeItem(item: Value, site: Site): string;
  /** Puts a value in the place of a member's. If it gives nothing, the member is removed and added anew. */
  replace(member: Member, value: Value, site: Site): Splice | undefined;
  /** Whether a comma stands between the members. Without this function, none ever does. */
  commas?(site: Site): 'required' | 'optional' | undefined;
  /** Whether a container that has no members is written in another way than one that has. */
  needsMembers?(container: Container): boolean;
  /** Where an item begins, if a marker comes before it. */
  itemStart?(array: ArrayNode, index: number): number;
  /** Whether an import can bring keys. Without this function, each can. */
  bringsKeys?(directive: ImportNode): boolean;
}

/** A dialect whose text can be formatted and edited. */
export interface RewritableDialect extends Dialect {
  readonly layout: Layout;
}

export function inPlace({ node }: Pick<Member, 'node'>, text: string): Splice {
  return { start: node.start, end: node.end, text };
}

/** Writes one entry through a dialect's writer. Every line break in that writer's output must be layout. */
export function entryText(write: Dialect['write'], entry: ValueEntry, { container, indent, refuse }: Site): string {
  const text = write({ kind: 'object', entries: [entry], source: container.source, start: 0, end: 0 }, refuse);
  return text.slice(0, -1).replaceAll('\n', `\n${indent}`);
}

/**
 * For a language of indentation and `#` comments, replaces what follows a key or marker that ends at `headEnd`.
 * `rest` is a space and a value, or lines that each start with their break. The comment on the head's line stays there.
 */
export function replaceRest({ text }: Site, headEnd: number, old: Node, rest: string): Splice {
  const trailerAt = (offset: number): string => {
    const trailer = /[ \t]*(?:#[^\r\n]*)?(?=\r?\n|$)/y;
    trailer.lastIndex = offset;
    return trailer.exec(text)?.[0] ?? '';
  };
  const wasBelow = text.slice(headEnd, old.start).includes('\n');
  const isInline = rest.startsWith(' ');
  if (!wasBelow && isInline && old.end > old.start) return { start: old.start, end: old.end, text: rest.slice(1) };
  const trailer = trailerAt(wasBelow ? headEnd : old.end);
  const end = old.end + trailerAt(old.end).length;
  // Where a comma or bracket goes on from the old value, nothing that ends a line can come before it.
  const isFollowed = !/^[\r\n]?$/.test(text.charAt(end));
  return {
    start: headEnd,
    end,
    text: isInline ? rest + trailer + ((isFollowed && trailer && '\n') || '') : trailer + rest,
  };
}
