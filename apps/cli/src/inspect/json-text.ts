// Prints any value as JSON. Bytes, NaN and the infinities, which JSON lacks, become strings.

import type { KeyPath, ObjectValue, Value } from '@polyconf/core';
import { formatPath, mapChildren, writerOf, writeTree } from '@polyconf/core/internal';
import { chosenDialect } from 'polyconf/internal';

/** A text, and a note for each kind of value that it could not show exactly. */
export interface PrintedText {
  readonly text: string;
  readonly notes: readonly string[];
}

type OnStringified = (kind: Value['kind'], path: KeyPath) => void;

const PATHS_NAMED = 5;
const json = /* @__PURE__ */ chosenDialect({ dialect: 'json' });

/** Prints indented JSON, with notes on the values that became strings. `base` is the path of `value`. */
export function showJson(value: Value, base: KeyPath = []): PrintedText {
  const paths = new Map<Value['kind'], string[]>();
  const text = jsonText(value, (kind, path) => {
    if (!paths.has(kind)) paths.set(kind, []);
    paths.get(kind)?.push(formatPath([...base, ...path]));
  });
  const notes = Array.from(paths, ([kind, all]) => {
    const what = kind === 'bytes' ? 'bytes are shown as base64 strings' : 'NaN and infinities are shown as strings';
    const more = all.length > PATHS_NAMED ? ` and ${all.length - PATHS_NAMED} more` : '';
    return `${what}: ${all.slice(0, PATHS_NAMED).join(', ')}${more}`;
  });
  return { text, notes };
}

export function inlineJson(value: Value): string {
  return jsonText(value).replaceAll(',\n', ', \n').replace(/\n */g, '');
}

function jsonText(value: Value, onStringified?: OnStringified): string {
  const shown = withJsonScalars(value, [], onStringified);
  if (shown.kind === 'object') return writeTree(writerOf(json), shown).trimEnd();
  // The writer only takes an object, so the value is wrapped in one, which is then cut from the text.
  const entries = [{ key: '', start: 0, keyStart: 0, keyEnd: 0, value: shown }];
  const wrapper: ObjectValue = { kind: 'object', entries, source: value.source, start: 0, end: 0 };
  return writeTree(writerOf(json), wrapper).slice('{\n  "": '.length, -'\n}\n'.length).replaceAll('\n  ', '\n');
}

function withJsonScalars(node: Value, path: (string | number)[], onStringified: OnStringified | undefined): Value {
  if (node.kind === 'object' || node.kind === 'array') {
    return mapChildren(node, (child, segment) => {
      path.push(segment);
      const shown = withJsonScalars(child, path, onStringified);
      path.pop();
      return shown;
    });
  }
  if (node.kind !== 'bytes' && (node.kind !== 'float' || Number.isFinite(node.value))) return node;
  onStringified?.(node.kind, path);
  return { ...node, kind: 'string', value: node.kind === 'bytes' ? base64(node.value) : `${node.value}` };
}

function base64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}
