import type { Entry, Node } from '@polyconf/core';
import { entryText, type Layout, type Printer, replacement } from '@polyconf/edit';
import { INDENT, write, writeValue } from '../writer';

export const layout: Layout = {
  indent: INDENT,
  blockComment: '--[[',
  format: (printer, { root }) => printer.entries(root.entries, (entry) => printEntry(printer, entry)),
  writeEntry: (entry, site) => entryText(write, entry, site),
  writeItem: (item, { indent, refuse }) => writeValue(item, indent, refuse),
  replace(child, value, { text, indent, refuse }) {
    // Quotes and braces need no space around them, but a word does.
    const before = /[^\s{\]]/.test(text.charAt(child.node.start - 1)) ? ' ' : '';
    const after = /^(?:[\s}]|--|$)/.test(text.slice(child.end, child.end + 2)) ? '' : ' ';
    return replacement(child, before + writeValue(value, indent, refuse) + after);
  },
  needsChildren: ({ kind }) => kind === 'array',
};

function printEntry(printer: Printer, entry: Entry): void {
  printer.key(entry);
  printer.text(' ');
  printValue(printer, entry.value);
}

function printValue(printer: Printer, node: Node): void {
  const brackets = { isPadded: true };
  if (node.kind === 'object') printer.bracketed(node, node.entries, (entry) => printEntry(printer, entry), brackets);
  else if (node.kind === 'array') printer.bracketed(node, node.items, (item) => printValue(printer, item), brackets);
  else printer.copy(node);
}
