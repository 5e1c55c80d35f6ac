// When an override changes one key of a section's default, the rest of the default becomes input to the schema.
// zod never validates a `.default()`, so that rest may not be valid input: it may hold what a transform makes.
// This pass gets it past the schema. The original values are put back into the output afterwards.

import { isPlainObject, toPlain } from '../../ast/plain';
import { detailsOf } from '../../ast/source';
import type { Value } from '../../ast/value';
import { accepts, type SchemaNode } from '../introspect/schema-node';
import type { Matcher } from './matcher';

export function isFromDefault({ source }: Value): boolean {
  return source.kind === 'values' && !!detailsOf(source).isDefault;
}

/** What can stand for a part of a default: the part itself, its text for a transform, or nothing, which omits the key. */
export function defaultCandidates(
  node: Value,
  schemaNode: SchemaNode,
  matcher: Matcher,
  maxDepth: number,
): (Value | undefined)[] {
  // The children of a container are handled one by one.
  if (!('value' in node) && (!schemaNode.transforms || accepts(schemaNode, node.kind))) return [node];
  const { source, start, end } = node;
  const candidates: Value[] = [node];
  if (schemaNode.transforms) candidates.push({ kind: 'string', value: textOf(toPlain(node)), source, start, end });
  return [...candidates.filter((each) => schemaNode.catches || matcher.matches(each, schemaNode, maxDepth)), undefined];
}

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? '';
  if (!isPlainObject(value)) return String(value);
  return JSON.stringify(value, (_, child) => (typeof child === 'bigint' ? `${child}` : child));
}
