import type { Document, Entry, ImportNode, Node, Refuse, Value, ValueEntry } from '@polyconf/core';
import type { Child, ItemStart, Writer } from '@polyconf/core/internal';
import { replacement, type TextEdit } from '../text/text-edits';
import type { Container } from '../tree/containers';
import type { Printer, PrintStyle } from './printer';

/** Stands for the indentation in what a dialect writes. No writer lets it through in a string. */
export const INDENT_MARK = '\ud800';
export const LINE_BREAK = `\n${INDENT_MARK}`;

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
export interface Layout extends PrintStyle {
  /** Whether indentation has meaning, so that lines can be neither joined nor indented in another way. */
  readonly isIndented?: boolean;
  /** Whether `{}` is filled on its own line, even after a key that starts one. */
  readonly hasInlineBraces?: boolean;

  format(printer: Printer, document: Document): void;

  /** `pathDepth` says how many keys below the entry's own come from the edit's path rather than from its value. */
  writeEntry(entry: ValueEntry, site: EditSite, pathDepth: number): string;
  writeItem(item: Value, site: EditSite): string;
  /** Puts a value in the place of a member's. If it gives nothing, the member is removed and added anew. */
  replace(child: Child, value: Value, site: EditSite): TextEdit | undefined;
  /** Whether a comma stands between the members. Without this function, none ever does. */
  commas?(site: EditSite): 'required' | 'optional' | undefined;
  /** Whether a container that has no members is written in another way than one that has. */
  needsChildren?(container: Container): boolean;
  /** Where an item begins, if a marker comes before it. */
  readonly itemStart?: ItemStart;
  /** Where the lines end that must come before every statement, as a comment that names a version must. */
  preambleEnd?(text: string): number;
  /** Whether an import can bring keys. Without this function, each can. */
  bringsKeys?(directive: ImportNode): boolean;
  /** The character before a variable's name, in a language whose documents define their own. */
  readonly variableSigil?: string;
}

/** What it takes to change the members of a container. */
export type ChildLayout = Omit<Layout, 'format'>;

/** The part of a `Layout` that formatting needs. */
export type Formatter = Pick<Layout, 'format' | 'indent' | 'isIndented' | 'blockComment' | 'itemStart'>;

/** Writes one entry through a dialect's writer. Every line break in that writer's output must be layout. */
export function entryText(write: Writer, entry: ValueEntry, { container, indent, refuse }: EditSite): string {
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
