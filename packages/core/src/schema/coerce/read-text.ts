// Reads a text as one given type. `candidates.ts` decides which types to try.

import type { EnvUse, Scalar, ScalarNode } from '../../ast/ast';
import { exactInteger } from '../../ast/integers';
import type { Value } from '../../ast/value';
import { accepts, isContainerVariant, type SchemaNode, schemaAt } from '../introspect/schema-node';
import { readJsonText } from './json-text';

export type StringNode = Scalar<'string'>;

/** The value tree has no kind for dates, so a date stays a string there. The schema is given `date` in its place. */
export interface DateNode extends StringNode {
  readonly date: Date;
}

export const BOOLEAN_HINT = 'write true/false, 1/0, yes/no or on/off';
export const JSON_HINT = 'write it as valid JSON';

export const INTEGER = /^[+-]?\d+$/;
const FLOAT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** The offset may be short, as in YAML's `-5`, PostgreSQL's `+00` and the `+0100` of `date +%z`. */
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:(Z)|([+-])(\d\d|\d$)(?::?(\d\d))?)?)?$/i;
/** A first item that opens with a bracket and is still no JSON: `[::1]`, `[::1]:80` or `{id}.log`. */
const BRACKETED_ITEM = /^\s*(?:\[[\da-f]*:[\da-f]*:[^\]"]*\]|(?:\[[^[\]"',]*\]|\{[^{}"',:]*\})[^\s,\]}])/i;

/** An item can be read as a list of one item in turn. Under a recursive schema, that would have no end. */
const MAX_LIST_DEPTH = 3;

/** How many lists each item has been split from. */
const listDepths = /* @__PURE__ */ new WeakMap<Value, number>();

/** Whether a node is text whose type the schema decides: a whole variable, or a string of an untyped dialect. */
export function isEnvText(node: Value): node is StringNode & ({ readonly env: EnvUse } | { readonly untyped: true }) {
  return node.kind === 'string' && (node.untyped || node.env?.role === 'whole' || node.env?.role === 'default');
}

export function isDateNode(node: Value): node is DateNode {
  return 'date' in node;
}

/** Reads the whole of a text as a `number`, `bigint`, `boolean` or `null`. */
export function readAs(type: string, text: string): number | bigint | boolean | null | undefined {
  if (type === 'null') return text === 'null' ? null : undefined;
  if (type === 'boolean') {
    return /^(?:true|1|yes|on)$/i.test(text) || (/^(?:false|0|no|off)$/i.test(text) ? false : undefined);
  }
  if (INTEGER.test(text)) {
    const integer = exactInteger(text);
    if (type === 'bigint' && integer !== undefined) return BigInt(integer);
    // An integer that a number would round stays text, for the schema to reject.
    return type === 'number' && typeof integer === 'number' ? integer : undefined;
  }
  return type === 'number' && FLOAT.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** Like `readAs`, for a node. It also reads the type `date`. */
export function readScalar(node: StringNode, type: string): ScalarNode | undefined {
  if (type === 'date') return readDate(node);
  const value = readAs(type, node.value);
  if (value === undefined) return undefined;
  if (value === null) return { ...node, kind: 'null', value };
  if (typeof value === 'boolean') return { ...node, kind: 'boolean', value };
  if (typeof value === 'bigint') return { ...node, kind: 'integer', value };
  return { ...node, kind: INTEGER.test(node.value) ? 'integer' : 'float', value };
}

/** Reads text as a number or a boolean, if `kind` is one of those. */
export function readAsKind(node: StringNode, kind: Value['kind']): ScalarNode | undefined {
  if (kind === 'integer') return readScalar(node, 'number') ?? readScalar(node, 'bigint');
  return kind === 'float' || kind === 'boolean' ? readScalar(node, kind === 'float' ? 'number' : kind) : undefined;
}

/** Reads text as JSON, if it opens an array or an object and the schema accepts that. */
export function readJson(node: StringNode, schemaNode: SchemaNode, maxDepth: number): Value | undefined {
  const opener = node.value.trimStart().charAt(0);
  const isWanted = opener === '[' ? accepts(schemaNode, 'array') : opener === '{' && accepts(schemaNode, 'object');
  return isWanted ? readJsonText(node, maxDepth) : undefined;
}

/**
 * Reads `a, b` as an array of texts. A comma may end it. Broken JSON is no list. Neither is text with an empty item,
 * which is probably an unset variable, or with an item of several lines, which is probably several items.
 */
export function readList(node: StringNode, schemaNode: SchemaNode): Value | undefined {
  const depth = listDepths.get(node) ?? 0;
  if (!accepts(schemaNode, 'array') || depth >= MAX_LIST_DEPTH) return undefined;
  if (/^\s*[[{]/.test(node.value) && !BRACKETED_ITEM.test(node.value)) return undefined;
  const { variants } = schemaAt(schemaNode, 0);
  if (variants.length > 0 && variants.every(isContainerVariant)) return undefined;
  const texts = node.value.split(',').map((text) => text.trim());
  if (texts.length > 1 && texts.at(-1) === '') texts.pop();
  if (texts.some((text) => !text || text.includes('\n'))) return undefined;
  const items = texts.map((value) => ({ ...node, value }));
  for (const item of items) listDepths.set(item, depth + 1);
  return { kind: 'array', items, source: node.source, start: node.start, end: node.end };
}

/** Whether a node is an item that `readList` has split off. */
export function isListItem(node: Value): boolean {
  return listDepths.has(node);
}

/** As in JavaScript, a date alone is in UTC, and a time without an offset is local. */
function readDate(node: StringNode): DateNode | undefined {
  const [, day, time, utc = '', sign, hours = '', minutes = '00'] = ISO_DATE.exec(node.value) ?? [];
  // `Date` would turn February 30 into a day in March.
  if (!day || !new Date(day).toJSON()?.startsWith(day)) return undefined;
  const offset = sign ? `${sign}${hours.padStart(2, '0')}:${minutes}` : utc.toUpperCase();
  const date = new Date(time ? `${day}T${time}${offset}` : day);
  return Number.isNaN(date.getTime()) ? undefined : { ...node, date };
}
