// What the text of a variable can be read as.
import type { EnvUse, Scalar, ScalarNode } from '../../ast/ast';
import { exactInteger } from '../../ast/integers';
import { detailsOf } from '../../ast/source';
import type { Value } from '../../ast/value';
import {
  accepts,
  type Description,
  describeAt,
  isContainer,
  isOpaque,
  NULL_SHAPE,
  type Shape,
} from '../introspect/schema-node';
import { readJsonText } from './json-text';

export type Text = Scalar<'string'>;

export const BOOLEAN_HINT = 'write true/false, 1/0, yes/no or on/off';
export const JSON_HINT = 'write it as valid JSON';

export const INTEGER = /^[+-]?\d+$/;
const FLOAT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

const NUMBER: Shape = { type: 'number' };
const BIGINT: Shape = { type: 'bigint' };
const BOOLEAN: Shape = { type: 'boolean' };
const EVERY_SHAPE: readonly Shape[] = [NUMBER, BIGINT, BOOLEAN, NULL_SHAPE, { type: 'object' }, { type: 'array' }];
const SHAPES_BY_KIND: Partial<Record<Value['kind'], readonly Shape[]>> = {
  integer: [NUMBER, BIGINT],
  float: [NUMBER],
  boolean: [BOOLEAN],
};

/** Whether a node is the whole text of a variable, whose type is left open. */
export function isEnvText(node: Value): node is Text & { readonly env: EnvUse } {
  return node.kind === 'string' && (node.env?.role === 'whole' || node.env?.role === 'default');
}

export function takesText({ shapes }: Description, text: string): boolean {
  return shapes.some(({ type, values }) => type === 'string' || type === 'any' || values?.includes(text));
}

/**
 * Reads text as a scalar. Where the schema takes it as text, it stays so, unless it overrides a number or a boolean and
 * can be one too. Elsewhere it becomes the first thing wanted that it wholly is.
 */
export function convertText(node: Text, description: Description): ScalarNode {
  const { shapes } = description;
  if (shapes.length > 0 && !takesText(description, node.value)) {
    const scalar = firstScalar(node, shapes);
    return !scalar || (scalar.kind === 'null' && mayTakeAnyText(description)) ? node : scalar;
  }
  const { replaces } = detailsOf(node.source);
  const alike = replaces && readAsKind(node, replaces);
  const isTaken = (shape: Shape): boolean =>
    shape.type === typeof alike?.value || !!shape.values?.includes(alike?.value);
  return alike && (isOpaque(description) || shapes.some(isTaken)) ? alike : node;
}

/** Reads text as a scalar of the kind that another value has. */
export function readAsKind(node: Text, kind: Value['kind']): ScalarNode | undefined {
  return firstScalar(node, SHAPES_BY_KIND[kind] ?? []);
}

/** Reads text as the schema's look says: a scalar if it can be, and else a container. */
export function readText(node: Text, description: Description, maxDepth: number): Value {
  const scalar = convertText(node, description);
  if (scalar !== node || takesText(description, node.value) || mayTakeAnyText(description)) return scalar;
  return readJson(node, description, maxDepth) ?? readList(node, description) ?? node;
}

/** Where a schema may succeed with text that its look refuses, a list or a null waits until it has refused. */
function mayTakeAnyText({ catches, isShielded, shapes }: Description): boolean {
  return !!catches || !!isShielded || shapes.some(({ coerces, type }) => coerces && type === 'date');
}

/** Everything that text can be read as and the schema might take, for when it has refused the first reading. */
export function allReadings(node: Text, description: Description, maxDepth: number): Value[] {
  const shapes = possibleShapes(description);
  const scalars = shapes.flatMap((shape) => firstScalar(node, [shape]) ?? []);
  const container = readJson(node, { shapes }, maxDepth) ?? readList(node, { shapes });
  const isText = description.shapes.length === 0 || takesText(description, node.value);
  return [...(isText ? [node] : []), ...scalars, ...(container ? [container] : [])];
}

/** Where a schema takes anything, what it pipes that into is the best guide. */
function possibleShapes({ shapes }: Description): readonly Shape[] {
  if (shapes.length === 0) return EVERY_SHAPE;
  return shapes.flatMap((shape) => {
    return shape.type === 'any' ? (shape.next ? possibleShapes(shape.next) : EVERY_SHAPE) : shape;
  });
}

/** Reads text as JSON, if it opens as a container that is wanted. */
export function readJson(node: Text, description: Description, maxDepth: number): Value | undefined {
  const opener = node.value.trimStart().charAt(0);
  const isWanted = opener === '[' ? accepts(description, 'array') : opener === '{' && accepts(description, 'object');
  return isWanted ? readJsonText(node, maxDepth) : undefined;
}

/**
 * Reads `a, b` as a list of texts. An empty item is more likely a variable that was never set, and one of several lines
 * may be meant as several, so neither makes a list.
 */
function readList(node: Text, description: Description): Value | undefined {
  if (!accepts(description, 'array') || /^\s*[[{]/.test(node.value)) return undefined;
  const { shapes } = describeAt(description, 0);
  const texts = node.value.split(',').map((text) => text.trim());
  if (texts.some((text) => !text || text.includes('\n')) || (shapes.length > 0 && shapes.every(isContainer)))
    return undefined;
  const { source, start, end } = node;
  return { kind: 'array', items: texts.map((value) => ({ ...node, value })), source, start, end };
}

function firstScalar(node: Text, shapes: readonly Shape[]): ScalarNode | undefined {
  const text = node.value;
  for (const { type, values } of shapes) {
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
