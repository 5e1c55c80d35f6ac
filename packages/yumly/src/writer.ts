import { floatText, type ObjectValue, type Refuse, type Value, type ValueEntry } from '@polyconf/core';
import {
  backslashEscape,
  basicScalarText,
  isBoolean,
  isOrdinaryText,
  joinEach,
  refuseNulAndLoneSurrogates,
} from '@polyconf/core/internal/dialect';

export const INDENT = '    ';
const NAME = /^[A-Za-z_][\w./-]*$/;
const ESCAPED = /["\\\n\t]/g;

export function write(root: ObjectValue, refuse: Refuse): string {
  return joinEach(root.entries, (entry) => {
    if (entry.key === 'include' && entry.value.kind !== 'object') {
      refuse(entry, 'at the root of a Yumly file, include can name only a block');
    }
    return `${writeEntry(entry, '', refuse)}\n`;
  });
}

export function writeEntry(entry: ValueEntry, indent: string, refuse: Refuse): string {
  const { key, value } = entry;
  if (isBoolean(key)) refuse(entry, 'a boolean cannot be a Yumly key');
  if (!NAME.test(key)) refuse(entry, 'a Yumly key is a letter or _, followed by ASCII letters, digits and _ . / -');
  if (value.kind !== 'object') return `${key} = ${writeValue(value, refuse)}`;
  const inner = indent + INDENT;
  const body = joinEach(value.entries, (child) => inner + writeEntry(child, inner, refuse), ',\n');
  return body ? `(${key}) {\n${body}\n${indent}}` : `(${key}) {}`;
}

/** Writes a value on one line, which an object has no form for. */
export function writeValue(node: Value, refuse: Refuse): string {
  switch (node.kind) {
    case 'string':
      if (isOrdinaryText(node.value)) return `"${node.value}"`;
      refuseNulAndLoneSurrogates(node, 'Yumly', refuse);
      return `"${node.value.replace(ESCAPED, backslashEscape)}"`;
    case 'object':
      refuse(node, 'a Yumly array holds no objects');
      return '';
    case 'array': {
      let text = '';
      for (const item of node.items) text += `${text && ', '}${writeValue(item, refuse)}`;
      return `[${text}]`;
    }
    default:
      return basicScalarText(node, 'Yumly', refuse, floatText);
  }
}
