// Finds the value that an issue's path leads to.
import type { KeyPath } from '../../ast/ast';
import type { Span } from '../../ast/span';
import type { Value } from '../../ast/value';
import { childOf, findEntry, keySpan } from '../../ast/walk';
import { childSchema } from '../coerce/branches';
import { type SchemaNode, UNKNOWN } from '../introspect/schema-node';
import { pathFollower } from '../path-follower';

/** The deepest value that a path reaches. */
export interface IssueTarget {
  readonly node: Value;
  /** Where an error about the value as a whole points: at its key, if it has one. */
  readonly anchor: Span;
  readonly schemaNode: SchemaNode;
  /** The schema of its parent, with all its branches. */
  readonly parentSchema: SchemaNode;
  /** The rest of the path, if the value is an object or array that lacks the next segment. */
  readonly missing?: KeyPath;
  /** The rest of the path, if the value is a scalar that the schema transformed into an object or array. */
  readonly inside?: KeyPath;
}

export function targetFinder(root: Value, schemaNode: SchemaNode): (path: KeyPath) => IssueTarget {
  const anchor = { source: root.source, start: 0, end: 0 };
  return pathFollower<IssueTarget>({ node: root, anchor, schemaNode, parentSchema: UNKNOWN }, descend);
}

function descend(parent: IssueTarget, segment: string | number): IssueTarget {
  const { node, schemaNode, missing, inside } = parent;
  if ('value' in node) return { ...parent, inside: [...(inside ?? []), segment] };
  const child = missing ? undefined : childOf(node, segment);
  if (!child) return { ...parent, missing: [...(missing ?? []), segment] };
  const entry = node.kind === 'object' ? findEntry(node, `${segment}`) : undefined;
  return {
    node: child,
    anchor: entry ? keySpan(entry) : child,
    schemaNode: childSchema(schemaNode, node, segment),
    parentSchema: schemaNode,
  };
}
