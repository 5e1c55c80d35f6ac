import type { ObjectValue, Refuse, Value, ValueEntry } from '@polyconf/core';
import { backslashEscape, basicScalarText, isBoolean, joinEach, rejectLoneSurrogates } from '@polyconf/core/internal';
import { NUMBER } from './lexical';

export const INDENT = '  ';
const BARE_KEY = /^[A-Za-z_][\w-]*$/;
const BARE_STRING = /^[\w/.~-][^\0- {}[\]#"\x7f-\uffff]*(?<!,)$/;
const ESCAPED = /["\\\0-\x1f\x7f]/g;

/** Writes the specification's canonical form. */
export function write(root: ObjectValue, refuse: Refuse): string {
  return writeEntries(root, '', refuse);
}

function writeEntries({ entries }: ObjectValue, indent: string, refuse: Refuse): string {
  return joinEach(
    entries,
    (entry) => `${indent}${writeKey(entry, refuse)} ${writeValue(entry.value, indent, refuse)}\n`,
  );
}

function writeKey(entry: ValueEntry, refuse: Refuse): string {
  const { key } = entry;
  if (BARE_KEY.test(key) && !isBoolean(key)) return key;
  if (key === '') refuse(entry, 'VIBE has no empty key');
  return quote(key, entry, refuse);
}

export function writeValue(node: Value, indent: string, refuse: Refuse): string {
  switch (node.kind) {
    case 'string': {
      const text = node.value;
      return BARE_STRING.test(text) && !isBoolean(text) && !NUMBER.test(text) ? text : quote(text, node, refuse);
    }
    case 'object':
      return node.entries.length === 0 ? '{}' : `{\n${writeEntries(node, indent + INDENT, refuse)}${indent}}`;
    case 'array': {
      const inner = indent + INDENT;
      let text = '';
      for (const item of node.items) text += `${inner}${writeItem(item, refuse)}\n`;
      return text ? `[\n${text}${indent}]` : '[]';
    }
    default:
      return basicScalarText(node, 'VIBE', refuse);
  }
}

export function writeItem(node: Value, refuse: Refuse): string {
  if (node.kind === 'object' || node.kind === 'array') refuse(node, 'a VIBE array cannot contain objects or arrays');
  return writeValue(node, '', refuse);
}

function quote(text: string, subject: Value | ValueEntry, refuse: Refuse): string {
  rejectLoneSurrogates(text, subject, refuse);
  return `"${text.replace(ESCAPED, backslashEscape)}"`;
}
