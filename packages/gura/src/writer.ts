import {
  type ArrayValue,
  floatText,
  integerText,
  type ObjectValue,
  type Refuse,
  type Value,
  type ValueEntry,
} from '@polyconf/core';
import { isOrdinaryText, joinEach, rejectLoneSurrogates, unicodeEscape, type Warn } from '@polyconf/core/internal';
import { BARE_KEY } from './lexical';
import { warnAboutValues } from './portability';
import { nonFiniteText } from './scalars';

export const INDENT = '    ';
const ESCAPED_IN_STRING = /["\\$\0-\x1f\x7f]/g;
const ESCAPED_IN_KEY = /[`\\\0-\x1f\x7f]/g;
const CONTROL_ESCAPES: Readonly<Record<string, string>> = {
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\f': '\\f',
  '\r': '\\r',
};

export function write(root: ObjectValue, refuse: Refuse, warn?: Warn): string {
  if (warn) warnAboutValues(root, warn);
  return root.entries.length === 0 ? '' : `${writePairs(root, '', refuse)}\n`;
}

/** Writes an object's lines, without a line end after the last: in an array a comma goes there. */
export function writePairs({ entries }: ObjectValue, indent: string, refuse: Refuse): string {
  return joinEach(
    entries,
    (entry) => `${indent}${writeKey(entry, refuse)}${writeRest(entry.value, indent, refuse)}`,
    '\n',
  );
}

/** Writes what follows a key, from its colon on. */
export function writeRest(node: Value, indent: string, refuse: Refuse): string {
  return hasPairs(node) ? `:\n${writePairs(node, indent + INDENT, refuse)}` : `: ${writeValue(node, indent, refuse)}`;
}

function writeKey(entry: ValueEntry, refuse: Refuse): string {
  const { key } = entry;
  if (BARE_KEY.test(key)) return key;
  if (key === '') refuse(entry, 'Gura has no empty key');
  rejectLoneSurrogates(key, entry, refuse);
  return `\`${key.replace(ESCAPED_IN_KEY, escapeCharacter)}\``;
}

/** Writes any value except an object with keys, which cannot share its key's line. */
export function writeValue(node: Value, indent: string, refuse: Refuse): string {
  switch (node.kind) {
    case 'string':
      if (isOrdinaryText(node.value)) return `"${node.value}"`;
      rejectLoneSurrogates(node.value, node, refuse);
      return `"${node.value.replace(ESCAPED_IN_STRING, escapeCharacter)}"`;
    case 'integer':
      return integerText(node, refuse);
    case 'float':
      return nonFiniteText(node.value) ?? floatText(node.value);
    case 'array':
      return writeArray(node, indent, refuse);
    case 'object':
      return 'empty';
    case 'bytes':
      refuse(node, 'Gura has no bytes');
      return '';
    default:
      return `${node.value}`;
  }
}

function writeArray({ items }: ArrayValue, indent: string, refuse: Refuse): string {
  if (!items.some((item) => hasPairs(item) || (item.kind === 'array' && item.items.length > 0))) {
    let inline = '';
    for (const item of items) inline += `${inline && ', '}${writeValue(item, indent, refuse)}`;
    return `[${inline}]`;
  }
  const inner = indent + INDENT;
  let text = '';
  for (const item of items) {
    text += text && ',\n';
    text += hasPairs(item) ? writePairs(item, inner, refuse) : inner + writeValue(item, inner, refuse);
  }
  return `[\n${text}\n${indent}]`;
}

export function hasPairs(node: Value): node is ObjectValue & { readonly entries: { readonly 0: ValueEntry } } {
  return node.kind === 'object' && node.entries.length > 0;
}

function escapeCharacter(character: string): string {
  return (
    CONTROL_ESCAPES[character] ??
    (character < ' ' || character === '\x7f' ? unicodeEscape(character) : `\\${character}`)
  );
}
