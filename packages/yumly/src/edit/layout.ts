import type { Entry, ImportNode, Node, ObjectNode } from '@polyconf/core';
import { entryText, type Layout, type Printer, replacement } from '@polyconf/edit';
import { INDENT, write, writeEntry, writeValue } from '../writer';

export const layout: Layout = {
  indent: INDENT,
  blockComment: ';>',
  format(printer, { root, directives, schemas = [] }) {
    const statements = [...schemas, ...root.entries, ...(directives as ImportNode[])].sort(
      (left, right) => left.start - right.start,
    );
    const declared = new Set<Entry>(schemas);
    for (const statement of statements) {
      printer.startLine(statement.start);
      if (!('key' in statement)) printInclude(printer, statement);
      else if (declared.has(statement)) printSchema(printer, statement);
      else printEntry(printer, statement);
    }
  },
  writeEntry: (entry, site) =>
    site.isRoot ? entryText(write, entry, site) : writeEntry(entry, site.indent, site.refuse),
  writeItem: (item, { indent, refuse }) => writeValue(item, indent, refuse),
  replace(child, value, site) {
    const { entry } = child;
    const isBlock = value.kind === 'object';
    const written = writeValue(value, site.indent, site.refuse);
    // A tag is kept only if the new item is an object.
    if (!entry) return isBlock ? replacement(child, written) : { start: child.start, end: child.end, text: written };
    if (isBlock === (entry.form === 'block')) return replacement(child, written);
    return { start: child.start, end: child.end, text: (isBlock ? `(${entry.key}) ` : `${entry.key} = `) + written };
  },
  commas: ({ isRoot }) => (isRoot ? 'optional' : 'required'),
  bringsKeys: ({ paths }) => paths.some((path) => path.kind === 'string' && !/\.(?:env|yu)$/i.test(path.value)),
};

function printSchema(printer: Printer, schema: Entry): void {
  printer.text('[');
  printer.key(schema);
  printer.text('] ');
  printFields(printer, schema.value as ObjectNode);
}

function printFields(printer: Printer, body: ObjectNode): void {
  printer.bracketed(body, body.entries, (field) => printField(printer, field), { separator: ',', isPadded: true });
}

function printField(printer: Printer, field: Entry): void {
  const { value, form } = field;
  printKey(printer, field);
  if (value.kind === 'null') return;
  printer.text(form === 'block' ? ' ' : ' = ');
  if (value.kind === 'object') printFields(printer, value);
  else printValue(printer, value);
}

function printKey(printer: Printer, entry: Entry): void {
  printer.key(entry);
  if (!entry.value.hint) return;
  printer.text(' ;');
  printer.copy(entry.value.hint);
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
  printKey(printer, entry);
  printer.text(form === 'block' ? ') ' : ' = ');
  printValue(printer, value);
}

function printValue(printer: Printer, node: Node): void {
  if (node.label) {
    printer.copy(node.label);
    printer.text(' ');
  }
  if (node.kind === 'object') {
    printer.bracketed(node, node.entries, (entry) => printEntry(printer, entry), { separator: ',', isPadded: true });
  } else if (node.kind === 'array') {
    printer.bracketed(node, node.items, (item) => printValue(printer, item), { separator: ',' });
  } else {
    printer.copy(node);
  }
}
