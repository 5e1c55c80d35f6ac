import type { ObjectValue, Refuse, Scalar, Value, ValueEntry } from '@polyconf/core';
import {
  basicScalarText,
  isOrdinaryText,
  joinEach,
  rejectLoneSurrogates,
  rejectNulAndLoneSurrogates,
} from '@polyconf/core/internal';
import { FORBIDDEN_IN_KEY, mayBeChildless } from './lexical';
import { hasPairedQuotes } from './strings';

export const INDENT = '    ';
const PLAIN_KEY = /^[A-Za-z_]\w*$/;
const NOT_INLINE = /["\n\r]/;

export function write(root: ObjectValue, refuse: Refuse): string {
  return root.entries.length === 0 ? '' : `${writeEntries(root, '', refuse).slice(1)}\n`;
}

/** Writes each entry after a line break. */
function writeEntries({ entries }: ObjectValue, indent: string, refuse: Refuse): string {
  return joinEach(entries, (entry) => `\n${indent}${writeKey(entry, refuse)}${writeRest(entry.value, indent, refuse)}`);
}

function writeKey(entry: ValueEntry, refuse: Refuse): string {
  const { key, value } = entry;
  if (value.kind === 'object' && value.entries.length === 0 && !mayBeChildless(key)) {
    refuse(value, 'CLEO writes an empty object as a key alone, which this key may not be');
  }
  if (PLAIN_KEY.test(key)) return key;
  if (FORBIDDEN_IN_KEY.test(key)) refuse(entry, 'a CLEO key cannot hold white space or a control character');
  if (/^(?:[#"*]|$)/.test(key)) refuse(entry, 'a CLEO key cannot be empty, or start with #, " or *');
  rejectLoneSurrogates(key, entry, refuse);
  return key;
}

/** Writes what follows a key or `*`: a space and a value, the lines of its children, or nothing. */
export function writeRest(node: Value, indent: string, refuse: Refuse): string {
  switch (node.kind) {
    case 'string':
      if (isOrdinaryText(node.value)) return ` "${node.value}"`;
      rejectNulAndLoneSurrogates(node, 'CLEO', refuse);
      return NOT_INLINE.test(node.value) ? writeChunks(node, indent + INDENT, refuse) : ` "${node.value}"`;
    case 'object':
      return writeEntries(node, indent + INDENT, refuse);
    case 'array': {
      if (node.items.length === 0) refuse(node, 'CLEO has no empty list');
      const inner = indent + INDENT;
      let text = '';
      for (const item of node.items) text += `\n${inner}*${writeRest(item, inner, refuse)}`;
      return text;
    }
    default:
      return ` ${basicScalarText(node, 'CLEO', refuse)}`;
  }
}

function writeChunks(node: Scalar<'string'>, indent: string, refuse: Refuse): string {
  const lines = node.value.split('\n');
  if (node.value.includes('\r')) refuse(node, 'a CLEO string cannot hold a carriage return');
  if (!lines.every(hasPairedQuotes)) refuse(node, 'each line of a CLEO string must have an even number of quotes');
  return lines.map((line) => `\n${indent}"${line}`).join('');
}
