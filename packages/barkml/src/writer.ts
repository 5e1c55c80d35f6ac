import { floatText, type ObjectValue, type Refuse, type Scalar, type Value, type ValueEntry } from '@polyconf/core';
import { isOrdinaryText, joinEach, refuseLoneSurrogates } from '@polyconf/core/internal/dialect';
import { TYPE_NAMES } from './hints';
import { fitsType } from './numbers';
import { KEYWORDS } from './scalars';
import { toBase64 } from './strings';

export const INDENT = '  ';
const NAME = /^[A-Za-z][\w-]*$/;
const CONTROL = /^\$[A-Za-z][\w-]*$/;
const RESERVED = /* @__PURE__ */ reservedWords();

/** What the original takes for syntax. */
function reservedWords(): Set<string> {
  return new Set([...KEYWORDS.keys(), ...TYPE_NAMES, 'section', 'block', 'module', 'use', 'as', 'schema']);
}

export function write(root: ObjectValue, refuse: Refuse): string {
  return writeStatements(root, '', refuse);
}

function writeStatements({ entries }: ObjectValue, indent: string, refuse: Refuse): string {
  return joinEach(entries, (entry) => `${indent}${writeStatement(entry, indent, refuse)}\n`);
}

export function writeStatement(entry: ValueEntry, indent: string, refuse: Refuse): string {
  const { key, value } = entry;
  if (key[0] === '$' && CONTROL.test(key)) return `${key} = ${writeValue(value, indent, refuse)}`;
  if (value.kind !== 'object') return writeAssignment(entry, indent, refuse);
  const body = writeStatements(value, indent + INDENT, refuse);
  return `${writeKey(entry, refuse)} {${body && `\n${body}${indent}`}}`;
}

export function writeAssignment(entry: ValueEntry, indent: string, refuse: Refuse): string {
  return `${writeKey(entry, refuse)} = ${writeValue(entry.value, indent, refuse)}`;
}

function writeKey(entry: ValueEntry, refuse: Refuse): string {
  const { key } = entry;
  const isBare = NAME.test(key) && !RESERVED.has(key);
  return isBare ? key : quote(key, entry, refuse);
}

export function writeValue(node: Value, indent: string, refuse: Refuse): string {
  switch (node.kind) {
    case 'string':
      if (isOrdinaryText(node.value)) return `"${node.value}"`;
      return quote(node.value, node, refuse);
    case 'integer':
      return `${node.value}${suffixOf(node, refuse)}`;
    case 'float':
      if (!Number.isFinite(node.value)) refuse(node, 'BarkML has no NaN and no infinities');
      return withPoint(floatText(node.value));
    case 'bytes':
      return `b'${toBase64(node.value)}'`;
    case 'object': {
      const members = node.entries.map((entry) => writeAssignment(entry, indent + INDENT, refuse));
      return `{${oneALine(members, indent)}}`;
    }
    case 'array': {
      if (node.items.some(({ kind }) => kind === 'object' || kind === 'array')) {
        return `[${oneALine(
          node.items.map((item) => writeValue(item, indent + INDENT, refuse)),
          indent,
        )}]`;
      }
      let inline = '';
      for (const item of node.items) inline += `${inline && ', '}${writeValue(item, indent, refuse)}`;
      return `[${inline}]`;
    }
    default:
      return `${node.value}`;
  }
}

function withPoint(float: string): string {
  return float.includes('e') ? float.replace(/^(-?\d+)e/, '$1.0e').replace('e+', 'e') : float;
}

function oneALine(members: readonly string[], indent: string): string {
  let text = '';
  for (const member of members) text += `${text && ','}\n${indent}${INDENT}${member}`;
  return text && `${text}\n${indent}`;
}

function suffixOf(node: Scalar<'integer'>, refuse: Refuse): string {
  const { value } = node;
  if (typeof value === 'number' || fitsType(value, 'i64')) return '';
  const suffix = ['u64', 'i128', 'u128'].find((type) => fitsType(value, type));
  if (!suffix) refuse(node, 'BarkML has no integers beyond 128 bits');
  return suffix ?? '';
}

function quote(text: string, culprit: Value | ValueEntry, refuse: Refuse): string {
  refuseLoneSurrogates(text, culprit, refuse);
  if (text.includes('\r\n')) refuse(culprit, 'BarkML has no escapes, and reads CRLF as LF');
  if (!text.includes('"')) return `"${text}"`;
  if (text.includes("'")) refuse(culprit, 'BarkML has no escapes, so a text cannot hold both kinds of quote');
  return `'${text}'`;
}
