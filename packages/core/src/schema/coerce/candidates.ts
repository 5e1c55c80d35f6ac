// The coercion rule. The text of a variable has a fixed order of candidates: the text itself, a number, a bigint, a
// boolean, null, a date, JSON, and a list. The first candidate that the key's schema accepts is used.
//
// This file lists the candidates whose type the schema accepts. `Matcher` then applies the schema's checks to them.

import type { ScalarNode } from '../../ast/ast';
import { detailsOf } from '../../ast/source';
import type { Value } from '../../ast/value';
import { ConfigError } from '../../errors/config-error';
import { accepts, isOpaque, type SchemaNode, type SchemaVariant } from '../introspect/schema-node';
import { textBehind } from './json-text';
import { isDateNode, isEnvText, readAsKind, readJson, readList, readScalar, type StringNode } from './read-text';

/** Numbers come before booleans, because `1` is exactly a number and only loosely `true`. */
const SCALAR_TYPES = ['number', 'bigint', 'boolean', 'null', 'date'];
const JSON_TYPES = ['string', 'number', 'boolean', 'object', 'array'];
const ALL_VARIANTS: readonly SchemaVariant[] = [...SCALAR_TYPES, 'object', 'array'].map((type) => ({ type }));

/** The values that a node can be given to the schema as, best first. There is always at least one. */
export function candidatesFor(node: Value, schemaNode: SchemaNode, maxDepth: number): Value[] {
  if (isEnvText(node)) return textCandidates(node, schemaNode, maxDepth);
  if ('value' in node) return literalCandidates(node, schemaNode);
  // JSON in an override was parsed early, so that it could merge with earlier layers. It may still be meant as text.
  const text = textBehind(node);
  if (text && takesText(schemaNode, text.value)) return [node, text];
  // SCF's `{}` and a CLEO key without children are an array where the schema accepts no object.
  const types = node.kind === 'object' && node.maybeArray ? schemaNode.variants.map(({ type }) => type) : [];
  if (!types.includes('array') || types.includes('object')) return [node];
  return [{ kind: 'array', items: [], source: node.source, start: node.start, end: node.end }];
}

export function takesText({ variants }: SchemaNode, text: string): boolean {
  return variants.some(({ type, values }) => type === 'string' || type === 'any' || values?.includes(text));
}

/** Whether a scalar has the type of a variant, or is one of its literals. */
export function hasTypeOf(node: ScalarNode, { type, values }: SchemaVariant): boolean {
  if (isDateNode(node)) return type === 'date';
  return values ? values.includes(node.value) : type === (node.value === null ? 'null' : typeof node.value);
}

function textCandidates(node: StringNode, schemaNode: SchemaNode, maxDepth: number): Value[] {
  const variants = possibleVariants(schemaNode);
  const scalars = SCALAR_TYPES.filter((type) => variants.some((variant) => variant.type === type || variant.values))
    .map((type) => readScalar(node, type))
    .filter((scalar): scalar is ScalarNode => !!scalar && isWanted(scalar, variants));
  const isTextTaken = schemaNode.variants.length === 0 || takesText(schemaNode, node.value);
  const containers = containersIn(node, { variants }, maxDepth, isTextTaken);
  if (isTextTaken) {
    const preferred = preferredToText(node, scalars, schemaNode);
    return [...preferred, node, ...scalars.filter((scalar) => !preferred.includes(scalar)), ...containers];
  }
  if (schemaNode.isBelowPreprocess || variants.some(({ type, coerces }) => type === 'date' && coerces)) {
    // The schema may convert the text itself. It gets the chance before a list, which almost any text can be.
    const early = scalars.filter((scalar) => scalar.kind !== 'null' && !isDateNode(scalar));
    return [...early, node, ...scalars.filter((scalar) => !early.includes(scalar)), ...containers];
  }
  return scalars.length + containers.length > 0 ? [...scalars, ...containers] : [node];
}

/** An override of a number or a boolean is not meant as text, if it can have that type too. */
function preferredToText(node: StringNode, scalars: readonly ScalarNode[], schemaNode: SchemaNode): ScalarNode[] {
  const kind = detailsOf(node.source).replaces ?? (schemaNode.unit && isOpaque(schemaNode) ? 'float' : undefined);
  const alike = kind && readAsKind(node, kind);
  if (!alike) return [];
  // Like a load without a schema, one that accepts any JSON keeps the type of the value that is replaced.
  if (isOpaque(schemaNode) || JSON_TYPES.every((type) => accepts(schemaNode, type))) {
    return [scalars.find(({ value }) => value === alike.value) ?? alike];
  }
  const listed = scalars.filter((scalar) => isWanted(scalar, schemaNode.variants));
  return listed.slice(0, listed.findIndex(({ value }) => value === alike.value) + 1);
}

function containersIn(node: StringNode, schemaNode: SchemaNode, maxDepth: number, isTextTaken: boolean): Value[] {
  try {
    const container = readJson(node, schemaNode, maxDepth) ?? readList(node, schemaNode);
    return container ? [container] : [];
  } catch (error) {
    // JSON that is nested too deeply is still good text.
    if (isTextTaken && error instanceof ConfigError) return [];
    throw error;
  }
}

/** A file has no way to write a `Date` or a small bigint, so ISO text and an integer stand for them. */
function literalCandidates(node: ScalarNode, schemaNode: SchemaNode): Value[] {
  let converted: ScalarNode | undefined;
  if (node.kind === 'string') converted = readScalar(node, 'date');
  if (node.kind === 'integer' && typeof node.value === 'number') converted = { ...node, value: BigInt(node.value) };
  const variants = converted ? possibleVariants(schemaNode) : [];
  if (!converted || !isWanted(converted, variants) || variants === ALL_VARIANTS) return [node];
  const isTaken = (variant: SchemaVariant): boolean =>
    variant.type === 'any' || !!variant.coerces || hasTypeOf(node, variant);
  return schemaNode.isBelowPreprocess || schemaNode.variants.some(isTaken) ? [node, converted] : [converted];
}

/** `z.coerce.date()` reads the text itself. */
function isWanted(scalar: ScalarNode, variants: readonly SchemaVariant[]): boolean {
  return variants.some((variant) => hasTypeOf(scalar, variant) && !(variant.coerces && variant.type === 'date'));
}

/** Where a schema accepts anything, the schema that it pipes the value into is the best guide. */
function possibleVariants({ variants }: SchemaNode): readonly SchemaVariant[] {
  if (variants.length === 0 || variants.some(({ type, next }) => type === 'any' && !next)) return ALL_VARIANTS;
  if (!variants.some(({ type }) => type === 'any')) return variants;
  return variants.flatMap((variant) =>
    variant.type === 'any' && variant.next ? possibleVariants(variant.next) : variant,
  );
}
