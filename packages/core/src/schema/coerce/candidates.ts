// What the text of a variable can be read as.
import type { EnvUse, Scalar, ScalarNode } from '../../ast/ast';
import { exactInteger } from '../../ast/integers';
import { detailsOf } from '../../ast/source';
import type { Value } from '../../ast/value';
import {
  accepts,
  isContainerVariant,
  isOpaque,
  NULL_VARIANT,
  type SchemaNode,
  type SchemaVariant,
  schemaAt,
} from '../introspect/schema-node';
import { readJsonText } from './json-text';

export type StringNode = Scalar<'string'>;

export const BOOLEAN_HINT = 'write true/false, 1/0, yes/no or on/off';
export const JSON_HINT = 'write it as valid JSON';

export const INTEGER = /^[+-]?\d+$/;
const FLOAT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

const NUMBER: SchemaVariant = { type: 'number' };
const BIGINT: SchemaVariant = { type: 'bigint' };
const BOOLEAN: SchemaVariant = { type: 'boolean' };
const EVERY_SHAPE: readonly SchemaVariant[] = [
  NUMBER,
  BIGINT,
  BOOLEAN,
  NULL_VARIANT,
  { type: 'object' },
  { type: 'array' },
];
const SHAPES_BY_KIND: Partial<Record<Value['kind'], readonly SchemaVariant[]>> = {
  integer: [NUMBER, BIGINT],
  float: [NUMBER],
  boolean: [BOOLEAN],
};

/** Whether a node is the whole text of a variable, whose type is left open. */
export function isEnvText(node: Value): node is StringNode & ({ readonly env: EnvUse } | { readonly untyped: true }) {
  return node.kind === 'string' && (node.untyped || node.env?.role === 'whole' || node.env?.role === 'default');
}

export function takesText({ variants }: SchemaNode, text: string): boolean {
  return variants.some(({ type, values }) => type === 'string' || type === 'any' || values?.includes(text));
}

/**
 * Reads text as a scalar. Where the schema takes it as text, it stays so, unless it overrides a number or a boolean and
 * can be one too. Elsewhere it becomes the first thing wanted that it wholly is.
 */
export function convertText(node: StringNode, description: SchemaNode): ScalarNode {
  const { variants } = description;
  if (variants.length > 0 && !takesText(description, node.value)) {
    const scalar = firstScalar(node, variants);
    return !scalar || (scalar.kind === 'null' && mayTakeAnyText(description)) ? node : scalar;
  }
  const { replaces } = detailsOf(node.source);
  const alike = replaces && readAsKind(node, replaces);
  const isTaken = (variant: SchemaVariant): boolean =>
    variant.type === typeof alike?.value || !!variant.values?.includes(alike?.value);
  return alike && (isOpaque(description) || variants.some(isTaken)) ? alike : node;
}

/** Reads text as a scalar of the kind that another value has. */
export function readAsKind(node: StringNode, kind: Value['kind']): ScalarNode | undefined {
  return firstScalar(node, SHAPES_BY_KIND[kind] ?? []);
}

/** Reads text as the schema's look says: a scalar if it can be, and else a container. */
export function readText(node: StringNode, description: SchemaNode, maxDepth: number): Value {
  const scalar = convertText(node, description);
  if (scalar !== node || takesText(description, node.value) || mayTakeAnyText(description)) return scalar;
  return readJson(node, description, maxDepth) ?? readList(node, description) ?? node;
}

/** Where a schema may succeed with text that its look refuses, a list or a null waits until it has refused. */
function mayTakeAnyText({ catches, isShielded, variants }: SchemaNode): boolean {
  return !!catches || !!isShielded || variants.some(({ coerces, type }) => coerces && type === 'date');
}

/** Everything that text can be read as and the schema might take, for when it has refused the first reading. */
export function allCandidates(node: StringNode, description: SchemaNode, maxDepth: number): Value[] {
  const variants = possibleShapes(description);
  const scalars = variants.flatMap((variant) => firstScalar(node, [variant]) ?? []);
  const container = readJson(node, { variants }, maxDepth) ?? readList(node, { variants });
  const isText = description.variants.length === 0 || takesText(description, node.value);
  return [...(isText ? [node] : []), ...scalars, ...(container ? [container] : [])];
}

/** Where a schema takes anything, what it pipes that into is the best guide. */
function possibleShapes({ variants }: SchemaNode): readonly SchemaVariant[] {
  if (variants.length === 0) return EVERY_SHAPE;
  return variants.flatMap((variant) => {
    return variant.type === 'any' ? (variant.next ? possibleShapes(variant.next) : EVERY_SHAPE) : variant;
  });
}

/** Reads text as JSON, if it opens as a container that is wanted. */
export function readJson(node: StringNode, description: SchemaNode, maxDepth: number): Value | undefined {
  const opener = node.value.trimStart().charAt(0);
  const isWanted = opener === '[' ? accepts(description, 'array') : opener === '{' && accepts(description, 'object');
  return isWanted ? readJsonText(node, maxDepth) : undefined;
}

/**
 * Reads `a, b` as a list of texts. An empty item is more likely a variable that was never set, and one of several lines
 * may be meant as several, so neither makes a list.
 */
function readList(node: StringNode, description: SchemaNode): Value | undefined {
  if (!accepts(description, 'array') || /^\s*[[{]/.test(node.value)) return undefined;
  const { variants } = schemaAt(description, 0);
  const texts = node.value.split(',').map((text) => text.trim());
  if (texts.some((text) => !text || text.includes('\n')) || (variants.length > 0 && variants.every(isContainerVariant)))
    return undefined;
  const { source, start, end } = node;
  return { kind: 'array', items: texts.map((value) => ({ ...node, value })), source, start, end };
}

function firstScalar(node: StringNode, variants: readonly SchemaVariant[]): ScalarNode | undefined {
  const text = node.value;
  for (const { type, values } of variants) {
    const value = values
      ? values.find((wanted) => readAs(wanted === null ? 'null' : typeof wanted, text) === wanted)
      : readAs(type, text);
    if (value === null) return { ...node, kind: 'null', value };
    if (typeof value === 'boolean') return { ...node, kind: 'boolean', value };
    if (typeof value === 'bigint') return { ...node, kind: 'integer', value };
    if (typeof value === 'number') return { ...node, kind: INTEGER.test(text) ? 'integer' : 'float', value };
  }
  return undefined;
}

export function readAs(type: string, text: string): number | bigint | boolean | null | undefined {
  if (type === 'null') return text === 'null' ? null : undefined;
  if (type === 'boolean') {
    return /^(?:true|1|yes|on)$/i.test(text) || (/^(?:false|0|no|off)$/i.test(text) ? false : undefined);
  }
  if (INTEGER.test(text)) {
    const integer = exactInteger(text);
    if (type === 'bigint' && integer !== undefined) return BigInt(integer);
    // An integer that a number would round is left as text, for the schema to refuse.
    return type === 'number' && typeof integer === 'number' ? integer : undefined;
  }
  return type === 'number' && FLOAT.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}
