import type { ArrayNode, Directive, Document, Entry, Node, Value } from '@polyconf/core';
import { type EditSite, entryText, type Layout, Printer, replacement, replaceRest, Spacing } from '@polyconf/edit';
import { hasPairs, INDENT, write, writePairs, writeRest, writeValue } from '../writer';

export const layout: Layout = {
  indent: INDENT,
  isIndented: true,
  variableSigil: '$',
  format: (printer, document) => new Formatter(printer, document).document(),
  writeEntry: (entry, site) => entryText(write, entry, site),
  writeItem,
  replace(child, value, site) {
    const { text, indent, refuse } = site;
    if (!child.entry) return replacement(child, writeItem(value, site));
    const rest = writeRest(value, indent, refuse).slice(':'.length);
    return replaceRest(site, text.indexOf(':', child.entry.keyEnd) + 1, child.node, rest);
  },
  commas: ({ container }) => (container.kind === 'array' ? 'required' : undefined),
  needsChildren: ({ kind }) => kind === 'object',
};

function writeItem(item: Value, { indent, refuse }: EditSite): string {
  return hasPairs(item) ? writePairs(item, indent, refuse).slice(indent.length) : writeValue(item, indent, refuse);
}

/** Formats the array of an entry that is `depth` levels below the root, and returns its text from bracket to bracket. */
export function formatArray(document: Document, array: ArrayNode, depth: number): string {
  const comments = new Spacing(document).commentsBetween(array.start, array.end);
  const printer = new Printer({ ...document, comments }, layout);
  const printAt = (level: number): void => {
    if (level < depth) printer.indented(() => printAt(level + 1));
    else new Formatter(printer, { ...document, directives: [] }).value(array);
  };
  printAt(0);
  return printer.finish().trim();
}

/**
 * Prints a document. Each directive stays where it was written, because a variable can be used only below its
 * definition.
 */
class Formatter {
  private readonly printer: Printer;
  private readonly root: Document['root'];
  private readonly directives: Directive[];

  constructor(printer: Printer, { root, directives }: Document) {
    this.printer = printer;
    this.root = root;
    this.directives = directives.toReversed();
  }

  document(): void {
    this.pairs(this.root.entries);
    this.directivesBefore(Infinity);
  }

  private directivesBefore(offset: number): void {
    const { printer, directives } = this;
    for (let next = directives.at(-1); next && next.start < offset; next = directives.at(-1)) {
      directives.pop();
      printer.startLine(next.start, 0);
      if (next.kind === 'import') printer.text('import ');
      else printer.text(`$${next.name}: `);
      printer.copy(next.kind === 'import' ? (next.paths[0] as Node) : next.value);
    }
  }

  private pairs(entries: readonly Entry[]): void {
    for (const entry of entries) {
      this.directivesBefore(entry.start);
      this.printer.startLine(entry.start);
      this.pair(entry);
    }
  }

  private pair(entry: Entry): void {
    const { printer } = this;
    const { value } = entry;
    printer.key(entry);
    if (value.kind === 'object' && value.entries.length > 0) {
      printer.text(':');
      printer.indented(() => this.pairs(value.entries));
    } else {
      printer.text(': ');
      this.value(value);
    }
  }

  value(node: Node): void {
    if (node.kind === 'array') {
      this.printer.bracketed(node, node.items, (item) => this.value(item), {
        separator: ',',
        neverInline: holdsPairs(node),
      });
    } else if (node.kind === 'object' && node.entries[0]) {
      this.pair(node.entries[0]);
      this.pairs(node.entries.slice(1));
    } else {
      this.printer.copy(node);
    }
  }
}

function holdsPairs(node: Node): boolean {
  return node.kind === 'array' ? node.items.some(holdsPairs) : node.kind === 'object' && node.entries.length > 0;
}
