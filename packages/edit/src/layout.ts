import type {
  ArrayNode,
  Comment,
  Dialect,
  Document,
  Entry,
  ImportNode,
  Node,
  ObjectNode,
  Refuse,
  Value,
  ValueEntry,
} from '@polyconf/core';
import type { Printer } from './format/printer';

/** Stands for the indentation in what a dialect writes. No writer lets it through in a string. */
export const INDENT_MARK = '\ud800';
export const LINE_BREAK = `\n${INDENT_MARK}`;
/** The most characters that a container may have to stay on one line. */
export const MAX_INLINE_LENGTH = 80;

export type Container = ObjectNode | ArrayNode;

/** Replaces a stretch of the text. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** The text is taken from elsewhere in the file, and keeps its own line ends. */
  readonly isMoved?: boolean;
}

/** An entry or an item, from its first character to its value's last. */
export interface Child {
  readonly start: number;
  readonly end: number;
  readonly node: Node;
  readonly entry?: Entry;
}

/** The container that an edit writes in. */
export interface EditSite {
  readonly text: string;
  readonly container: Container;
  /** The entry whose value it is. The root and an array's item have none. */
  readonly parentEntry: Entry | undefined;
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
  /** Whether `{}` is filled on its own line, even after a key that starts one. */
  readonly hasInlineBraces?: boolean;
  /** How a comment starts that need not end its line. */
  readonly blockComment?: string;

  format(printer: Printer, document: Document): void;

  /** `pathDepth` says how many keys below the entry's own come from the edit's path rather than from its value. */
  writeEntry(entry: ValueEntry, site: EditSite, pathDepth: number): string;
  writeItem(item: Value, site: EditSite): string;
  /** Puts a value in the place of a member's. If it gives nothing, the member is removed and added anew. */
  replace(member: Child, value: Value, site: EditSite): TextEdit | undefined;
  /** Whether a comma stands between the members. Without this function, none ever does. */
  commas?(site: EditSite): 'required' | 'optional' | undefined;
  /** Whether a container that has no members is written in another way than one that has. */
  needsChildren?(container: Container): boolean;
  /** Where an item begins, if a marker comes before it. */
  itemStart?(array: ArrayNode, index: number): number;
  /** Where the lines end that must come before every statement, as a comment that names a version must. */
  preambleEnd?(text: string): number;
  /** Whether an import can bring keys. Without this function, each can. */
  bringsKeys?(directive: ImportNode): boolean;
  /** The character before a variable's name, in a language whose documents define their own. */
  readonly variableSigil?: string;
}

/** What it takes to change the members of a container. */
export type ChildLayout = Omit<Layout, 'format'>;

export function isContainer(node: Node): node is Container {
  return node.kind === 'object' || node.kind === 'array';
}

/** A header starts with a bracket too, and so may a schema or a CLEO key. */
export function hasBrackets(node: Node): boolean {
  if (!isContainer(node)) return false;
  const first = node.kind === 'object' ? node.entries[0] : node.items[0];
  const opener = node.source.text[node.start];
  const opens = opener === '{' || (opener === '[' && node.kind === 'array');
  return opens && node.end > node.start && first?.start !== node.start;
}

export function isBlockComment({ text }: Comment, { blockComment }: ChildLayout): boolean {
  return blockComment !== undefined && text.startsWith(blockComment);
}

export function insertion(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

export function replacement({ node }: Pick<Child, 'node'>, text: string): TextEdit {
  return { start: node.start, end: node.end, text };
}

/** Writes one entry through a dialect's writer. Every line break in that writer's output must be layout. */
export function entryText(write: Dialect['write'], entry: ValueEntry, { container, indent, refuse }: EditSite): string {
  const text = write({ kind: 'object', entries: [entry], source: container.source, start: 0, end: 0 }, refuse);
  return text.slice(0, -1).replaceAll('\n', `\n${indent}`);
}

/**
 * For a language of indentation, replaces what follows a key or marker that ends at `headEnd`.
 * `rest` is a space and a value, or lines that each start with their break.
 */
export function replaceRest({ text }: EditSite, headEnd: number, old: Node, rest: string): TextEdit {
  const wasBeside = old.end > old.start && !text.slice(headEnd, old.start).includes('\n');
  if (wasBeside && rest.startsWith(' ')) return replacement({ node: old }, rest.slice(1));
  return { start: headEnd, end: old.end, text: rest };
}
