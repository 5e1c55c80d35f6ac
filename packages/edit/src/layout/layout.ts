import type { Document, Entry, ImportNode, Node, Refuse, Value, ValueEntry } from '@polyconf/core';
import type { Child, ItemStart, Writer } from '@polyconf/core/internal';
import { replacement, type TextEdit } from '../text/text-edits';
import type { Container } from '../tree/containers';
import type { Printer, PrintStyle } from './printer';

/**
 * A placeholder for indentation in what a dialect writes. It is a lone surrogate, which no writer allows in a string.
 */
export const INDENT_MARK = '\ud800';
export const LINE_BREAK = `\n${INDENT_MARK}`;

/** The container that an edit writes in. */
export interface EditSite {
  readonly text: string;
  readonly container: Container;
  /** The entry whose value the container is. The root and an array item have none. */
  readonly parentEntry: Entry | undefined;
  readonly isRoot: boolean;
  /** What to write after each line break. The editor replaces it with the indentation of the neighbouring lines. */
  readonly indent: string;
  readonly refuse: Refuse;
}

/** What the formatter and the editor need to know about a language, besides its grammar. */
export interface Layout extends PrintStyle {
  /** Whether indentation has meaning, so that lines cannot be joined or indented differently. */
  readonly isIndented?: boolean;
  /** Whether the first entry of an empty `{}` always goes on the same line as the braces. */
  readonly hasInlineBraces?: boolean;

  format(printer: Printer, document: Document): void;

  /** `pathDepth` says how many keys below the entry's own come from the edit's path rather than from its value. */
  writeEntry(entry: ValueEntry, site: EditSite, pathDepth: number): string;
  writeItem(item: Value, site: EditSite): string;
  /** Replaces a child's value. If it returns `undefined`, the child is removed and added again. */
  replace(child: Child, value: Value, site: EditSite): TextEdit | undefined;
  /** Whether commas separate the container's children. Without this function, they never do. */
  commas?(site: EditSite): 'required' | 'optional' | undefined;
  /** Whether an empty container has a different syntax, as Gura's `empty` does. */
  needsChildren?(container: Container): boolean;
  /** Where an item begins, if a marker comes before it. */
  readonly itemStart?: ItemStart;
  /** The end of the lines that must stay before every statement, such as BarkML's version comment. */
  preambleEnd?(text: string): number;
  /** Whether an import can add keys. Without this function, every import can. */
  bringsKeys?(directive: ImportNode): boolean;
  /** The character before a variable's name, in a language whose documents define their own. */
  readonly variableSigil?: string;
}

/** The part of a `Layout` that is needed to change a container's children. */
export type ChildLayout = Omit<Layout, 'format'>;

/** The part of a `Layout` that formatting needs. */
export type Formatter = Pick<Layout, 'format' | 'indent' | 'isIndented' | 'blockComment' | 'itemStart'>;

/**
 * Writes one entry with a dialect's writer. The writer must not put raw line breaks inside strings, as they would be
 * indented.
 */
export function entryText(write: Writer, entry: ValueEntry, { container, indent, refuse }: EditSite): string {
  const text = write({ kind: 'object', entries: [entry], source: container.source, start: 0, end: 0 }, refuse);
  return text.slice(0, -1).replaceAll('\n', `\n${indent}`);
}

/**
 * For an indented language, replaces what follows a key or marker that ends at `headEnd`. `rest` is either a space and
 * a value, or lines that each start with a line break.
 */
export function replaceRest({ text }: EditSite, headEnd: number, old: Node, rest: string): TextEdit {
  const wasBeside = old.end > old.start && !text.slice(headEnd, old.start).includes('\n');
  if (wasBeside && rest.startsWith(' ')) return replacement({ node: old }, rest.slice(1));
  return { start: headEnd, end: old.end, text: rest };
}
