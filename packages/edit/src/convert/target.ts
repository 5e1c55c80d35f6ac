import type { Document, ObjectValue, Value } from '@polyconf/core';
import { type DocumentOptions, parseDocumentWith } from '@polyconf/core';
import { findEntry, LoadContext, resolveSettings, runSync, writeTree } from '@polyconf/core/internal';
import { Printer } from '../format/printer';
import type { TextEdit } from '../layout';
import type { EditableDialect } from '../support';
import { applyTextEdits } from '../text/text-edits';
import type { CommentSyntax } from './comment-syntax';
import { locationsOf, type NodeLocation } from './node-location';

/** The dialect that is being written, with the means to read back what was written so far. */
export class TargetDialect {
  readonly commentSyntax: CommentSyntax | undefined;
  /** One level of indentation. */
  readonly indent: string;
  private readonly dialect: EditableDialect;
  private readonly options: DocumentOptions;

  constructor(dialect: EditableDialect, { limits, frames }: DocumentOptions) {
    this.commentSyntax = dialect.editing.commentSyntax;
    this.indent = dialect.editing.layout?.indent ?? '  ';
    this.dialect = dialect;
    this.options = { frames, limits: { ...limits, maxBytes: Infinity } };
  }

  write(root: ObjectValue): string {
    return writeTree(this.dialect.write, root, this.options);
  }

  parse(text: string, strict: boolean = false): Document {
    return parseDocumentWith(this.dialect.grammar, text, { ...this.options, strict });
  }

  resolve(document: Document): ObjectValue {
    const { grammar } = this.dialect;
    return runSync(
      new LoadContext('text', this.options).resolve(grammar, document, resolveSettings(this.options, grammar)),
    );
  }

  locations({ root }: Document): NodeLocation {
    return locationsOf(root, this.dialect.editing.layout?.itemStart);
  }

  applyEdits(document: Document, textEdits: readonly TextEdit[]): Document {
    return this.reread(document, applyTextEdits(document.source.text, textEdits));
  }

  /** Lays a document out as `fmt` would. */
  format(document: Document): Document {
    const { layout } = this.dialect.editing;
    if (!layout) return document;
    const printer = new Printer(document, layout);
    layout.format(printer, document);
    return this.reread(document, printer.finish());
  }

  private reread(document: Document, text: string): Document {
    return text === document.source.text ? document : this.parse(text);
  }
}

/** Keys may come in another order, as TOML has them. */
export function isSameValue(left: Value | undefined, right: Value): boolean {
  if (right.kind === 'object') {
    if (left?.kind !== 'object' || left.entries.length !== right.entries.length) return false;
    return right.entries.every(({ key, value }) => isSameValue(findEntry(left, key)?.value, value));
  }
  if (right.kind === 'array') {
    if (left?.kind !== 'array' || left.items.length !== right.items.length) return false;
    return right.items.every((item, index) => isSameValue(left.items[index], item));
  }
  if (left?.kind !== right.kind) return false;
  return right.kind === 'float' ? Object.is(left.value, right.value) : `${left.value}` === `${right.value}`;
}
