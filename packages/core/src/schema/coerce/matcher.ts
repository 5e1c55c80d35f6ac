// Predicts whether a schema will accept a value, so that the schema itself can run just once.

import type { ScalarNode } from '../../ast/ast';
import { toPlain } from '../../ast/plain';
import { detailsOf } from '../../ast/source';
import type { ArrayValue, ObjectValue, Value } from '../../ast/value';
import { childOf, isUnset } from '../../ast/walk';
import { type SchemaNode, type SchemaVariant, schemaAt } from '../introspect/schema-node';
import { candidatesFor, hasTypeOf } from './candidates';
import { isDateNode, isEnvText, type StringNode } from './read-text';

/** Coerces any text as a variable's is coerced. Text that stays text is returned as the same node. */
export function readText(node: StringNode, schemaNode: SchemaNode, maxDepth: number): Value {
  const text = isEnvText(node) ? node : ({ ...node, untyped: true } as const);
  const [first = text] = new Matcher('coercible').viableCandidates(text, schemaNode, maxDepth);
  return first === text ? node : first;
}

/**
 * Goes by types, keys and built-in checks, and answers "no" only if it is certain. It runs none of the user's code,
 * except inside a `.catch()`, where a rejection would otherwise never show.
 */
export class Matcher {
  /** Whether the values inside a container may still be coerced, or are final. */
  private readonly children: 'coercible' | 'final';
  /** The branches of a recursive union ask about the same subtrees. Without this, the time would be exponential. */
  private readonly results = new Map<Value, Map<SchemaVariant, boolean>>();

  constructor(children: 'coercible' | 'final') {
    this.children = children;
  }

  /** The candidates that the schema can accept. If there is none, the first is kept, for the schema to reject. */
  viableCandidates(node: Value, schemaNode: SchemaNode, maxDepth: number): Value[] {
    const candidates = candidatesFor(node, schemaNode, maxDepth);
    if (candidates.length === 1) return candidates;
    const viable = candidates.filter((candidate) => this.matches(candidate, schemaNode, maxDepth));
    return viable.length > 0 ? viable : candidates.slice(0, 1);
  }

  matches(node: Value, schemaNode: SchemaNode, maxDepth: number): boolean {
    if (schemaNode.variants.length === 0 || schemaNode.isBelowPreprocess || isUnset(node)) return true;
    // A keyword is going to rewrite this text.
    if (node.kind === 'string' && (schemaNode.unit || schemaNode.relativeToFile) && !isDateNode(node)) return true;
    return schemaNode.variants.some((variant) => this.matchesVariant(node, variant, schemaNode, maxDepth));
  }

  matchesVariant(node: Value, variant: SchemaVariant, schemaNode: SchemaNode, maxDepth: number): boolean {
    if (variant.trial && (schemaNode.catches || schemaNode.isBelowCatch) && 'value' in node) {
      return variant.trial(inputOf(node));
    }
    if (variant.type === 'any')
      return !variant.next || !!variant.isPreprocessed || this.matches(node, variant.next, maxDepth);
    if ('value' in node) return matchesScalar(node, variant);
    const results = this.results.get(node) ?? new Map<SchemaVariant, boolean>();
    this.results.set(node, results);
    const result = results.get(variant) ?? this.matchesContainer(node, variant, schemaNode, maxDepth);
    results.set(variant, result);
    return result;
  }

  /** Whether the child of a container can pass as `field`. */
  matchesChild(child: Value, field: SchemaNode, maxDepth: number): boolean {
    // `default-candidates.ts` finds a way for such a part of a default to pass.
    const hasDefaultCandidate = detailsOf(child.source).isDefault && (field.transforms || field.isOptional);
    if (field.catches || hasDefaultCandidate) return true;
    const candidates = this.children === 'final' ? [child] : candidatesFor(child, field, maxDepth);
    return candidates.some((candidate) => this.matches(candidate, field, maxDepth));
  }

  private matchesContainer(
    node: ObjectValue | ArrayValue,
    variant: SchemaVariant,
    union: SchemaNode,
    maxDepth: number,
  ): boolean {
    const { type, fields = new Map<string, () => SchemaNode>(), rest, isStrict, isPreprocessed } = variant;
    if (type !== node.kind) return false;
    if (isPreprocessed) return true;
    for (const [key, field] of fields) {
      if (!childOf(node, key) && !field().isOptional && field().variants.length > 0) return false;
    }
    const branch = { ...union, variants: [variant] };
    const matchesAt = (child: Value, segment: string | number): boolean =>
      rest || fields.has(`${segment}`) ? this.matchesChild(child, schemaAt(branch, segment), maxDepth - 1) : !isStrict;
    return node.kind === 'array'
      ? node.items.every(matchesAt)
      : node.entries.every(({ key, value }) => matchesAt(value, key));
  }
}

function matchesScalar(node: ScalarNode, variant: SchemaVariant): boolean {
  // An instance from code, such as a URL, is stored as a null, and nothing is known about it.
  if ((node.kind === 'null' && node.value !== null) || node.kind === 'bytes') return true;
  const isCoerced = variant.coerces && (variant.type === 'date' || !('env' in node));
  return (hasTypeOf(node, variant) || !!isCoerced) && (variant.test?.(inputOf(node)) ?? true);
}

function inputOf(node: ScalarNode): unknown {
  return isDateNode(node) ? node.date : toPlain(node);
}
