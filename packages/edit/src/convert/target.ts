import type { Document, ObjectValue } from '@polyconf/core';
import { type DocumentOptions, parseDocumentWith } from '@polyconf/core';
import { LoadContext, resolveLayer, resolveSettings, runSync, writeTree } from '@polyconf/core/internal';
import { Printer } from '../layout/printer';
import type { CommentSyntax } from '../support/comment-syntax';
import type { EditableDialect } from '../support/edit-support';
import { findPortabilityIssues, fixPortability, type PortabilityIssue } from '../support/portability';
import type { TextEdit } from '../text/text-edits';
import { applyTextEdits } from '../text/text-edits';
import { locationsOf, type NodeLocation } from '../tree/node-location';

/** The dialect that a conversion writes, with methods to parse and change its output. */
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
      resolveLayer(new LoadContext('text', this.options), grammar, document, resolveSettings(this.options, grammar)),
    );
  }

  locations({ root }: Document): NodeLocation {
    return locationsOf(root, this.dialect.editing.layout?.itemStart);
  }

  applyEdits(document: Document, textEdits: readonly TextEdit[]): Document {
    return this.reread(document, applyTextEdits(document.source.text, textEdits));
  }

  /** Formats a document as `polyconf fmt` would. */
  format(document: Document): Document {
    const { layout, formatter = layout } = this.dialect.editing;
    if (!formatter) return document;
    const printer = new Printer(document, formatter);
    formatter.format(printer, document);
    return this.reread(document, printer.finish());
  }

  /** What the language's original tools would reject or misread in a document. */
  portabilityIssues(document: Document): PortabilityIssue[] {
    return findPortabilityIssues(document, this.dialect.editing.checkPortability);
  }

  /** Rewrites what the language's original tools would reject or misread, where they read another form of it. */
  makePortable(document: Document): Document {
    const fixed = fixPortability(document, (each) => this.portabilityIssues(each), this);
    return fixed === document ? document : this.format(fixed);
  }

  private reread(document: Document, text: string): Document {
    return text === document.source.text ? document : this.parse(text);
  }
}
