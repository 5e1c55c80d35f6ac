import type { ArrayNode, Node } from '@polyconf/core';
import { entryText, type Layout, type Printer, replaceRest } from '@polyconf/edit';
import { mayBeChildless } from '../lexical';
import { INDENT, write, writeRest } from '../writer';

export const layout: Layout = {
  indent: INDENT,
  isIndented: true,
  format: (printer, { root }) => printLines(printer, root),
  writeEntry: (entry, site) => entryText(write, entry, site),
  writeItem: (item, { indent, refuse }) => `*${writeRest(item, indent, refuse)}`,
  replace({ start, entry, node }, value, site) {
    const rest = writeRest(value, site.indent, site.refuse);
    if (!rest && entry && !mayBeChildless(entry.key)) {
      site.refuse(value, 'this key may not stand alone, as an empty object does');
    }
    return replaceRest(site, entry?.keyEnd ?? start + 1, node, rest);
  },
  needsChildren: () => true,
  itemStart,
};

/** Finds an item's `*`. Only blank lines and comments come between it and the previous item. */
function itemStart({ items, source, start }: ArrayNode, index: number): number {
  const marker = /\n *\*/g;
  marker.lastIndex = items[index - 1]?.end ?? 0;
  return index > 0 && marker.test(source.text) ? marker.lastIndex - 1 : start;
}

function printLines(printer: Printer, node: Node): void {
  if (node.kind === 'object') {
    printer.entries(node.entries, (entry) => {
      printer.key(entry);
      printRest(printer, entry.keyEnd, entry.value);
    });
  } else if (node.kind === 'array') {
    for (const [index, item] of node.items.entries()) {
      const start = itemStart(node, index);
      printer.startLine(start);
      printer.copy({ start, end: start + 1 });
      printRest(printer, start + 1, item);
    }
  } else {
    for (const { index, 1: lead = '', 0: line } of node.source.text
      .slice(node.start, node.end)
      .matchAll(/(^|\n *)"[^\r\n]*/g)) {
      const start = node.start + index + lead.length;
      printer.startLine(start);
      printer.copy({ start, end: node.start + index + line.length });
    }
  }
}

function printRest(printer: Printer, headEnd: number, node: Node): void {
  if (node.source.text.slice(headEnd, node.start).includes('\n')) {
    printer.indented(() => printLines(printer, node));
  } else if (node.kind !== 'object') {
    printer.text(' ');
    printer.copy(node);
  }
}
