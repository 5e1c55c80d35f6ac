import type { ObjectValue, Refuse, Value, ValueEntry } from '@polyconf/core';
import {
  backslashEscape,
  basicScalarText,
  isBoolean,
  isOrdinaryText,
  joinEach,
  rejectNulAndLoneSurrogates,
} from '@polyconf/core/internal';

export const INDENT = '    ';
const NAME = /^[A-Za-z]\w*$/;
const ESCAPED = /["\\\n\t\r]/g;

export function write(root: ObjectValue, refuse: Refuse): string {
  return writePairs(root, '', refuse);
}

function writePairs({ entries }: ObjectValue, indent: string, refuse: Refuse): string {
  return joinEach(
    entries,
    (entry) => `${indent}${writeKey(entry, refuse)} ${writeValue(entry.value, indent, refuse)}\n`,
  );
}

function writeKey(entry: ValueEntry, refuse: Refuse): string {
  const { key } = entry;
  if (isBoolean(key)) refuse(entry, 'a boolean cannot be an SCF key');
  if (!NAME.test(key)) refuse(entry, 'an SCF key is a letter followed by ASCII letters, digits and underscores');
  return key;
}

export function writeValue(node: Value, indent: string, refuse: Refuse): string {
  switch (node.kind) {
    case 'string':
      if (isOrdinaryText(node.value)) return `"${node.value}"`;
      rejectNulAndLoneSurrogates(node, 'SCF', refuse);
      return `"${node.value.replace(ESCAPED, backslashEscape)}"`;
    case 'object':
      return node.entries.length === 0 ? '{}' : `{\n${writePairs(node, indent + INDENT, refuse)}${indent}}`;
    case 'array': {
      if (node.items.length === 0) refuse(node, 'SCF has no empty array: {} is an empty map');
      const inner = indent + INDENT;
      let text = '{\n';
      for (const item of node.items) text += `${inner}${writeValue(item, inner, refuse)}\n`;
      return `${text}${indent}}`;
    }
    default:
      return basicScalarText(node, 'SCF', refuse);
  }
}
