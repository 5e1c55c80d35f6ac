import type { Dialect, Value } from 'polyconf';
import {
  chosenDialect,
  formatPath,
  type KeyPath,
  mapChildren,
  type ObjectValue,
  printable,
  writeTree,
} from 'polyconf/internal';
import { note } from './terminal';

export const JSON_DIALECT: Dialect = chosenDialect({ dialect: 'json' });

const PATHS_NAMED = 5;

/** Writes any value as indented JSON. What JSON lacks becomes a string, and `onStandIn` hears of it. */
export function jsonText(value: Value, onStandIn?: (kind: Value['kind'], path: KeyPath) => void): string {
  const shown = withStandIns(value, [], onStandIn);
  if (shown.kind === 'object') return writeTree(JSON_DIALECT.write, shown).trimEnd();
  // The writer takes only an object, so the value goes under a key, which is then cut away.
  const entries = [{ key: '', start: 0, keyStart: 0, keyEnd: 0, value: shown }];
  const holder: ObjectValue = { kind: 'object', entries, source: value.source, start: 0, end: 0 };
  return writeTree(JSON_DIALECT.write, holder).slice('{\n  "": '.length, -'\n}\n'.length).replaceAll('\n  ', '\n');
}

/** Like `jsonText`, and says on standard error which values are stand-ins. `base` is the value's own path. */
export function jsonTextWithNotes(value: Value, base: KeyPath = []): string {
  const paths = new Map<Value['kind'], string[]>();
  const text = jsonText(value, (kind, path) => {
    if (!paths.has(kind)) paths.set(kind, []);
    paths.get(kind)?.push(formatPath([...base, ...path]));
  });
  for (const [kind, all] of paths) {
    const what = kind === 'bytes' ? 'bytes are shown as base64 strings' : 'NaN and infinities are shown as strings';
    const more = all.length > PATHS_NAMED ? ` and ${all.length - PATHS_NAMED} more` : '';
    note(`${what}: ${all.slice(0, PATHS_NAMED).join(', ')}${more}`);
  }
  return text;
}

/** Writes a value as JSON on one printable line. */
export function inlineJson(value: Value): string {
  return printableJson(jsonText(value).replaceAll(',\n', ', \n').replace(/\n */g, ''));
}

/** Escapes the control characters that JSON allows raw. The value stays the same. */
export function printableJson(json: string): string {
  return json.replace(/[^\0-~]/g, (character) =>
    printable(character) === character ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function withStandIns(node: Value, path: (string | number)[], onStandIn: Parameters<typeof jsonText>[1]): Value {
  if (node.kind === 'object' || node.kind === 'array') {
    return mapChildren(node, (child, step) => {
      path.push(step);
      const shown = withStandIns(child, path, onStandIn);
      path.pop();
      return shown;
    });
  }
  if (node.kind !== 'bytes' && (node.kind !== 'float' || Number.isFinite(node.value))) return node;
  onStandIn?.(node.kind, path);
  const value = node.kind === 'bytes' ? Buffer.from(node.value).toString('base64') : `${node.value}`;
  return { ...node, kind: 'string', value };
}
