import { parseDocumentWith } from '../entry-points';
import { type DocumentOptions, resolveSettings } from '../options/settings';
import { Load } from '../read/load';
import { runSync } from '../resolve/task';
import type { Layout, Splice } from '../rewrite/layout';
import { Printer } from '../rewrite/printer';
import { applySplices } from '../rewrite/splices';
import type { Document } from '../tree/ast';
import type { ObjectValue, Value } from '../tree/value';
import { findEntry } from '../tree/walk';
import { writeTree } from '../write/write-tree';
import type { ConvertibleDialect, Notation } from './notation';
import { type Place, placesOf } from './places';

/** The dialect that is being written, with the means to read back what was written so far. */
export class Target {
  readonly notation: Notation | undefined;
  /** One level of indentation. */
  readonly unit: string;
  private readonly dialect: ConvertibleDialect;
  private readonly options: DocumentOptions;

  constructor(dialect: ConvertibleDialect, { limits, frames }: DocumentOptions) {
    this.notation = dialect.notation;
    this.unit = dialect.layout?.indent ?? '  ';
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
    return runSync(new Load('text', this.options).resolve(grammar, document, resolveSettings(this.options, grammar)));
  }

  places({ root }: Document): Place {
    return placesOf(root, this.dialect.layout?.itemStart);
  }

  revise(document: Document, splices: readonly Splice[]): Document {
    return this.reread(document, applySplices(document.source.text, splices));
  }

  /** Lays a document out as `fmt` would. */
  format(document: Document): Document {
    const { layout } = this.dialect;
    if (!layout?.format) return document;
    const printer = new Printer(document, layout as Layout);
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
