import { floatText, type ObjectValue, type Refuse, type Value, type ValueEntry } from '@polyconf/core';
import {
  backslashEscape,
  basicScalarText,
  isBoolean,
  isOrdinaryText,
  joinEach,
  rejectNulAndLoneSurrogates,
} from '@polyconf/core/internal';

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
  return `${value.kind === 'object' ? `(${key})` : `${key} =`} ${writeValue(value, indent, refuse)}`;
}

/** An array stays on one line unless it contains an object. */
export function writeValue(node: Value, indent: string, refuse: Refuse): string {
  switch (node.kind) {
    case 'string':
      if (isOrdinaryText(node.value)) return `"${node.value}"`;
      rejectNulAndLoneSurrogates(node, 'Yumly', refuse);
      return `"${node.value.replace(ESCAPED, backslashEscape)}"`;
    case 'object': {
      const inner = indent + INDENT;
      const body = joinEach(node.entries, (child) => inner + writeEntry(child, inner, refuse), ',\n');
      return body ? `{\n${body}\n${indent}}` : '{}';
    }
    case 'array': {
      if (holdsObject(node)) {
        const inner = indent + INDENT;
        return `[\n${joinEach(node.items, (item) => inner + writeValue(item, inner, refuse), ',\n')}\n${indent}]`;
      }
      let text = '';
      for (const item of node.items) text += `${text && ', '}${writeValue(item, indent, refuse)}`;
      return `[${text}]`;
    }
    default:
      return basicScalarText(node, 'Yumly', refuse, floatText);
  }
}

function holdsObject(node: Value): boolean {
  return node.kind === 'object' || (node.kind === 'array' && node.items.some(holdsObject));
}
