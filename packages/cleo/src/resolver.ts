import type { Document, Node, ObjectValue, ReferenceNode, ResolveContext, Value, VariableNode } from '@polyconf/core';
import {
  DanglingReference,
  DanglingReferences,
  didYouMean,
  isPlaceholder,
  lastAtOrBefore,
  type Placeholder,
  substitute,
  writtenChildOf,
} from '@polyconf/core/internal';

const PATH_HINT = 'a value that starts with / is a reference: put a file path in double quotes';

/** Returns the value of a reference or variable that is already resolved. */
type Lookup = (node: Placeholder) => Value;

export function resolve({ root }: Document, context: ResolveContext): ObjectValue {
  // A reference can point only at text above it, so one pass in source order resolves everything. Each value keeps the
  // offset of its reference, so `resolved` is sorted by offset.
  const resolved: Value[] = [];
  const failed = new Map<Placeholder, DanglingReference>();
  const lookUp: Lookup = (node) => {
    if (failed.has(node)) throw failed.get(node);
    return resolved[lastAtOrBefore(resolved, node.start, ({ start }) => start)] as Value;
  };
  const dangling = new DanglingReferences(context);
  const tree = substitute(root, (node, depth) => {
    const value = dangling.attempt(() =>
      node.kind === 'reference'
        ? context.copy(substitute(findTarget(node, root, lookUp, context), lookUp), node, depth - 1)
        : variable(node as VariableNode, context),
    );
    if (value instanceof DanglingReference) {
      failed.set(node, value);
      return { kind: 'null', value: null, source: node.source, start: node.start, end: node.end };
    }
    resolved.push(value);
    return value;
  });
  dangling.report();
  return tree as ObjectValue;
}

function variable(use: VariableNode, context: ResolveContext): Value {
  const text = context.env(use.name);
  if (text !== undefined) return context.envValue(use.name, text, use);
  const unset = context.unset(use.name, use);
  if ('code' in unset) throw context.error(unset);
  return unset;
}

function findTarget(at: ReferenceNode, root: Node, lookUp: Lookup, context: ResolveContext): Node {
  let node = root;
  for (const segment of at.path) {
    const child = writtenChildOf(node, segment);
    if (!child || child.start > at.start) {
      const hint = child
        ? 'a reference sees only what stands above it: move it below its target'
        : missingChildHint(node, segment);
      throw new DanglingReference({ code: 'undefined-reference', reason: 'this reference leads nowhere', hint, at });
    }
    node = isPlaceholder(child) && child !== at ? lookUp(child) : child;
    if (node === at) break;
  }
  if (node.end < at.end) return node;
  const hint = 'point it at a value that does not hold it';
  throw context.error({ code: 'reference-cycle', reason: 'this reference leads back to itself', hint, at });
}

function missingChildHint(parent: Node, segment: string): string {
  if (parent.kind === 'array') return `the list's items are numbered from 0 to ${parent.items.length - 1}`;
  if (parent.kind !== 'object') return `its path goes on below a value that has no children; ${PATH_HINT}`;
  const keys = parent.entries.map(({ key }) => key);
  return didYouMean(segment, keys) ?? PATH_HINT;
}
