import { floatText, type ObjectValue, type Refuse, type Scalar, type Value, type ValueEntry } from '@polyconf/core';
import { isOrdinaryText, joinEach, type Warn } from '@polyconf/core/internal';
import { TYPE_NAMES } from './hints';
import { fitsType } from './numbers';
import { warnAboutDroppedQuotes } from './portability';
import { quote, type Style } from './quoting';
import { KEYWORDS } from './scalars';
import { toBase64 } from './strings';
import { LIKELY_ESCAPE, versionLine } from './version';

export const INDENT = '  ';
const NAME = /^[A-Za-z][\w-]*$/;
const CONTROL = /^\$[A-Za-z][\w-]*$/;
const RESERVED = /* @__PURE__ */ reservedWords();

/** The words that the BarkML crate reserves, so that a key must be quoted. */
function reservedWords(): Set<string> {
  return new Set([...KEYWORDS.keys(), ...TYPE_NAMES, 'section', 'block', 'module', 'use', 'as', 'schema']);
}

export function write(root: ObjectValue, refuse: Refuse, warn?: Warn): string {
  if (warn) warnAboutDroppedQuotes(root, warn);
  const text = writeStatements(root, '', refuse, '0.8');
  // A backslash that looks like an escape gets a warning on loading, unless the file names its version.
  return LIKELY_ESCAPE.test(text) ? `${versionLine('0.8')}\n${text}` : text;
}

export function write010(root: ObjectValue, refuse: Refuse): string {
  return `${versionLine('0.10')}\n${writeStatements(root, '', refuse, '0.10')}`;
}

function writeStatements({ entries }: ObjectValue, indent: string, refuse: Refuse, style: Style): string {
  return joinEach(entries, (entry) => `${indent}${writeStatement(entry, indent, refuse, style)}\n`);
}

export function writeStatement(entry: ValueEntry, indent: string, refuse: Refuse, style: Style): string {
  const { key, value } = entry;
  if (key[0] === '$' && style !== '0.10' && CONTROL.test(key))
    return `${key} = ${writeValue(value, indent, refuse, style)}`;
  if (value.kind !== 'object') return writeAssignment(entry, indent, refuse, style);
  const body = writeStatements(value, indent + INDENT, refuse, style);
  return `${writeKey(entry, refuse, style)} {${body && `\n${body}${indent}`}}`;
}

export function writeAssignment(entry: ValueEntry, indent: string, refuse: Refuse, style: Style): string {
  return `${writeKey(entry, refuse, style)} = ${writeValue(entry.value, indent, refuse, style)}`;
}

function writeKey(entry: ValueEntry, refuse: Refuse, style: Style): string {
  const { key } = entry;
  const isBare = NAME.test(key) && !RESERVED.has(key);
  return isBare ? key : quote(key, entry, refuse, style);
}

export function writeValue(node: Value, indent: string, refuse: Refuse, style: Style): string {
  switch (node.kind) {
    case 'string':
      if (isOrdinaryText(node.value)) return `"${node.value}"`;
      return quote(node.value, node, refuse, style);
    case 'integer':
      return `${node.value}${suffixOf(node, refuse)}`;
    case 'float':
      if (!Number.isFinite(node.value)) refuse(node, 'BarkML has no NaN and no infinities');
      return withPoint(floatText(node.value));
    case 'bytes':
      return `b'${toPaddedBase64(node.value)}'`;
    case 'object': {
      const children = node.entries.map((entry) => writeAssignment(entry, indent + INDENT, refuse, style));
      return `{${onePerLine(children, indent)}}`;
    }
    case 'array': {
      if (node.items.some(({ kind }) => kind === 'object' || kind === 'array')) {
        return `[${onePerLine(
          node.items.map((item) => writeValue(item, indent + INDENT, refuse, style)),
          indent,
        )}]`;
      }
      let inline = '';
      for (const item of node.items) inline += `${inline && ', '}${writeValue(item, indent, refuse, style)}`;
      return `[${inline}]`;
    }
    default:
      return `${node.value}`;
  }
}

function toPaddedBase64(bytes: Uint8Array): string {
  const digits = toBase64(bytes).replaceAll('-', '+').replaceAll('_', '/');
  return digits.padEnd(Math.ceil(digits.length / 4) * 4, '=');
}

function withPoint(float: string): string {
  return float.includes('e') ? float.replace(/^(-?\d+)e/, '$1.0e').replace('e+', 'e') : float;
}

function onePerLine(children: readonly string[], indent: string): string {
  let text = '';
  for (const child of children) text += `${text && ','}\n${indent}${INDENT}${child}`;
  return text && `${text}\n${indent}`;
}

function suffixOf(node: Scalar<'integer'>, refuse: Refuse): string {
  const { value } = node;
  if (typeof value === 'number' || fitsType(value, 'i64')) return '';
  const suffix = ['u64', 'i128', 'u128'].find((type) => fitsType(value, type));
  if (!suffix) refuse(node, 'BarkML has no integers beyond 128 bits');
  return suffix ?? '';
}
