import type { Entry, ImportNode, Node, Value } from '@polyconf/core';
import { entryText, inPlace, type Layout, type Printer, type Site } from '@polyconf/core/internal/rewrite';
import { INDENT, write, writeEntry, writeValue } from './writer';

export const layout: Layout = {
  indent: INDENT,
  blockComment: ';>',
  format(printer, { root, directives }) {
    const statements = [...root.entries, ...(directives as ImportNode[])].sort(
      (left, right) => left.start - right.start,
    );
    for (const statement of statements) {
      printer.startLine(statement.start);
      if ('key' in statement) printEntry(printer, statement);
      else printInclude(printer, statement);
    }
  },
  writeEntry: (entry, site) =>
    site.isRoot ? entryText(write, entry, site) : writeEntry(entry, site.indent, site.refuse),
  writeItem,
  replace(member, value, site) {
    const { entry } = member;
    if (!entry) return inPlace(member, writeItem(value, site));
    const isBlock = value.kind === 'object';
    const written = isBlock ? writeBody(value, site) : writeValue(value, site.refuse);
    if (isBlock === (entry.form === 'block')) return inPlace(member, written);
    return { start: member.start, end: member.end, text: (isBlock ? `(${entry.key}) ` : `${entry.key} = `) + written };
  },
  commas: ({ isRoot }) => (isRoot ? 'optional' : 'required'),
  bringsKeys: ({ paths }) => paths.some((path) => path.kind === 'string' && !/\.env$/i.test(path.value)),
};

/** Strict reading refuses an object in an array, so one is written only beside another. */
function writeItem(item: Value, site: Site): string {
  const holdsObjects = site.container.kind === 'array' && site.container.items.some(({ kind }) => kind === 'object');
  return holdsObjects && item.kind === 'object' ? writeBody(item, site) : writeValue(item, site.refuse);
}

function writeBody(value: Value, { indent, refuse }: Site): string {
  return writeEntry({ key: '_', start: 0, keyStart: 0, keyEnd: 0, value }, indent, refuse).slice('(_) '.length);
}

function printInclude(printer: Printer, { paths, start, end }: ImportNode): void {
  printer.copy({ start, end: start + 'include'.length });
  for (const [index, path] of paths.entries()) {
    printer.text(index === 0 ? ' { ' : ', ');
    printer.copy(path);
  }
  printer.text(' ');
  printer.copy({ start: end - 1, end });
}

function printEntry(printer: Printer, entry: Entry): void {
  const { value, form } = entry;
  if (form === 'block') printer.text('(');
  printer.key(entry);
  if (value.hint) {
    printer.text(' ;');
    printer.copy(value.hint);
  }
  printer.text(form === 'block' ? ') ' : ' = ');
  printValue(printer, value);
}

function printValue(printer: Printer, node: Node): void {
  if (node.kind === 'object') {
    printer.bracketed(node, node.entries, (entry) => printEntry(printer, entry), { separator: ',', isPadded: true });
  } else if (node.kind === 'array') {
    printer.bracketed(node, node.items, (item) => printValue(printer, item), { separator: ',' });
  } else {
    printer.copy(node);
  }
}
