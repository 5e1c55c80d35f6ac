import type { Entry, Node } from '@polyconf/core';
import { entryText, type Layout, type Printer, replacement } from '@polyconf/edit';
import { INDENT, write, writeItem, writeValue } from '../writer';

export const layout: Layout = {
  indent: INDENT,
  format: (printer, { root }) => printer.entries(root.entries, (entry) => printEntry(printer, entry)),
  writeEntry: (entry, site) => entryText(write, entry, site),
  writeItem: (item, { refuse }) => writeItem(item, refuse),
  replace({ entry, node }, value, { text, indent, refuse }) {
    let written = entry ? writeValue(value, indent, refuse) : writeItem(value, refuse);
    if (value.kind === 'string' && text[node.start] === '"' && written[0] !== '"') {
      written = `"${written.replaceAll('\\', '\\\\')}"`;
    }
    // Quotes and brackets need no space around them, but a word does.
    const before = entry?.keyEnd === node.start ? ' ' : '';
    const after = /[^\s\]}]/.test(text.charAt(node.end)) ? ' ' : '';
    // Only a bracket may be on the line below its key, so a scalar is moved up.
    const isLate = entry && 'value' in value && text.slice(entry.keyEnd, node.start).includes('\n');
    if (isLate) return { start: entry.keyEnd, end: node.end, text: ` ${written}${after}` };
    return replacement({ node }, before + written + after);
  },
};

function printEntry(printer: Printer, entry: Entry): void {
  printer.key(entry);
  printer.text(' ');
  printValue(printer, entry.value);
}

function printValue(printer: Printer, node: Node): void {
  if (node.kind === 'object')
    printer.bracketed(node, node.entries, (entry) => printEntry(printer, entry), { isPadded: true });
  else if (node.kind === 'array') printer.bracketed(node, node.items, (item) => printer.copy(item));
  else printer.copy(node);
}
