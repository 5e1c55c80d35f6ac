// The `unit` keyword: text such as `5s` becomes a number.

import type { ScalarNode } from '../../ast/ast';
import { detailsOf } from '../../ast/source';
import type { Value } from '../../ast/value';
import { mapChildren } from '../../ast/walk';
import { accepts, isOpaque, type SchemaNode } from '../introspect/schema-node';
import { readAmount, type UnitError } from '../introspect/units';
import { childSchema } from './branches';
import { takesText } from './candidates';
import { readAs, type StringNode } from './read-text';

const TOO_LARGE: UnitError = { code: 'number-range', reason: 'this amount is too large for a number to hold exactly' };

/** Gives the amount that a text stands for, or the text itself if the schema has another use for it. */
export function coerceAmount(node: StringNode, schemaNode: SchemaNode, unit: string): ScalarNode | UnitError {
  const takesNumber = accepts(schemaNode, 'number') || accepts(schemaNode, 'any') || isOpaque(schemaNode);
  if (!takesNumber && !accepts(schemaNode, 'bigint')) return node;
  const amount = readAmount(node.value, unit);
  if (typeof amount === 'object') return amount.code === 'schema' && hasOtherUse(node, schemaNode) ? node : amount;
  if (typeof amount === 'number') return { ...node, kind: 'float', value: amount };
  if (takesNumber && Number.isSafeInteger(Number(amount))) return { ...node, kind: 'integer', value: Number(amount) };
  return accepts(schemaNode, 'bigint') ? { ...node, kind: 'integer', value: amount } : TOO_LARGE;
}

/** Converts every amount in a default, and changes nothing else. */
export function withAmounts(node: Value, schemaNode: SchemaNode): Value {
  if (!('value' in node))
    return mapChildren(node, (child, segment) => withAmounts(child, childSchema(schemaNode, node, segment)));
  const amount = node.kind === 'string' && schemaNode.unit ? coerceAmount(node, schemaNode, schemaNode.unit) : node;
  return 'kind' in amount ? amount : node;
}

function hasOtherUse(node: StringNode, schemaNode: SchemaNode): boolean {
  const isCoerced = schemaNode.variants.some(({ coerces, type }) => coerces && readAs(type, node.value) !== undefined);
  return isCoerced || takesText(schemaNode, node.value) || !!schemaNode.catches || !!detailsOf(node.source).isDefault;
}
