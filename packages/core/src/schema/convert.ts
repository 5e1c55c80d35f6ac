import type { KeyPath, Scalar, ScalarNode } from '../tree/ast';
import { exactInteger } from '../tree/integers';
import type { ObjectValue, Value } from '../tree/value';
import { findEntry, mapChildren } from '../tree/walk';
import { accepts, knownKeys, type Shape, shapesAt } from './shapes';
import type { SchemaIssue } from './standard';

/** Settles what a document leaves open, as the schema wants it: the type of environment text, and of a bare `{}`. */
export function fitToShapes(node: Value, shapes: readonly Shape[]): Value {
  if (shapes.length === 0) return node;
  if (node.kind === 'string') return isEnvText(node) ? convertText(node, shapes) : node;
  if (node.kind !== 'object' && node.kind !== 'array') return node;
  if (node.kind === 'object' && node.maybeArray && accepts(shapes, 'array') && !accepts(shapes, 'object')) {
    return { kind: 'array', items: [], source: node.source, start: node.start, end: node.end };
  }
  const branches = node.kind === 'object' ? closestBranches(node, shapes) : shapes;
  return mapChildren(node, (child, step) => (isOpen(child) ? fitToShapes(child, shapesAt(branches, step)) : child));
}

/** Finds the environment text that `z.coerce` would misread: it takes `""` for 0, `"flase"` for true, and rounds. */
export function coercionIssues(node: Value, shapes: readonly Shape[], path: KeyPath = []): SchemaIssue[] {
  if (shapes.length === 0 || !isOpen(node)) return [];
  if (node.kind === 'string') {
    const { value: text } = node;
    const misreader = shapes.find(({ type, coerces }) => coerces && wouldMisread(type, text.trim()));
    if (!misreader || takesText(shapes, text)) return [];
    return [{ code: 'invalid_type', expected: misreader.type, message: 'Invalid input', path }];
  }
  const branches = node.kind === 'object' ? closestBranches(node, shapes) : shapes;
  const below = (child: Value, step: string | number): SchemaIssue[] =>
    isOpen(child) ? coercionIssues(child, shapesAt(branches, step), [...path, step]) : [];
  if (node.kind === 'object') return node.entries.flatMap(({ key, value }) => below(value, key));
  return node.kind === 'array' ? node.items.flatMap(below) : [];
}

/** This is asked only of text that conversion has left. */
function wouldMisread(type: string, text: string): boolean {
  if (type === 'number') return !text || (INTEGER.test(text) && !Number.isSafeInteger(Number(text)));
  return type === 'boolean' || (type === 'bigint' && !text);
}

function isOpen(node: Value): boolean {
  if (node.kind === 'object') return node.maybeArray ?? node.entries.some((entry) => isOpen(entry.value));
  return node.kind === 'array' ? node.items.some(isOpen) : isEnvText(node);
}

export function isEnvText(node: Value): boolean {
  return node.kind === 'string' && (node.env?.role === 'whole' || node.env?.role === 'default');
}

/**
 * Of a union's objects, those that agree with the node's literal keys; of those, the ones that know most of its keys;
 * and of those, any that miss no key.
 */
export function closestBranches(node: ObjectValue, shapes: readonly Shape[]): readonly Shape[] {
  const objects = shapes.filter(({ type }) => type === 'object');
  if (objects.length < 2) return objects;
  const scores = objects.map((shape) => {
    const written = knownKeys([shape]).flatMap((key) => findEntry(node, key) ?? []);
    // An object that has a place for none of the keys is farther off than one that refuses a value.
    if (written.length === 0 && !shape.rest) return -Infinity;
    const refused = written.filter(({ key, value }) => contradicts(value, shapesAt([shape], key)));
    return written.length - refused.length * (node.entries.length + 1) - (missesKey(node, shape) ? 0.5 : 0);
  });
  const best = Math.max(...scores);
  return objects.filter((_, index) => scores[index] === best);
}

function missesKey(node: ObjectValue, shape: Shape): boolean {
  const isRequired = (key: string): boolean => !shapesAt([shape], key).some(({ isOptional }) => isOptional);
  return knownKeys([shape]).some((key) => !findEntry(node, key) && isRequired(key));
}

function contradicts(node: Value, shapes: readonly Shape[]): boolean {
  if (!shapes.every(({ values }) => values)) return false;
  // This is asked again for each issue, so it must not walk a container.
  const fitted = 'value' in node ? fitToShapes(node, shapes) : node;
  return !shapes.some(({ values }) => 'value' in fitted && values?.includes(fitted.value));
}

/** Text stays text where the schema takes it. Otherwise it becomes the first thing wanted that it wholly is. */
export function convertText(node: Scalar<'string'>, shapes: readonly Shape[]): ScalarNode {
  const text = node.value;
  if (takesText(shapes, text)) return node;
  for (const { type, values } of shapes) {
    const value = values ? values.find((wanted) => readAs(typeof wanted, text) === wanted) : readAs(type, text);
    if (typeof value === 'boolean') return { ...node, kind: 'boolean', value };
    if (typeof value === 'bigint') return { ...node, kind: 'integer', value };
    if (typeof value === 'number') return { ...node, kind: INTEGER.test(text) ? 'integer' : 'float', value };
  }
  return node;
}

function takesText(shapes: readonly Shape[], text: string): boolean {
  return shapes.some(({ type, values }) => type === 'string' || type === 'any' || values?.includes(text));
}

export const BOOLEAN_HINT = 'write true/false, 1/0, yes/no or on/off';
export const JSON_HINT = 'write it as valid JSON';

const INTEGER = /^[+-]?\d+$/;
const FLOAT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

function readAs(type: string, text: string): number | bigint | boolean | undefined {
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
