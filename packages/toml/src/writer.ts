import { floatText, integerText, type ObjectValue, type Refuse, type Value, type ValueEntry } from '@polyconf/core';

const BARE_KEY = /^[\w-]+$/;
const MAX_LINE_LENGTH = 100;
/** The types that the parser gives to dates and times. */
const DATE_TYPE = /^(?:offset-date-time|local-date-time|local-date|local-time)$/;
/** TOML 1.0 has no time without its seconds. */
const DATE_OF_1_0 = /^[\d-]+$|^(?:[\d-]+[Tt ])?\d\d:\d\d:\d\d/;

export function write(root: ObjectValue, refuse: Refuse): string {
  const lines: string[] = [];
  writeTable(root, '', lines, refuse);
  return lines.map((line) => `${line}\n`).join('');
}

/** Writes a table's pairs before its subtables, because every pair after a header belongs to that header. */
function writeTable({ entries }: ObjectValue, prefix: string, lines: string[], refuse: Refuse): void {
  for (const entry of entries) if (!takesHeader(entry)) lines.push(pairLine(entry, refuse));
  for (const entry of entries.filter(takesHeader)) {
    const { value } = entry;
    const path = prefix + keyText(entry, refuse);
    const isList = value.kind === 'array';
    for (const table of (isList ? value.items : [value]) as readonly ObjectValue[]) {
      const isImplied = !isList && table.entries.length > 0 && table.entries.every(takesHeader);
      if (!isImplied) lines.push(`${lines.length > 0 ? '\n' : ''}${isList ? `[[${path}]]` : `[${path}]`}`);
      writeTable(table, `${path}.`, lines, refuse);
    }
  }
}

function takesHeader({ value }: ValueEntry): boolean {
  if (value.kind !== 'array') return value.kind === 'object';
  return value.items.length > 0 && value.items.every(({ kind }) => kind === 'object');
}

function pairLine(entry: ValueEntry, refuse: Refuse): string {
  const lead = `${keyText(entry, refuse)} = `;
  if (entry.value.kind !== 'array') return lead + inlineText(entry.value, refuse);
  const items = entry.value.items.map((item) => inlineText(item, refuse));
  const line = `${lead}[${items.join(', ')}]`;
  return line.length <= MAX_LINE_LENGTH || items.length < 2 ? line : `${lead}[\n  ${items.join(',\n  ')},\n]`;
}

function inlineText(node: Value, refuse: Refuse): string {
  switch (node.kind) {
    case 'object': {
      const pairs = node.entries.map((entry) => `${keyText(entry, refuse)} = ${inlineText(entry.value, refuse)}`);
      return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
    }
    case 'array':
      return `[${node.items.map((item) => inlineText(item, refuse)).join(', ')}]`;
    case 'string':
      return DATE_TYPE.test(node.type ?? '') && DATE_OF_1_0.test(node.value)
        ? node.value
        : quote(node.value, node, refuse);
    case 'integer':
      return integerText(node, refuse);
    case 'float':
      return Number.isNaN(node.value) ? 'nan' : floatText(node.value).replace('Infinity', 'inf');
    case 'boolean':
      return `${node.value}`;
    default:
      refuse(node, `TOML has no ${node.kind}`);
      return '';
  }
}

function keyText(entry: ValueEntry, refuse: Refuse): string {
  return BARE_KEY.test(entry.key) ? entry.key : quote(entry.key, entry, refuse);
}

function quote(text: string, subject: Value | ValueEntry, refuse: Refuse): string {
  if (!text.isWellFormed()) refuse(subject, 'the text contains half of a surrogate pair');
  return JSON.stringify(text).replaceAll('\x7f', '\\u007f');
}
