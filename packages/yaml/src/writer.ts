import { floatText, integerText, type ObjectValue, type Refuse, type Value, type ValueEntry } from '@polyconf/core';

const INDENT = '  ';
/** YAML looks this far for the colon after a key. A longer key needs `?`. */
const MAX_IMPLICIT_KEY_LENGTH = 1024;

// Text is left unquoted only if YAML 1.1 reads it as text too, since many tools still use that version.
const BARE = /^[\p{L}_/][\p{L}\p{M}\p{N} _./:@+=()-]*$/u;
const NOT_BARE = /^(?:[yn]|yes|no|on|off|true|false|null|e[-+]?\d+)$|: |[: ]$/i;
const INVISIBLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
/** What a literal block would lose, or show badly. */
const NOT_FOR_BLOCK = /^\s|[ \t]$|[ \t]\n|\n\n$|[\0-\x08\v-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/;

export function write(root: ObjectValue, refuse: Refuse): string {
  const parts: string[] = [];
  writeValue(root, '', parts, refuse);
  return parts.join('');
}

/**
 * Writes a value up to the end of its last line. The caller has started its first line, and the others get `indent`.
 */
function writeValue(node: Value, indent: string, parts: string[], refuse: Refuse): void {
  const inner = indent + INDENT;
  if (node.kind === 'object' && node.entries.length > 0) {
    for (const [index, entry] of node.entries.entries()) {
      parts.push(index > 0 ? indent : '', keyText(entry, indent, refuse), isBlock(entry.value) ? `:\n${inner}` : ': ');
      writeValue(entry.value, inner, parts, refuse);
    }
  } else if (node.kind === 'array' && node.items.length > 0) {
    for (const [index, item] of node.items.entries()) {
      parts.push(index > 0 ? indent : '', '- ');
      writeValue(item, inner, parts, refuse);
    }
  } else {
    parts.push(leafText(node, indent, refuse), '\n');
  }
}

function isBlock(node: Value): boolean {
  return (node.kind === 'object' && node.entries.length > 0) || (node.kind === 'array' && node.items.length > 0);
}

function keyText(entry: ValueEntry, indent: string, refuse: Refuse): string {
  if (!entry.key.isWellFormed()) refuse(entry, 'the text contains half of a surrogate pair');
  const text = inlineText(entry.key);
  return text.length < MAX_IMPLICIT_KEY_LENGTH ? text : `? ${text}\n${indent}`;
}

function leafText(node: Value, indent: string, refuse: Refuse): string {
  switch (node.kind) {
    case 'object':
      return '{}';
    case 'array':
      return '[]';
    case 'string':
      if (!node.value.isWellFormed()) refuse(node, 'the text contains half of a surrogate pair');
      return node.value.includes('\n') && !NOT_FOR_BLOCK.test(node.value)
        ? blockText(node.value, indent)
        : inlineText(node.value);
    case 'integer':
      return integerText(node, refuse);
    case 'float':
      if (Number.isNaN(node.value)) return '.nan';
      // YAML 1.1 wants a point even before an exponent.
      return floatText(node.value)
        .replace('Infinity', '.inf')
        .replace(/^(-?\d)e/, '$1.0e');
    case 'bytes':
      return `!!binary "${btoa(Array.from(node.value, (byte) => String.fromCharCode(byte)).join(''))}"`;
    default:
      return `${node.value}`;
  }
}

function inlineText(text: string): string {
  if (text.length < MAX_IMPLICIT_KEY_LENGTH && BARE.test(text) && !NOT_BARE.test(text)) return text;
  return JSON.stringify(text).replace(INVISIBLE, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function blockText(text: string, indent: string): string {
  const [header, body] = text.endsWith('\n') ? ['|', text.slice(0, -1)] : ['|-', text];
  return `${header}\n${body.replace(/^(?=.)/gm, indent)}`;
}
