import type { Entry, ImportNode, Node } from '@polyconf/core';
import { inPlace, type Layout, type Printer } from '@polyconf/core/internal';
import { INDENT, writeEntry, writeValue } from './writer';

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
  writeEntry: (entry, { indent, refuse }) => writeEntry(entry, indent, refuse),
  writeItem: (item, { refuse }) => writeValue(item, refuse),
  replace(member, value, { indent, refuse }) {
    const { entry } = member;
    if (!entry || (entry.form !== 'block' && value.kind !== 'object'))
      return inPlace(member, writeValue(value, refuse));
    // The key stays as it was written, though the writer might refuse it.
    const written = writeEntry({ ...entry, key: '_', value }, indent, refuse).replace('_', entry.key);
    if (entry.form === 'block' && value.kind === 'object') return inPlace(member, written.slice(written.indexOf('{')));
    return { start: member.start, end: member.end, text: written };
  },
  commas: ({ isRoot }) => (isRoot ? 'optional' : 'required'),
  bringsKeys: ({ paths }) => paths.some((path) => path.kind === 'string' && !/\.env$/i.test(path.value)),
};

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
