// Keys that the schema has renamed or deprecated. They are handled in each layer, before the layers merge.

import type { KeyPath } from '../../ast/ast';
import type { Span } from '../../ast/span';
import type { Value, ValueEntry } from '../../ast/value';
import { childOf, findEntry, keySpan, mapChildren } from '../../ast/walk';
import { describeLocation, formatPath, quoteName, withOrigin } from '../../errors/messages';
import type { Problem } from '../../errors/problem';
import type { WarningInput } from '../../errors/warnings';
import { hasField, knownKeys, type SchemaNode, schemaAt } from '../introspect/schema-node';
import { taggedBranches } from './branches';

export interface Reports {
  readonly problems: Problem[];
  readonly warnings: WarningInput[];
}

const knownRenames = /* @__PURE__ */ new WeakMap<SchemaNode['variants'], ReadonlyMap<string, string>>();

/** Maps each old name in an object to its current key. A name that another branch still uses is left out. */
export function newNames(schemaNode: SchemaNode): ReadonlyMap<string, string> {
  const known = knownRenames.get(schemaNode.variants);
  if (known) return known;
  const pairs = knownKeys(schemaNode).flatMap((key) => {
    const { renamedFrom = [] } = schemaAt(schemaNode, key);
    return renamedFrom.filter((old) => !hasField(schemaNode, old)).map((old) => [old, key] as const);
  });
  const renames = new Map(pairs);
  knownRenames.set(schemaNode.variants, renames);
  return renames;
}

/**
 * Renames the old keys in a layer's value at `path`, and warns of renamed and deprecated keys. `earlier` is the value
 * that it will merge into, which may hold the tag of its union.
 */
export function withCurrentKeyNames(
  node: Value,
  union: SchemaNode,
  path: KeyPath,
  reports: Reports,
  earlier?: Value,
): Value {
  if ('value' in node || (union.variants.length === 0 && !union.extra)) return node;
  const below = (child: Value, schemaNode: SchemaNode, segment: string | number): Value =>
    withCurrentKeyNames(
      child,
      schemaNode,
      [...path, segment],
      reports,
      node.kind === 'object' ? childOf(earlier, segment) : undefined,
    );
  if (node.kind === 'array') return mapChildren(node, (item, index) => below(item, schemaAt(union, index), index));

  const schemaNode = taggedBranches(union, (key) => childOf(node, key) ?? childOf(earlier, key));
  const renames = newNames(schemaNode);
  const renamed = new Map<string, ValueEntry>();
  const entries = node.entries.flatMap((entry): ValueEntry[] => {
    const key = renames.get(entry.key) ?? entry.key;
    const at = keySpan(entry);
    if (key !== entry.key) {
      const other = findEntry(node, key) ?? renamed.get(key);
      if (other) reports.problems.push(duplicateKeyProblem(entry, other, [...path, key]));
      if (other) return [];
      renamed.set(key, entry);
      reports.warnings.push(renameWarning([...path, entry.key], key, at));
    }
    const field = schemaAt(schemaNode, key);
    if (field.deprecated) reports.warnings.push(deprecationWarning([...path, key], field.deprecated, at));
    const value = below(entry.value, field, key);
    return [key === entry.key && value === entry.value ? entry : { ...entry, key, value }];
  });
  return { ...node, entries };
}

export function deprecationWarning(path: KeyPath, deprecated: true | string, at: Span): WarningInput {
  const hint = deprecated === true ? undefined : deprecated.replace(/\s+/g, ' ');
  return { code: 'deprecated', reason: withOrigin(`${formatPath(path)} is deprecated`, at), hint, at, path };
}

function renameWarning(path: KeyPath, key: string, at: Span): WarningInput {
  const reason = withOrigin(`${formatPath(path)} has been renamed to ${quoteName(key)}`, at);
  return { code: 'deprecated', reason, hint: `write ${quoteName(key)} instead`, replacement: key, at, path };
}

function duplicateKeyProblem(old: ValueEntry, other: ValueEntry, path: KeyPath): Problem {
  const at = keySpan(old);
  const reason = `${quoteName(old.key)} is an old name of ${formatPath(path)}, which is defined twice`;
  const otherKey = at.source.kind === 'text' ? `the one ${describeLocation(keySpan(other), at)}` : quoteName(other.key);
  return { code: 'duplicate-key', reason: withOrigin(reason, at), hint: `remove this one or ${otherKey}`, at, path };
}
