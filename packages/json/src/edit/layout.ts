import type { Node } from '@polyconf/core';
import { type Layout, type Printer, replacement } from '@polyconf/edit';
import { writeValue } from '../writer';

export const layout: Layout = {
  indent: '  ',
  blockComment: '/*',
  format(printer, { root }) {
    if (root.end === root.start || root.source.text[root.start] !== '{') return;
    printer.startLine(root.start);
    printValue(printer, root, true);
  },
  writeEntry({ key, value }, { text, container, indent, refuse }) {
    const entry = (level: string): string => `${JSON.stringify(key)}: ${writeValue(value, level, refuse)}`;
    // A text without tokens is an empty object that has no braces yet.
    return text[container.start] === '{' ? entry(indent) : `{\n${indent}  ${entry(`${indent}  `)}\n${indent}}`;
  },
  writeItem: (item, { indent, refuse }) => writeValue(item, indent, refuse),
  replace: (child, value, { indent, refuse }) => replacement(child, writeValue(value, indent, refuse)),
  commas: () => 'required',
};

function printValue(printer: Printer, node: Node, isRoot = false): void {
  if (node.kind === 'array') {
    printer.bracketed(node, node.items, (item) => printValue(printer, item), { separator: ',' });
  } else if (node.kind === 'object') {
    printer.bracketed(
      node,
      node.entries,
      (entry) => {
        printer.key(entry);
        printer.text(': ');
        printValue(printer, entry.value);
      },
      { separator: ',', isPadded: true, neverInline: isRoot },
    );
  } else {
    printer.copy(node);
  }
}
