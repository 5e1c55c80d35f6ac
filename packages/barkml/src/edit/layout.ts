import {
  type Annotation,
  type Entry,
  type Node,
  type ObjectNode,
  parseDocumentWith,
  type ScalarNode,
  type Value,
  type ValueEntry,
} from '@polyconf/core';
import type { Child } from '@polyconf/core/internal';
import { findEntry } from '@polyconf/core/internal';
import { type EditSite, type Layout, type Printer, replacement, type TextEdit } from '@polyconf/edit';
import { TRIPLE } from '../escapes';
import { parse } from '../parser';
import { inTripleQuotes, type Style } from '../quoting';
import { type Version, versionComment } from '../version';
import { INDENT, writeAssignment, writeStatement, writeValue } from '../writer';
import { styleOfSource } from './style';

export const layout: Layout = /* @__PURE__ */ layoutOf(undefined);
export const layout010: Layout = /* @__PURE__ */ layoutOf('0.10');

/** `assumed` is the version of a text that names none. */
function layoutOf(assumed: Version | undefined): Layout {
  const styleOf = ({ container }: EditSite): Style => styleOfSource(container.source, assumed);
  return {
    indent: INDENT,
    blockComment: '/*',
    format: (printer, { root }) => printer.entries(root.entries, (entry) => printStatement(printer, entry)),
    writeEntry: (entry, site, pathDepth) => writeEntry(entry, site, pathDepth, styleOf(site)),
    writeItem: (item, site) => writeValue(item, site.indent, site.refuse, styleOf(site)),
    replace: (child, value, site) => replace(child, value, site, styleOf(site)),
    preambleEnd: (text) => versionComment(text)?.end ?? 0,
    commas: (site) => (hasStatements(site) ? undefined : 'required'),
  };
}

function writeEntry(entry: ValueEntry, site: EditSite, pathDepth: number, style: Style): string {
  const container = site.container as ObjectNode;
  const { entries } = container;
  const labelCount = findEntry(container, entry.key)?.qualifiers?.length ?? 0;
  if (labelCount > 0) return writeLabelled(entry, Math.min(labelCount, pathDepth), site, style);
  // After a lone label, a quoted block name would be read as the value that the label tags. An assignment avoids that.
  const last = entries.findLast(({ form }) => form !== 'section')?.value;
  const asStatement = hasStatements(site) && !(last && isLoneLabel(last) && !/^[$A-Za-z][\w-]*$/.test(entry.key));
  return (asStatement ? writeStatement : writeAssignment)(entry, site.indent, site.refuse, style);
}

function replace(child: Child, value: Value, { text, indent, refuse }: EditSite, style: Style): TextEdit | undefined {
  const { entry, node } = child;
  if (value.kind !== 'object' && (entry?.form === 'section' || entry?.qualifiers)) return undefined;
  if (value.kind === 'object' && entry?.form === 'section') {
    const statements = value.entries.map((each) => `\n${indent}${writeStatement(each, indent, refuse, style)}`);
    return { start: headerEnd(entry, text), end: node.end, text: statements.join('') };
  }
  const after = /[^\s,\]}#/]/.test(text.charAt(node.end)) ? ' ' : '';
  if (entry?.form !== 'block') {
    const before = /[^\s=,[]/.test(text.charAt(node.start - 1)) ? ' ' : '';
    const kept = inTypeOf(node, value) ?? inQuotesOf(node, value);
    return replacement(child, before + (kept ?? writeValue(value, indent, refuse, style)) + after);
  }
  const written = writeStatement({ ...entry, key: 'k', value }, indent, refuse, style).slice('k'.length);
  if (value.kind === 'object') return replacement(child, written.trimStart());
  return { start: entry.keyEnd, end: node.end, text: written + after };
}

function hasStatements({ isRoot, parentEntry }: EditSite): boolean {
  return isRoot || parentEntry?.form === 'block' || parentEntry?.form === 'section';
}

function headerEnd({ keyEnd }: Entry, text: string): number {
  const toCloser = /(?:\s|#[^\r\n]*|\/\*.*?\*\/)*\]/sy;
  toCloser.lastIndex = keyEnd;
  return keyEnd + (toCloser.exec(text)?.[0].length ?? 0);
}

/** Writes a block, and turns up to `maxLabels` of the nested keys into its labels. */
function writeLabelled(entry: ValueEntry, maxLabels: number, { indent, refuse }: EditSite, style: Style): string {
  let labels = '';
  let body = entry.value;
  for (
    let count = 0;
    count < maxLabels && body.kind === 'object' && body.entries[0]?.value.kind === 'object';
    count++
  ) {
    const { key, value } = body.entries[0];
    labels += `${writeValue({ kind: 'string', value: key, source: value.source, start: 0, end: 0 }, indent, refuse, style)} `;
    body = value;
  }
  const name = writeStatement(
    { ...entry, value: { ...(body as ObjectNode), entries: [] } },
    indent,
    refuse,
    style,
  ).slice(0, -'{}'.length);
  return name + labels + writeStatement({ ...entry, value: body }, indent, refuse, style).slice(name.length);
}

function isLoneLabel(node: Node): boolean {
  return node.kind === 'string' && node.type === 'label';
}

const SIGILS: Readonly<Record<string, string>> = { symbol: ':', label: '!' };

/** Writes a value in the type of the literal that it replaces, such as a version, a symbol or `80u16`, if it fits. */
function inTypeOf(old: Node, value: Value): string | undefined {
  if (!('value' in old && 'value' in value) || old.kind !== value.kind || !old.type) return undefined;
  const number = value.kind === 'float' ? writeValue(value, '', () => undefined, '0.8') : `${value.value}`;
  const text = value.kind === 'string' ? (SIGILS[old.type] ?? '') + value.value : number + old.type;
  try {
    const read = parseDocumentWith({ parse }, `k = ${text}`).root.entries[0]?.value as ScalarNode;
    return read.type === old.type && `${read.value}` === `${value.value}` ? text : undefined;
  } catch {
    return undefined;
  }
}

function inQuotesOf({ source, start }: Node, value: Value): string | undefined {
  const isTriple = value.kind === 'string' && source.text.startsWith(TRIPLE, start);
  return isTriple && value.value.isWellFormed() ? inTripleQuotes(value.value) : undefined;
}

function printStatement(printer: Printer, entry: Entry): void {
  const { value, form } = entry;
  printLabel(printer, entry.label);
  if (form !== 'section' && form !== 'block') {
    printAssignment(printer, entry);
    return;
  }
  const statements = (value as ObjectNode).entries;
  if (form === 'section') {
    printer.text('[');
    printer.key(entry);
    printer.text(']');
    printer.entries(statements, (statement) => printStatement(printer, statement));
  } else {
    printHead(printer, entry);
    printer.bracketed(value as ObjectNode, statements, (statement) => printStatement(printer, statement), {
      isPadded: true,
    });
  }
}

/** Prints a block's name and labels. The labels are copied unchanged, because their text is their key. */
function printHead(printer: Printer, entry: Entry): void {
  printer.key(entry);
  let previous: Node | undefined;
  for (const { value } of entry.qualifiers ?? []) {
    // Without a comma, a lone label would tag what follows it, and a first `=1` would assign.
    const needsComma = previous ? isLoneLabel(previous) : !value.label && value.source.text[value.start] === '=';
    printer.text(needsComma ? ', ' : ' ');
    printLabel(printer, value.label);
    printer.copy(value);
    previous = value;
  }
  printer.text(' ');
}

function printAssignment(printer: Printer, entry: Entry): void {
  const { value } = entry;
  printer.key(entry);
  if (value.hint) {
    printer.text(': ');
    printer.copy(value.hint);
  }
  printer.text(' = ');
  printValue(printer, value);
}

function printValue(printer: Printer, node: Node): void {
  printLabel(printer, node.label);
  if (node.kind === 'object') {
    printer.bracketed(node, node.entries, (entry) => printAssignment(printer, entry), {
      separator: ',',
      isPadded: true,
    });
  } else if (node.kind === 'array') {
    printer.bracketed(node, node.items, (item) => printValue(printer, item), { separator: ',' });
  } else {
    printer.copy(node);
  }
}

function printLabel(printer: Printer, label: Annotation | undefined): void {
  if (!label) return;
  printer.copy(label);
  printer.text(' ');
}
